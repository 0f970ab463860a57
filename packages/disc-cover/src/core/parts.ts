// Splits a core into the connected components of the graph that joins each target to the hosts that reach it.
import { NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";

/** Targets linked by the hosts that they compete for. Parts can be decided one by one. */
export interface Part {
  targets: number[];
  /** For each host, the positions in `targets` of those that it reaches, ascending. */
  reach: Map<number, number[]>;
}

/**
 * Splits targets into parts, the smallest first. A target that reaches as many hosts as there are targets can
 * always have one to itself, so it is set aside as `easy`.
 */
export function* splitIntoParts(
  instance: Instance,
  targets: number[],
  limit: number,
): Task<{ parts: Part[]; easy: number[] }> {
  const { discs } = instance.targets;
  const near = new Int32Array(targets.length);
  const easy: number[] = [];
  const hostsOf = new Map<number, Int32Array>();
  const targetsOf = new Map<number, number[]>();
  for (const [done, target] of targets.entries()) {
    const count = instance.hosts.within(discs, target, NEAR_SIDE, discs.r[target] + limit, near);
    if (count === near.length) easy.push(target);
    else hostsOf.set(target, near.slice(0, count));
    for (const host of hostsOf.get(target) ?? []) append(targetsOf, host, target);
    if ((done & 63) === 63) yield;
  }

  const parts: Part[] = [];
  const seen = new Set<number>();
  for (const root of hostsOf.keys()) {
    if (seen.has(root)) continue;
    seen.add(root);
    const part: Part = { targets: [root], reach: new Map() };
    for (let row = 0; row < part.targets.length; row++) {
      for (const host of hostsOf.get(part.targets[row]) ?? []) {
        for (const other of part.reach.has(host) ? [] : (targetsOf.get(host) ?? [])) {
          if (!seen.has(other)) part.targets.push(other);
          seen.add(other);
        }
        append(part.reach, host, row);
      }
      if ((row & 63) === 63) yield;
    }
    parts.push(part);
  }
  return { parts: parts.sort((a, b) => a.targets.length - b.targets.length), easy };
}

function append(lists: Map<number, number[]>, key: number, item: number): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
