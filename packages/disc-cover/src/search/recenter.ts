// Steps of Lloyd's iteration that can be paused: group the targets by the points that serve them, then move
// points to the 1-center of their groups.
import { assign, type Discs, Groups, inChunks, serveAgain } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { GROUP_ROUNDS, GROUP_SAMPLE, LARGE_GROUP, PASS_CHUNK, RECENTER_ROUNDS } from "../tuning";
import type { Bounds } from "./bounds";

/** Each target goes to any point within `enough`, or else to the nearest. */
export function* group({ space, targets, hosts }: Instance, points: Discs, enough: number): Task<Groups> {
  const servers = yield* assign(space.metric, targets.discs, space.metric.index(points), enough);
  return new Groups(space, targets.discs, hosts.discs, points, servers);
}

/** Moves every point that has a target away from it. */
export function* recenterAll(instance: Instance, points: Discs): Task<void> {
  const groups = yield* group(instance, points, 0);
  yield* recenter(instance, groups, groups.loadedAbove(0), () => 0);
}

/** Moves only the points that decide the value, as far as that is above `floor`. The result's value is an estimate, at least `floor`. */
export function* recenterWorst(
  instance: Instance,
  points: Discs,
  floor: number,
): Task<{ value: number; servers: Int32Array }> {
  const groups = yield* group(instance, points, floor);
  const { load } = groups;
  const worstFirst = groups.loadedAbove(floor).sort((a, b) => load[b] - load[a]);
  let value = floor;
  yield* recenter(instance, groups, worstFirst, (host) => {
    value = Math.max(value, load[host]);
    return value;
  });
  return { value, servers: groups.servers };
}

/** Re-centers a copy of the points, so that their value is that of a 1-center, and keeps it if that is the best. */
export function* offerRecentered(instance: Instance, found: Discs, bounds: Bounds): Task<void> {
  const points = instance.space.placer.centers(found);
  for (let round = 1, before = Infinity; ; round++) {
    const { value, servers } = yield* recenterWorst(instance, points, bounds.lowerBound);
    const isStuck = value >= Math.min(before, bounds.value) || round === RECENTER_ROUNDS;
    before = value;
    if (!isStuck && value > bounds.justOverBound()) continue;
    yield;
    return bounds.offer(yield* serveAgain(instance, { points, servers }, bounds.lowerBound));
  }
}

/** Moves the points of some hosts to the 1-centers of their groups, in turn. `floorAfter` gives the load at or under which the next ends the work. */
function* recenter(
  instance: Instance,
  groups: Groups,
  hosts: number[],
  floorAfter: (host: number) => number,
): Task<void> {
  let floor = -Infinity;
  let work = 0;
  for (const host of hosts) {
    if (groups.load[host] <= floor) return;
    const count = groups.list(host);
    const load =
      count > LARGE_GROUP ? yield* solveLarge(instance, groups, host, count) : groups.solveStar(host, count);
    if (load < groups.load[host]) groups.moveToStar(host, load);
    floor = floorAfter(host);
    work += count + 4;
    if (work < PASS_CHUNK) continue;
    work = 0;
    yield;
  }
}

/** A star that can be paused: it solves a sample at the front of the members, and adds the worst served of the rest. */
function* solveLarge(
  { space: { metric }, targets: { discs } }: Instance,
  groups: Groups,
  host: number,
  count: number,
): Task<number> {
  const { members, center } = groups;
  const swap = (a: number, b: number): void => {
    [members[a], members[b]] = [members[b], members[a]];
  };
  for (let k = 0; k < GROUP_SAMPLE; k++) swap(k, Math.floor((k * count) / GROUP_SAMPLE));
  for (let size = GROUP_SAMPLE; ; size++) {
    let load = groups.solveStar(host, size);
    let worst = -1;
    const visit = (start: number, end: number): void => {
      for (let k = Math.max(size, start); k < end; k++) {
        const radius = discs.r[members[k]];
        if (metric.isWithin(discs, members[k], center, 0, radius + load)) continue;
        load = metric.distance(discs, members[k], center, 0) - radius;
        worst = k;
      }
    };
    yield* inChunks(count, visit, PASS_CHUNK);
    if (worst < 0 || size === GROUP_SAMPLE + GROUP_ROUNDS) return load;
    swap(size, worst);
  }
}
