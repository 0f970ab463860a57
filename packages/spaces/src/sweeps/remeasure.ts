// The directed Hausdorff distance to placed points, given a guess of each target's server. A target whose guess is
// within the record is dismissed by one distance. The few others find their nearest point through the index of the
// hosts, so the points need no index of their own. Wrong guesses cost time, and never change the result.

import { type Discs, type Index, NEAR_SIDE } from "../seam/metric";
import type { Geometry } from "../seam/space";
import type { Steps } from "../seam/steps";
import type { Farthest } from "./farthest";
import { coarseToFine, type Stretch } from "./strides";

/** Hosts around one target beyond which all points are scanned instead. */
const MAX_HOSTS = 512;
/** In points measured: the cost of a query, of a node that it opens, and of indexing one point or asking about one target. */
const QUERY_COST = 20;
const NODE_COST = 4;
const INDEX_COST = 4;

const near: Int32Array = /* @__PURE__ */ new Int32Array(MAX_HOSTS);

/** One point in each host, and for each target a host whose point is probably near it. */
export interface Guessed {
  points: Discs;
  servers: Int32Array;
}

/**
 * The target whose near side is farthest from its nearest point, or undefined if indexing the points is the quicker
 * way. The result should be at least `floor`, which must not be negative: a lower one gives undefined too, unless
 * `floor` is 0. Each point must lie in its host. Guesses beyond the result are corrected in place.
 */
export function* remeasure(
  space: Geometry,
  targets: Discs,
  hosts: Index,
  guessed: Guessed,
  floor: number,
): Steps<Farthest | undefined> {
  const finder = new NearestPoint(space, targets, hosts, guessed);
  const record: Farthest = { value: finder.correct(0), from: 0, to: guessed.servers[0] };
  for (const stretch of coarseToFine(targets.r.length)) {
    if (!sweep(space, targets, guessed, finder, floor, stretch, record)) return undefined;
    yield;
  }
  return record.value >= floor || floor === 0 ? record : undefined;
}

function sweep(
  { metric }: Geometry,
  targets: Discs,
  { points, servers }: Guessed,
  finder: NearestPoint,
  floor: number,
  { start, end, stride }: Stretch,
  record: Farthest,
): boolean {
  const { r } = targets;
  let limit = Math.max(floor, record.value);
  for (let i = start; i < end; i += stride) {
    if (metric.isWithin(targets, i, points, servers[i], limit + r[i])) continue;
    if (finder.isSpent) return false;
    const value = finder.correct(i);
    // A guess that names no host measures NaN, which must not dismiss its target.
    if (Number.isNaN(value)) return false;
    if (value <= record.value) continue;
    Object.assign(record, { value, from: i, to: servers[i] });
    limit = Math.max(floor, value);
  }
  return true;
}

class NearestPoint {
  private readonly space: Geometry;
  private readonly targets: Discs;
  private readonly hosts: Index;
  private readonly guessed: Guessed;
  private work = 0;

  constructor(space: Geometry, targets: Discs, hosts: Index, guessed: Guessed) {
    this.space = space;
    this.targets = targets;
    this.hosts = hosts.view();
    this.guessed = guessed;
  }

  get isSpent(): boolean {
    return (
      this.work + NODE_COST * this.hosts.work >
      INDEX_COST * (this.hosts.size + this.targets.r.length + MAX_HOSTS)
    );
  }

  /** Makes a target's server its nearest point, and returns the distance from its near side. */
  correct(i: number): number {
    const { targets, hosts } = this;
    const { metric, placer } = this.space;
    const { points, servers } = this.guessed;
    let least = metric.distance(targets, i, points, servers[i]);
    // A nearer point lies in a host whose rim is nearer, but for the rounding of that host's gap.
    const count = hosts.within(
      targets,
      i,
      NEAR_SIDE,
      least + 4 * placer.distanceError(least + hosts.maxRadius),
      near,
    );
    const scansAll = count === MAX_HOSTS;
    const listed = scansAll ? hosts.size : count;
    this.work += QUERY_COST + listed;
    for (let k = 0; k < listed; k++) {
      const host = scansAll ? k : near[k];
      if (!metric.isWithin(targets, i, points, host, least)) continue;
      least = metric.distance(targets, i, points, host);
      servers[i] = host;
    }
    return least - targets.r[i];
  }
}
