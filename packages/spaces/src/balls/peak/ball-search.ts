// The peak of one ball, by branch and bound over boxes, with cutting planes. The sites that a box knows cut away the
// spots that cannot beat the summit. The middle of what is left names another site, or else is a good start for a
// climb. Then the box shrinks to what is left, or is halved. Sites join only as they are needed, so it does not
// matter how many tie.
import type { Steps } from "../../seam/steps";
import { allocate, type Balls, copyPoint, setPoint } from "../balls";
import { magnitude, placeInside, placeOnRim } from "../placer";
import { type Box, boxAround, diameterOf, greatestDistance, halve, middleOf } from "./box";
import { Climb } from "./climb";
import { HighGround } from "./high-ground";
import type { Summit } from "./summit";

/** Spots that are tried in one box before it is halved. */
const MAX_PROBES = 8;
/** A box that shrinks to this share of its diameter is not halved. */
const SHRUNK = 0.6;

/** A box, and the sites that are known to matter in it, the latest first. */
interface Job {
  box: Box;
  known: number[];
}

export class BallSearch {
  /** The most that what was settled can hold. */
  settled = -Infinity;
  /** The most that the boxes which were given up on can hold. */
  unsettled = -Infinity;
  private readonly summit: Summit;
  private readonly maxBoxes: number;
  /** The present ball as a set of its own, its number, and a spot in it. */
  private readonly ball: Balls = allocate(1);
  private number = 0;
  private readonly trial: Balls = allocate(1);
  private readonly ground: HighGround;
  private readonly climb: Climb;

  constructor(summit: Summit, maxBoxes: number) {
    this.summit = summit;
    this.maxBoxes = maxBoxes;
    this.ground = new HighGround(this.ball, summit.sites.discs);
    this.climb = new Climb(this.ball, summit.sites.discs);
  }

  /** Makes ball i the one that the other methods are about. */
  enter(balls: Balls, i: number): void {
    copyPoint(this.ball, 0, balls, i);
    this.ball.r[0] = balls.r[i];
    this.number = i;
  }

  /** Tries the rim point opposite the center's nearest site, which meets the Lipschitz bound unless another site is nearer. */
  tryOpposite(site: number): boolean {
    const { ball, trial, summit } = this;
    const { x, y, z } = summit.sites.discs;
    placeOnRim(trial, 0, ball, 0, ball.x[0] - x[site], ball.y[0] - y[site], ball.z[0] - z[site]);
    summit.offer(this.number, trial);
    const ceiling = summit.heightBy(site, ball) + ball.r[0];
    if (ceiling > this.level) return false;
    this.settled = Math.max(this.settled, ceiling);
    return true;
  }

  /** Whether the remembered sites settle the ball, which takes no query. */
  tryRemembered(): boolean {
    const { ground } = this;
    const known = this.summit.remembered;
    if (known.length === 0) return false;
    for (let box = boxAround(this.ball, [0]); ; ) {
      this.cut({ box, known });
      if (ground.isEmpty) break;
      const before = diameterOf(box);
      box = ground.bounds();
      if (!(diameterOf(box) < SHRUNK * before)) return false;
    }
    this.settled = Math.max(this.settled, this.level);
    return true;
  }

  /** Settles the ball's part of a box. Breadth first, so that the level rises everywhere before any box gets small. */
  *search(box: Box = boxAround(this.ball, [0])): Steps<void> {
    let jobs: Job[] = [{ box, known: [] }];
    for (let visited = 0; jobs.length > 0 && visited < this.maxBoxes; ) {
      visited += jobs.length;
      const parts: Job[] = [];
      for (const job of jobs) {
        yield;
        parts.push(...this.visit(job));
      }
      jobs = parts;
    }
    for (const job of jobs) this.giveUp(job.box);
    this.settled = Math.max(this.settled, this.level);
  }

  /**
   * What a spot must exceed to matter. Rounding it into the ball can cost a few ulps, so without that margin the
   * search would split boxes in vain around a peak that no coordinates can reach.
   */
  private get level(): number {
    return this.summit.threshold + 4 * Number.EPSILON * magnitude(this.ball, 0);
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
    const { ground, ball, trial, climb, summit } = this;
    const { value } = summit;
    const [x, y, z] = ground.middle();
    placeInside(trial, 0, ball, 0, x, y, z);
    if (this.learnFrom(trial, known)) return true;
    const { top } = climb;
    if (climb.run(trial, known) > summit.value && this.learnFrom(top, known)) return true;
    let hasCut = ground.cutByRim(top.x[0], top.y[0], top.z[0]);
    if (trial.x[0] !== x || trial.y[0] !== y || trial.z[0] !== z) hasCut = ground.cutByRim(x, y, z) || hasCut;
    if (summit.value > value) for (const site of known) hasCut = ground.cutBySite(site, this.level) || hasCut;
    return hasCut;
  }

  /** Offers a spot, cuts by its nearest site if that is new, and says whether that removed anything. */
  private learnFrom(point: Balls, known: number[]): boolean {
    const site = this.summit.offer(this.number, point);
    if (known.includes(site)) return false;
    known.unshift(site);
    return this.ground.cutBySite(site, this.level);
  }

  private giveUp(box: Box): void {
    const { trial, summit } = this;
    const { discs } = summit.sites;
    const [x, y, z] = middleOf(box);
    setPoint(trial, 0, x, y, z);
    const site = summit.nearest(trial);
    this.unsettled = Math.max(this.unsettled, greatestDistance(box, discs, site) + discs.r[site]);
  }
}
