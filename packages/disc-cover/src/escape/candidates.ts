// The targets that can decide the maximum with outliers: those that can be farthest from the hosts, each on its own.
import { type Discs, FAR_SIDE, type Index } from "@discgeom/spaces/internal";
import { ranked } from "../outliers/rank";
import { PEAK_COST } from "../outliers/tuning";
import type { Task } from "../task";
import { type PeakProblem, peakOf } from "./peak";

/** One spot in each of some discs, how far it is from the sites, and a bound on that for any spot of the disc. */
export interface Peaks {
  spots: Discs;
  values: Float64Array;
  bounds: Float64Array;
}

export interface Candidates {
  targets: number[];
  discs: Discs;
  /** No other target can be farther than this from the hosts' points. */
  floor: number;
}

/** The `count` targets with the greatest Lipschitz bounds on their peaks. */
export function chooseCandidates({ space, targets, hosts }: PeakProblem, count: number): Candidates {
  if (count >= targets.size) return { targets: [...targets.discs.r.keys()], discs: targets.discs, floor: 0 };
  const sweep = { from: targets.discs, fromSide: FAR_SIDE, to: hosts, toSide: FAR_SIDE } as const;
  const { value, outliers } = ranked(space.metric, sweep, count);
  const floor = value + 2 * space.placer.distanceError(value);
  return { targets: outliers, discs: space.metric.select(targets.discs, outliers), floor };
}

export function* findPeaks(space: PeakProblem["space"], discs: Discs, sites: Index): Task<Peaks> {
  const count = discs.r.length;
  const spots = space.placer.createPoints(count);
  const [values, bounds] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    const { spot, value, upperBound } = peakOf(space, discs, i, sites);
    space.placer.copyPoint(spots, i, spot, 0);
    values[i] = value;
    bounds[i] = upperBound;
    if (i % 16 === 15) yield 4 * PEAK_COST;
  }
  return { spots, values, bounds };
}
