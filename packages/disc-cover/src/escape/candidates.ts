// The targets that can decide the maximum with outliers: those that can be farthest from the hosts, each on its own.
import { type Discs, FAR_SIDE, type Index, inQueries, type Steps } from "@discgeom/spaces/internal";
import { Finder } from "../nearest/finder";
import { ranked } from "../outliers/rank";
import type { Task } from "../task";
import { type PeakProblem, peakOf } from "./peak";

/** Index nodes between pauses. */
const PAUSE_WORK = 500;

export interface Candidates {
  targets: number[];
  discs: Discs;
  /** No other target can be farther than this from the hosts' points. */
  floor: number;
}

/** The `count` targets with the greatest Lipschitz bounds on their peaks. */
export function* chooseCandidates({ space, targets, hosts }: PeakProblem, count: number): Steps<Candidates> {
  if (count >= targets.size) return { targets: [...targets.discs.r.keys()], discs: targets.discs, floor: 0 };
  const sweep = { from: targets.discs, fromSide: FAR_SIDE, to: hosts, toSide: FAR_SIDE } as const;
  const { value, outliers } = yield* ranked(space, sweep, count);
  const floor = value + 2 * space.placer.distanceError(value);
  return { targets: outliers, discs: space.metric.select(targets.discs, outliers), floor };
}

/** One spot in each of some discs, how far it is from the sites, and a bound on that for any spot of the disc. */
export class Peaks {
  readonly spots: Discs;
  readonly values: Float64Array;
  readonly bounds: Float64Array;
  private readonly space: PeakProblem["space"];
  private readonly discs: Discs;
  private readonly sites: Index;
  /** The discs before this one have their true peaks. */
  private found = 0;

  constructor(space: PeakProblem["space"], discs: Discs, sites: Index) {
    this.space = space;
    this.discs = discs;
    this.sites = sites;
    this.spots = space.placer.createPoints(discs.r.length);
    this.values = new Float64Array(discs.r.length);
    this.bounds = new Float64Array(discs.r.length);
  }

  /** Goes on from where it was last dropped. */
  *find(): Task<void> {
    const { space, discs, sites } = this;
    for (let paused = sites.work; this.found < discs.r.length; ) {
      const { spot, value, upperBound } = yield* peakOf(space, discs, this.found, sites);
      const i = this.found++;
      space.placer.copyPoint(this.spots, i, spot, 0);
      this.values[i] = value;
      this.bounds[i] = upperBound;
      if (sites.work - paused < PAUSE_WORK) continue;
      paused = sites.work;
      yield PAUSE_WORK;
    }
  }

  /** Stands in for the peaks not yet found: the spot opposite the nearest site, and the Lipschitz bound. */
  *estimateRest(): Steps<void> {
    const { space, discs, sites, spots, found } = this;
    const finder = new Finder(space, sites, FAR_SIDE);
    yield* inQueries(discs.r.length - found, finder, (k) => {
      const i = found + k;
      const site = finder.nearest(discs, i);
      space.placer.placeFar(spots, discs, i, sites.discs, site);
      this.values[i] = finder.leastDistance(spots, i);
      const bound = finder.distance(discs, i, site) + discs.r[i];
      this.bounds[i] = bound + 2 * space.placer.distanceError(bound);
    });
  }
}
