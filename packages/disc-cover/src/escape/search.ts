// The maximum of one directed problem with k outliers, in any space: the greatest distance at which k + 1 targets
// can all escape one placement of the hosts. If the targets are precise, one search finds it. Otherwise there are
// two. A relaxation gives the upper bound: each target turns its far side to every host at once. Placements come
// from fixing each target at its own peak, and then letting targets and hosts answer each other in turns.
import { CENTER, type Discs, FAR_SIDE, inQueries, type Steps } from "@discgeom/spaces/internal";
import { Finder } from "../nearest/finder";
import { cut, ranked } from "../outliers/rank";
import * as tuning from "../outliers/tuning";
import { inTurns, type Task } from "../task";
import type { ThresholdOptions } from "../types";
import { bisect } from "./bisect";
import { type Candidates, chooseCandidates, Peaks } from "./candidates";
import { Escapes } from "./escapes";
import { backAway, gather } from "./first-points";
import type { PeakProblem } from "./peak";

/** One point in each target and host, about the value that they reach, and a proven bound on all placements. */
export interface Escape {
  points: { p: Discs; q: Discs };
  value: number;
  upperBound: number;
}

export class EscapeSearch {
  value = 0;
  upperBound = Infinity;
  private readonly problem: PeakProblem;
  private readonly tolerance: number;
  private candidates: Candidates;
  private peaks: Peaks;
  private isSurveyed = false;
  /** Spots for some targets, and points for all hosts. */
  private best: { targets: number[]; spots: Discs; points: Discs };

  constructor(problem: PeakProblem, candidates: Candidates, { tolerance }: ThresholdOptions) {
    const { space, targets, hosts } = problem;
    this.problem = problem;
    // Both searches and the caller's own measurement each take a share of it.
    this.tolerance = (tolerance ?? space.placer.tolerance) / 4;
    this.best = { targets: [], spots: targets.discs, points: hosts.discs };
    this.candidates = candidates;
    this.peaks = new Peaks(space, this.candidates.discs, hosts.view());
  }

  /** Finds the candidates' own peaks. If the hosts are precise that is all the work, so it finds enough of them. */
  *survey(): Task<void> {
    const { hosts, outliers } = this.problem;
    yield* this.peaks.find();
    while (hosts.maxRadius === 0 && cut(this.peaks.values, outliers).value < this.candidates.floor)
      yield* this.widen();
    this.isSurveyed = true;
  }

  /** The first bounds: the (k + 1)-th highest peak, and points that take no search. Returns their value. */
  *start(): Steps<number> {
    const { space, hosts, outliers } = this.problem;
    const { metric } = space;
    yield* this.peaks.estimateRest();
    this.boundByPeaks();
    yield;
    const { spots, values } = this.peaks;
    const top = cut(values, outliers);
    if (hosts.maxRadius === 0) this.offer(top.value, spots, hosts.discs);
    else {
      const favored = cut(values, Math.min(values.length - 1, Math.round(tuning.FAVORED * outliers)));
      const highest = metric.index(metric.select(spots, [...favored.outliers, favored.from]));
      yield* this.measure(yield* backAway(this.problem, [highest, metric.index(spots)], top.value));
    }
    return this.value;
  }

  *run(): Task<void> {
    const { targets, hosts } = this.problem;
    if (this.value < tuning.GATHER_BELOW * this.upperBound && hosts.maxRadius > 0) yield* this.gather();
    if (!this.isSurveyed) yield* this.finishSurvey();
    while (!this.isSettled) {
      this.boundByPeaks();
      if (targets.maxRadius === 0) yield* this.relax();
      else
        yield* inTurns(
          [this.place(this.peaks.spots), this.afterHeadStart(this.relax())],
          () => !this.isSettled,
        );
      // A value under the floor may be beaten by targets that are no candidates.
      if (this.value >= this.candidates.floor || this.isSettled) return;
      yield* this.widen();
    }
  }

  result(): Escape {
    const { value, upperBound, best } = this;
    const { space, targets } = this.problem;
    const points = { p: space.placer.centers(targets.discs), q: space.placer.centers(best.points) };
    for (const [k, target] of best.targets.entries()) space.placer.copyPoint(points.p, target, best.spots, k);
    return { points, value, upperBound };
  }

  private get isSettled(): boolean {
    return this.upperBound - this.value <= Math.max(this.tolerance, tuning.PEAK_MARGIN) * this.value;
  }

  /** If both sets have radii, the estimates of the peaks are good enough to raise the value meanwhile. */
  private *finishSurvey(): Task<void> {
    const { space, targets, hosts } = this.problem;
    if (targets.maxRadius > 0 && hosts.maxRadius > 0) {
      const tasks = [this.place(space.placer.centers(this.peaks.spots)), this.afterHeadStart(this.survey())];
      yield* inTurns(tasks, () => !this.isSurveyed && !this.isSettled);
    } else yield* this.survey();
    if (hosts.maxRadius === 0) yield* this.start();
  }

  /** Lets a task that takes turns with this one go first. */
  private *afterHeadStart(task: Task<void>): Task<void> {
    yield tuning.HEAD_START * this.candidates.targets.length;
    yield* task;
  }

  private *widen(): Task<void> {
    const { space, hosts } = this.problem;
    const candidates = yield* chooseCandidates(
      this.problem,
      tuning.CANDIDATE_GROWTH * this.candidates.targets.length,
    );
    const peaks = new Peaks(space, candidates.discs, hosts.view());
    yield* peaks.find();
    this.candidates = candidates;
    this.peaks = peaks;
  }

  /** Offers points for the hosts against the candidates' own peaks. */
  private *measure(points: Discs): Steps<void> {
    const { space, outliers } = this.problem;
    const { spots } = this.peaks;
    const sweep = { from: spots, fromSide: CENTER, to: space.metric.index(points), toSide: CENTER } as const;
    this.offer((yield* ranked(space, sweep, outliers)).value, spots, points);
  }

  /** Offers points that share few spots. Any target may end up far from those, so all are measured, at their centers. */
  private *gather(): Steps<void> {
    const { space, targets, outliers } = this.problem;
    const points = yield* gather(this.problem);
    const sweep = {
      from: targets.discs,
      fromSide: CENTER,
      to: space.metric.index(points),
      toSide: CENTER,
    } as const;
    const { value } = yield* ranked(space, sweep, outliers);
    if (value <= this.value) return;
    this.value = value;
    this.best = { targets: [], spots: targets.discs, points };
  }

  private boundByPeaks(): void {
    this.refute(cut(this.peaks.bounds, this.problem.outliers).value);
  }

  /** Lowers the upper bound. The relaxation's last points are a good start for placements too. */
  private *relax(): Task<void> {
    const { space, targets } = this.problem;
    const { discs, floor } = this.candidates;
    const escapes = this.escapes(discs, this.peaks.bounds);
    let last: Discs | undefined;
    let highest = this.value;
    yield* bisect(escapes, {
      low: () => Math.max(this.value, floor),
      high: this.upperBound,
      tolerance: this.tolerance,
      isPromising: () => this.value >= floor,
      onRefuted: (bound) => this.refute(bound),
      onReached: (value) => {
        if (value <= highest) return;
        highest = value;
        last = space.placer.centers(escapes.points);
        if (targets.maxRadius === 0) this.offer(value, discs, last);
      },
    });
    if (last && targets.maxRadius > 0 && tuning.turns(discs.r.length) > 1)
      yield* this.place(yield* this.answer(last));
  }

  /** Raises the value, starting with the candidates at the given spots. */
  private *place(first: Discs): Task<void> {
    const { space, hosts } = this.problem;
    for (let turn = 0, spots = first; turn < tuning.turns(spots.r.length) && !this.isSettled; turn++) {
      const before = this.value;
      const heights = new Float64Array(spots.r.length);
      const finder = new Finder(space, hosts, FAR_SIDE);
      yield* inQueries(heights.length, finder, (i) => {
        heights[i] = finder.leastDistance(spots, i);
      });
      const escapes = this.escapes(spots, heights);
      yield* bisect(escapes, {
        low: () => Math.max(this.value, this.candidates.floor),
        high: this.upperBound,
        tolerance: this.tolerance,
        isPromising: () => this.value >= this.candidates.floor,
        onReached: (value) => this.offer(value, spots, escapes.points),
      });
      spots = yield* this.answer(this.best.points);
      if (turn > 0 && this.value <= before * (1 + tuning.LEAST_GAIN)) return;
    }
  }

  /** Moves each candidate as far as it can get from the given points. */
  private *answer(points: Discs): Task<Discs> {
    const { space, outliers } = this.problem;
    const peaks = new Peaks(space, this.candidates.discs, space.metric.index(points));
    yield* peaks.find();
    this.offer(cut(peaks.values, outliers).value, peaks.spots, points);
    return peaks.spots;
  }

  private escapes(sites: Discs, heights: Float64Array): Escapes {
    const { problem } = this;
    return new Escapes(problem, problem.space.metric.index(sites), heights);
  }

  private offer(value: number, spots: Discs, points: Discs): void {
    if (value <= this.value) return;
    this.value = value;
    this.best = {
      targets: this.candidates.targets,
      // A survey that ran out of time goes on later, and moves its spots.
      spots: this.problem.space.placer.centers(spots),
      points: this.problem.space.placer.centers(points),
    };
  }

  /** Records a bound on the candidates. The other targets are under the floor. */
  private refute(bound: number): void {
    this.upperBound = Math.min(this.upperBound, Math.max(bound, this.candidates.floor));
  }
}
