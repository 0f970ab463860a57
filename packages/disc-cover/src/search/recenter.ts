// Steps of Lloyd's iteration that can be paused: group the targets by the points that serve them, then move
// points to the 1-center of their groups.
import { assign, type Discs, Groups } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";

/** Each target goes to any point within `enough`, or else to the nearest. */
export function* group({ space, targets, hosts }: Instance, points: Discs, enough: number): Task<Groups> {
  const servers = yield* assign(space.metric, targets.discs, space.metric.index(points), enough);
  return new Groups(space, targets.discs, hosts.discs, points, servers);
}

/** Moves every point that has a target away from it. */
export function* recenterAll(instance: Instance, points: Discs): Task<void> {
  const groups = yield* group(instance, points, 0);
  for (const host of groups.loadedAbove(0)) recenter(groups, host);
}

/** Moves only the points that decide the value, as far as that is above `floor`. The result's value is an estimate, at least `floor`. */
export function* recenterWorst(
  instance: Instance,
  points: Discs,
  floor: number,
): Task<{ value: number; servers: Int32Array }> {
  const groups = yield* group(instance, points, floor);
  const { load } = groups;
  let reached = floor;
  for (const host of groups.loadedAbove(floor).sort((a, b) => load[b] - load[a])) {
    if (load[host] <= reached) break;
    recenter(groups, host);
    reached = Math.max(reached, load[host]);
  }
  return { value: reached, servers: groups.servers };
}

function recenter(groups: Groups, host: number): void {
  const load = groups.solveStar(host, groups.list(host));
  if (load < groups.load[host]) groups.moveToStar(host, load);
}
