// Large neighborhood search. In a big input the points are often good enough but for a few spots, and a search of
// the whole would spend its time on passes over the rest. So the hosts around those spots are searched first, with
// just the targets that they serve, while all other points stay. Better points for them are better for the whole.
// A bound holds for the whole only if no other host reaches its core.
import { type Bound, NEAR_SIDE, serve, serveAgain, subset } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import { limitSteps, type Task } from "../task";
import * as tuning from "../tuning";
import type { SearchOptions } from "../types";
import { Bounds } from "./bounds";
import { Search } from "./search";

/** Some of the hosts, and the targets that their points serve. */
interface Neighborhood {
  hosts: number[];
  targets: number[];
}

/** Improves the bounds of a large problem if few targets keep them apart. */
export function* searchNeighborhood(whole: Instance, bounds: Bounds, options: SearchOptions): Task<void> {
  const near = aroundWorst(whole, bounds);
  if (!near) return;
  const { metric, placer } = whole.space;
  const { index: targets, numbers: targetOf } = subset(whole.space, whole.targets, near.targets);
  const { index: hosts, numbers: hostOf } = subset(whole.space, whole.hosts, near.hosts);
  const part = { ...whole, targets, hosts };
  const given: Bound = { value: bounds.lowerBound, targets: [], hosts: [] };
  const best = yield* serve(part, metric.select(bounds.best.points, hostOf));
  const local = new Bounds(part, bounds.goal, { best, bound: given }, () => {});
  yield* limitSteps(new Search(part, local, options).run(), tuning.NEIGHBORHOOD_STEPS);

  const core = {
    targets: Array.from(local.bound.targets, (k) => targetOf[k]),
    hosts: Array.from(local.bound.hosts, (k) => hostOf[k]),
  };
  const searched = new Set(near.hosts);
  const rivals = hostsReaching(
    whole,
    core.targets,
    local.lowerBound + 2 * whole.precision.gap,
    searched.size,
  );
  if (rivals?.every((host) => searched.has(host))) bounds.refute(local.lowerBound, core);

  if (local.best === best) return;
  const points = placer.centers(bounds.best.points);
  const servers = bounds.best.servers.slice();
  for (let k = 0; k < hostOf.length; k++) placer.copyPoint(points, hostOf[k], local.best.points, k);
  for (let k = 0; k < targetOf.length; k++) servers[targetOf[k]] = hostOf[local.best.servers[k]];
  bounds.offer(yield* serveAgain(whole, { points, servers }, bounds.lowerBound));
}

/** The hosts that reach the targets which are served too badly, then those that reach their targets, and so on. */
function aroundWorst(whole: Instance, bounds: Bounds): Neighborhood | undefined {
  const { space, targets, precision } = whole;
  const { points, servers, value } = bounds.best;
  const { discs } = targets;
  const level = (bounds.goal.threshold ?? bounds.lowerBound) + precision.total;
  const most = tuning.NEIGHBORHOOD_SHARE * whole.hosts.size;
  let served: number[] = [];
  for (let i = 0; i < targets.size && served.length <= most; i++) {
    if (!space.metric.isWithin(discs, i, points, servers[i], discs.r[i] + level)) served.push(i);
  }
  let hosts: number[] | undefined = [];
  const isNear = new Uint8Array(whole.hosts.size);
  for (let ring = 0; ring < tuning.NEIGHBORHOOD_RINGS; ring++) {
    hosts = served.length <= most ? hostsReaching(whole, served, value + precision.total, most) : undefined;
    if (!hosts?.length) return undefined;
    for (const host of hosts) isNear[host] = 1;
    served = [];
    for (let i = 0; i < servers.length; i++) if (isNear[servers[i]]) served.push(i);
  }
  return { hosts, targets: served };
}

/** The hosts within a gap of any of some targets, or undefined if there are more than `most`. */
function hostsReaching(
  { targets: { discs }, hosts }: Instance,
  targets: number[],
  gap: number,
  most: number,
): number[] | undefined {
  const found = new Set<number>();
  const near = new Int32Array(tuning.MAX_HOSTS);
  for (const i of targets) {
    const count = hosts.within(discs, i, NEAR_SIDE, discs.r[i] + gap, near);
    for (let k = 0; k < count; k++) found.add(near[k]);
    if (count === near.length || found.size > most) return undefined;
  }
  return [...found];
}
