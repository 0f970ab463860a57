// Kernelization: settles the targets that need no search. One that no host reaches is unserved. One that some host
// serves from anywhere in its disc is served. A host that can serve all its remaining targets at once does so, which
// may let others do the same. No proof rests on this but that of being out of reach.
import { type Discs, FAR_SIDE, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import { mostEdges } from "./tuning";

/** Targets or hosts between pauses, less one. Their work is about as many units. */
const PAUSE = 1023;

/** So many discs are looked at one by one more cheaply than through an index or a star. */
const FEW = 8;

/** The result holds for every guess from `low` to `high`. */
export interface Range {
  low: number;
  high: number;
}

/** What peeling leaves. No host that it has placed reaches a remaining target. */
export interface Kernel {
  remaining: number[];
  unreached: number[];
  /** The greatest distance at which the others are served. */
  value: number;
  /** Whether discs overlap too much for it to tell which hosts reach the remaining targets. */
  isDense: boolean;
}

/** Lists in compressed rows: list k is `items[starts[k]]` up to `items[starts[k + 1]]`. */
interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

/** Moves the points of the hosts that it settles. */
export function* peel(instance: Instance, targets: number[], range: Range, points: Discs): Task<Kernel> {
  const kernel: Kernel = { remaining: [], unreached: [], value: 0, isDense: false };
  const hostsOf = yield* listHosts(instance, targets, range, kernel);
  if (!kernel.isDense) yield* settleHosts(instance, hostsOf, range, points, kernel);
  return kernel;
}

/** Applies the rules for single targets, and lists the hosts of each that remains. */
function* listHosts(instance: Instance, targets: number[], range: Range, kernel: Kernel): Task<Lists> {
  const { space, hosts, precision } = instance;
  const { discs } = instance.targets;
  const most = mostEdges(targets.length + hosts.size);
  const starts = new Int32Array(targets.length + 1);
  const near = new Int32Array(hosts.size);
  let items = new Int32Array(4 * targets.length);
  let size = 0;
  let count = 0;
  const farthest = (target: number, host: number): number =>
    space.metric.distance(discs, target, hosts.discs, host) + hosts.discs.r[host] - discs.r[target];
  const sureAmongNear = (target: number): number => {
    for (let k = 0; k < count; k++) {
      const limit = discs.r[target] + range.low - hosts.discs.r[near[k]];
      if (limit >= 0 && space.metric.isWithin(discs, target, hosts.discs, near[k], limit)) return near[k];
    }
    return -1;
  };
  const list = (target: number): void => {
    const limit = discs.r[target] + (range.high + precision.gap);
    // Among few hosts one query will do. Among many, listing them is dear, and one likely serves from anywhere.
    const isSparse = count <= FEW && !kernel.isDense;
    if (isSparse) count = hosts.within(discs, target, NEAR_SIDE, limit, near);
    const sure = isSparse
      ? sureAmongNear(target)
      : hosts.some(discs, target, FAR_SIDE, discs.r[target] + range.low);
    if (sure >= 0) {
      kernel.value = Math.max(kernel.value, farthest(target, sure));
      return;
    }
    if (!isSparse)
      count = hosts.within(discs, target, NEAR_SIDE, limit, kernel.isDense ? near.subarray(0, 1) : near);
    (count === 0 ? kernel.unreached : kernel.remaining).push(target);
    kernel.isDense ||= size + count > most;
    if (kernel.isDense) return;
    if (size + count > items.length) {
      const larger = new Int32Array(2 * (size + count));
      larger.set(items);
      items = larger;
    }
    for (let k = 0; k < count; k++) items[size++] = near[k];
    starts[kernel.remaining.length] = size;
  };
  for (let start = 0; start < targets.length; start += PAUSE) {
    for (let k = start; k < Math.min(targets.length, start + PAUSE); k++) list(targets[k]);
    yield PAUSE;
  }
  return { starts: starts.subarray(0, kernel.remaining.length + 1), items: items.subarray(0, size) };
}

function* settleHosts(
  instance: Instance,
  hostsOf: Lists,
  range: Range,
  points: Discs,
  kernel: Kernel,
): Task<void> {
  const { space, targets, hosts, precision } = instance;
  const { remaining } = kernel;
  const rowsOf = transpose(hostsOf, hosts.size);
  const star = space.star(targets.discs, hosts.discs);
  const served = new Uint8Array(remaining.length);
  const members = new Int32Array(remaining.length);
  const waiting = new Uint8Array(hosts.size);
  const queue: number[] = [];
  const wake = (host: number): void => {
    if (!waiting[host]) queue.push(host);
    waiting[host] = 1;
  };
  // Far cheaper than a star, and tells most hosts that cannot serve all their targets.
  const hasDistantPair = (count: number): boolean => {
    const { discs } = targets;
    for (let a = 1; a < Math.min(count, FEW); a++) {
      const reach = 2 * range.low + discs.r[members[a]] + precision.total;
      for (let b = 0; b < a; b++)
        if (!space.metric.isWithin(discs, members[a], discs, members[b], reach + discs.r[members[b]]))
          return true;
    }
    return false;
  };
  const trySettle = (host: number): number => {
    const first = rowsOf.starts[host];
    const end = rowsOf.starts[host + 1];
    let count = 0;
    for (let k = first; k < end; k++)
      if (!served[rowsOf.items[k]]) members[count++] = remaining[rowsOf.items[k]];
    if (count === 0) return 0;
    const value = hasDistantPair(count) ? Infinity : star.solve(members, count, host);
    if (value > range.low + precision.total / 2) {
      waiting[host] = 0;
      return count;
    }
    kernel.value = Math.max(kernel.value, value);
    space.placer.copyPoint(points, host, star.center, 0);
    for (let k = first; k < end; k++) {
      const row = rowsOf.items[k];
      for (let n = hostsOf.starts[row]; !served[row] && n < hostsOf.starts[row + 1]; n++)
        wake(hostsOf.items[n]);
      served[row] = 1;
    }
    return count;
  };
  for (let host = 0; host < hosts.size; host++) if (rowsOf.starts[host + 1] > rowsOf.starts[host]) wake(host);
  for (let head = 0; head < queue.length; yield PAUSE) {
    for (let work = 0; work < PAUSE && head < queue.length; ) work += 1 + trySettle(queue[head++]);
  }
  kernel.remaining = remaining.filter((_, row) => !served[row]);
}

function transpose({ starts, items }: Lists, size: number): Lists {
  const out = { starts: new Int32Array(size + 1), items: new Int32Array(items.length) };
  for (let k = 0; k < items.length; k++) out.starts[items[k]]++;
  for (let item = 0; item < size; item++) out.starts[item + 1] += out.starts[item];
  for (let list = starts.length - 2; list >= 0; list--)
    for (let k = starts[list]; k < starts[list + 1]; k++) out.items[--out.starts[items[k]]] = list;
  return out;
}
