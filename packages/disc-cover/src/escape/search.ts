// The maximum of one directed problem with k outliers, in any space: the greatest distance at which k + 1 targets
// can all escape one placement of the hosts. If the targets are precise, one search finds it. Otherwise there are
// two. A relaxation gives the upper bound: each target turns its far side to every host at once. Placements come
// from fixing each target at its own peak, and then letting targets and hosts answer each other in turns.
import { CENTER, type Discs } from "@discgeom/spaces/internal";
import { ProgramSolver } from "../core/program-solver";
import { cut, ranked } from "../outliers/rank";
import * as tuning from "../outliers/tuning";
import { DEFAULT_TIME_LIMIT_MS, inTurns, runTask, type Task } from "../task";
import type { ThresholdOptions } from "../types";
import { bisect } from "./bisect";
import { type Candidates, chooseCandidates, Peaks } from "./candidates";
import { Escapes } from "./escapes";
import { heightAt, type PeakProblem } from "./peak";

/** One point in each target and host, about the value that they reach, and a proven bound on all placements. */
export interface Escape {
  points: { p: Discs; q: Discs };
  value: number;
  upperBound: number;
  /** Present if HiGHS was needed and failed. */
  warning?: string;
}

/** Finds first bounds for problems of which only the greatest maximum matters. The function returned closes them. */
export async function prepareEscapes(
  problems: PeakProblem[],
  options: ThresholdOptions,
): Promise<(options: ThresholdOptions, started: number) => Promise<Escape[]>> {
  const searches = problems.map((problem) => new EscapeSearch(problem, options));
  const { timeLimitMs = DEFAULT_TIME_LIMIT_MS, signal, stopSignal } = options;
  const survey = { signal, stopSignal, timeLimitMs: Math.max(timeLimitMs, tuning.LEAST_SURVEY_MS) };
  const surveys = searches.map((search) => search.survey());
  await runTask(
    inTurns(surveys, () => true),
    survey,
    performance.now(),
  );
  for (const search of searches) search.start();
  const isWanted = (k: number): boolean => {
    const value = Math.max(...searches.map((search) => search.value));
    const { threshold = Number.NaN } = options;
    // A value within rounding of the threshold does not count as above it.
    const isAbove = problems.every(({ precision }) => value > threshold + 2 * precision.total);
    return !(searches[k].upperBound <= value || searches[k].upperBound <= threshold || isAbove);
  };
  return async (limits, started) => {
    const tasks = searches.map((search) => search.run());
    await runTask(inTurns(tasks, isWanted), limits, started);
    return searches.map((search) => search.result());
  };
}

class EscapeSearch {
  value = 0;
  upperBound = Infinity;
  private readonly problem: PeakProblem;
  private readonly solver: ProgramSolver;
  private readonly tolerance: number;
  private candidates: Candidates;
  private peaks: Peaks;
  /** Spots for some targets, and points for all hosts. */
  private best: { targets: number[]; spots: Discs; points: Discs };

  constructor(problem: PeakProblem, { highsUrl, tolerance }: ThresholdOptions) {
    const { space, targets, hosts } = problem;
    this.problem = problem;
    this.solver = new ProgramSolver(highsUrl);
    // Both searches and the caller's own measurement each take a share of it.
    this.tolerance = (tolerance ?? space.placer.tolerance) / 4;
    this.best = { targets: [], spots: targets.discs, points: hosts.discs };
    this.candidates = chooseCandidates(
      problem,
      tuning.CANDIDATE_GROWTH * (problem.outliers + tuning.SPARE_CANDIDATES),
    );
    this.peaks = new Peaks(space, this.candidates.discs, hosts.view());
  }

  /** Finds the candidates' own peaks. If the hosts are precise that is all the work, so it finds enough of them. */
  *survey(): Task<void> {
    const { hosts, outliers } = this.problem;
    yield* this.peaks.find();
    while (hosts.maxRadius === 0 && cut(this.peaks.values, outliers).value < this.candidates.floor)
      yield* this.widen();
  }

  /** The first bounds: the (k + 1)-th highest peak, and each host backed away from the nearest of the highest. */
  start(): void {
    const { space, hosts, outliers } = this.problem;
    const { metric, placer } = space;
    this.peaks.estimateRest();
    this.boundByPeaks();
    const { spots, values } = this.peaks;
    const top = cut(values, outliers);
    const highest = metric.index(metric.select(spots, [...top.outliers, top.from]));
    const points = placer.centers(hosts.discs);
    for (let host = 0; host < hosts.size; host++) {
      if (hosts.discs.r[host] > 0 && highest.some(hosts.discs, host, CENTER, top.value) >= 0)
        placer.placeFar(points, hosts.discs, host, highest.discs, highest.nearest(hosts.discs, host, CENTER));
    }
    const sweep = { from: spots, fromSide: CENTER, to: metric.index(points), toSide: CENTER } as const;
    this.offer(ranked(metric, sweep, outliers).value, spots, points);
  }

  *run(): Task<void> {
    while (!this.isSettled) {
      yield* this.peaks.find();
      this.boundByPeaks();
      if (this.problem.targets.maxRadius === 0) yield* this.relax();
      else yield* inTurns([this.place(this.peaks.spots), this.relax()], () => !this.isSettled);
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
    return { points, value, upperBound, warning: this.solver.warning };
  }

  private get isSettled(): boolean {
    return this.upperBound - this.value <= Math.max(this.tolerance, tuning.PEAK_MARGIN) * this.value;
  }

  private *widen(): Task<void> {
    const { space, hosts } = this.problem;
    const candidates = chooseCandidates(
      this.problem,
      tuning.CANDIDATE_GROWTH * this.candidates.targets.length,
    );
    const peaks = new Peaks(space, candidates.discs, hosts.view());
    yield* peaks.find();
    this.candidates = candidates;
    this.peaks = peaks;
  }

  private boundByPeaks(): void {
    this.refute(cut(this.peaks.bounds, this.problem.outliers).value);
  }

  /** Lowers the upper bound. The relaxation's last points are a good start for placements too. */
  private *relax(): Task<void> {
    const { space, targets } = this.problem;
    const { discs, floor } = this.candidates;
    if (targets.maxRadius > 0) yield tuning.HEAD_START * discs.r.length;
    const escapes = this.escapes(discs, this.peaks.bounds);
    let last: Discs | undefined;
    yield* bisect(escapes, {
      low: () => Math.max(this.value, floor),
      high: this.upperBound,
      tolerance: this.tolerance,
      onRefuted: (bound) => this.refute(bound),
      onReached: (value) => {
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
      const heights = spots.r.map((_, i) => heightAt(space, spots, i, hosts));
      const escapes = this.escapes(spots, heights);
      yield* bisect(escapes, {
        low: () => Math.max(this.value, this.candidates.floor),
        high: this.upperBound,
        tolerance: this.tolerance,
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
    return new Escapes(problem, this.solver, problem.space.metric.index(sites), heights, this.upperBound);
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
