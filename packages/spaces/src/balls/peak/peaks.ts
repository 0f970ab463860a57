// Peaks in three dimensions, by branch and bound over boxes, with cutting planes. The sites that a box knows cut
// away the spots that cannot beat the best so far. The middle of what is left names another site, or else is a good
// start for a climb. Then the box shrinks to what is left, or is halved. Sites join only as they are needed, so it
// does not matter how many tie.
import { FAR_SIDE } from "../../seam/metric";
import type { PeakSearch, Peaks } from "../../seam/peaks";
import { allocate, type Balls, copyPoint, distance } from "../balls";
import type { BallIndex } from "../metric";
import { magnitude, placeInside, placeOnRim } from "../placer";
import { Climb } from "./climb";
import { type Box, diameterOf, HighGround, halve } from "./high-ground";

/** Boxes for one ball, and more for each site. They only guard against a hang; what is left counts in the bound. */
const MAX_BOXES = 20_000;
const BOXES_PER_SITE = 200;
/** Spots that are tried in one box before it is halved. */
const MAX_PROBES = 8;
/** A box that shrinks to this share of its diameter is not halved. */
const SHRUNK = 0.6;
/** Sites that are remembered from costly queries. */
const REMEMBERED = 32;

/** A box, and the sites that are known to matter in it, the latest first. */
interface Job {
  box: Box;
  known: number[];
}

export class BallPeakSearch implements PeakSearch {
  readonly spot: Balls = allocate(1);
  disc = 0;
  value = -Infinity;
  threshold = -Infinity;
  /** The most that the boxes which were given up on can hold. */
  private unsettled = -Infinity;
  /** The most that the balls which were searched can hold otherwise. */
  private settled = -Infinity;
  private readonly balls: Balls;
  private readonly sites: BallIndex;
  private readonly maxBoxes: number;
  /** The present ball as a set of its own, its number, and a spot in it. */
  private readonly ball: Balls = allocate(1);
  private number = 0;
  private readonly trial: Balls = allocate(1);
  private readonly ground: HighGround;
  private readonly climb: Climb;
  /** Amid many sites that are about equally far, queries take linear time, but a few sites settle most balls. */
  private remembered: number[] = [];

  constructor(balls: Balls, sites: BallIndex, maxBoxes: number = MAX_BOXES + BOXES_PER_SITE * sites.size) {
    this.balls = balls;
    this.sites = sites;
    this.maxBoxes = maxBoxes;
    this.ground = new HighGround(this.ball, sites.discs);
    this.climb = new Climb(this.ball, sites.discs);
  }

  get upperBound(): number {
    return Math.max(this.threshold, this.settled, this.unsettled) * (1 + 4 * Number.EPSILON);
  }

  /** The height of one ball's peak, or a bound on it if the search had to give up. It forgets all other balls. */
  heightOf(i: number): number {
    this.value = this.threshold = this.settled = this.unsettled = -Infinity;
    if (!this.trySettle(i)) this.searchBoxes();
    return this.unsettled > this.threshold ? this.upperBound : this.value;
  }

  /** Tries the rim point opposite the nearest site, which meets the Lipschitz bound unless another site is nearer. */
  trySettle(i: number): boolean {
    const { ball, trial } = this;
    const { x, y, z } = this.sites.discs;
    this.enter(i);
    const site = this.nearest(ball);
    placeOnRim(trial, 0, ball, 0, ball.x[0] - x[site], ball.y[0] - y[site], ball.z[0] - z[site]);
    this.offer(trial);
    const ceiling = this.heightBy(site, ball) + ball.r[0];
    if (ceiling > this.level) return false;
    this.settled = Math.max(this.settled, ceiling);
    return true;
  }

  settle(batch: number[]): void {
    for (const i of batch) {
      this.enter(i);
      if (!this.isSettledFromMemory() && !this.trySettle(i)) this.searchBoxes();
    }
  }

  /** What a spot of the present ball must exceed to matter. Rounding it into the ball can cost a few ulps. */
  private get level(): number {
    return this.threshold + 4 * Number.EPSILON * magnitude(this.ball, 0);
  }

  private enter(i: number): void {
    copyPoint(this.ball, 0, this.balls, i);
    this.ball.r[0] = this.balls.r[i];
    this.number = i;
  }

  private isSettledFromMemory(): boolean {
    const { ground, remembered, level } = this;
    if (remembered.length === 0) return false;
    for (let box = ground.whole(); ; ) {
      this.cut({ box, known: remembered });
      if (ground.isEmpty) break;
      const before = diameterOf(box);
      box = ground.bounds();
      if (!(diameterOf(box) < SHRUNK * before)) return false;
    }
    this.settled = Math.max(this.settled, level);
    return true;
  }

  /** Breadth first, so that the level rises everywhere before any box gets small. */
  private searchBoxes(): void {
    let jobs: Job[] = [{ box: this.ground.whole(), known: [] }];
    for (let visited = 0; jobs.length > 0 && visited < this.maxBoxes; ) {
      visited += jobs.length;
      jobs = jobs.flatMap((job) => this.visit(job));
    }
    for (const { box } of jobs) this.giveUp(box);
    this.settled = Math.max(this.settled, this.level);
  }

  /** Returns the parts of a box that may still hold a spot above the level. */
  private visit(job: Job): Job[] {
    const { ground } = this;
    const known = this.cut(job);
    for (let probes = 0; probes < MAX_PROBES && !ground.isEmpty; probes++) if (!this.probe(known)) break;
    if (ground.isEmpty) return [];
    const box = ground.bounds();
    const parts = diameterOf(box) < SHRUNK * diameterOf(job.box) ? [box] : halve(box);
    if (parts.length === 0) this.giveUp(box);
    return parts.map((part) => ({ box: part, known }));
  }

  /** Starts on a box, and returns the known sites that cut it. */
  private cut({ box, known }: Job): number[] {
    const { ground, level } = this;
    ground.reset(box);
    return known.filter((site) => ground.cutBySite(site, level));
  }

  /** Tries a spot amid what is left of the box, and says whether that led to a cut. Adds to `known`. */
  private probe(known: number[]): boolean {
    const { ground, ball, trial, climb, value } = this;
    const [x, y, z] = ground.middle();
    placeInside(trial, 0, ball, 0, x, y, z);
    if (this.learn(this.offer(trial), known)) return true;
    const isPromising = climb.run(trial, known) > this.value;
    const { top } = climb;
    if (isPromising && this.learn(this.offer(top), known)) return true;
    let hasCut = ground.cutByRim(top.x[0], top.y[0], top.z[0]);
    if (trial.x[0] !== x || trial.y[0] !== y || trial.z[0] !== z) hasCut = ground.cutByRim(x, y, z) || hasCut;
    if (this.value > value) for (const site of known) hasCut = ground.cutBySite(site, this.level) || hasCut;
    return hasCut;
  }

  /** Cuts by a site if it is new, and says whether that removed anything. */
  private learn(site: number, known: number[]): boolean {
    if (known.includes(site)) return false;
    known.unshift(site);
    return this.ground.cutBySite(site, this.level);
  }

  /** Bounds the heights in a box by that of one corner. */
  private giveUp(box: Box): void {
    const { trial, ball } = this;
    placeInside(trial, 0, ball, 0, box[0], box[1], box[2]);
    const rounding = 4 * Number.EPSILON * magnitude(ball, 0);
    this.unsettled = Math.max(
      this.unsettled,
      this.heightBy(this.nearest(trial), trial) + diameterOf(box) + rounding,
    );
  }

  private heightBy(site: number, point: Balls): number {
    return distance(point, 0, this.sites.discs, site) + this.sites.discs.r[site];
  }

  private nearest(point: Balls): number {
    const { sites, remembered } = this;
    const before = sites.costlyWork;
    const site = sites.nearest(point, 0, FAR_SIDE);
    if (sites.costlyWork > before && !remembered.includes(site))
      this.remembered = [site, ...remembered.slice(0, REMEMBERED - 1)];
    return site;
  }

  /** Measures a spot of the present ball against all sites, and returns the nearest. */
  private offer(point: Balls): number {
    const site = this.nearest(point);
    const value = this.heightBy(site, point);
    if (value > this.value) {
      this.value = value;
      this.threshold = value * (1 + 1e-12);
      this.disc = this.number;
      copyPoint(this.spot, 0, point, 0);
    }
    return site;
  }
}

export const ballPeaks: Peaks = {
  search: (balls: Balls, sites: BallIndex) => new BallPeakSearch(balls, sites),
  heights(balls: Balls, sites: BallIndex): (i: number) => number {
    const search = new BallPeakSearch(balls, sites);
    return (i: number): number => search.heightOf(i);
  },
};
