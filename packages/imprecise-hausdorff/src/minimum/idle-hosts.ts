// A greedy pass that gives a host of its own to each target which is served badly. It goes in spatial order, which
// for large input is several times quicker than the load balancer's order, worst first.
import { type Guessed, inChunks, inQueries, type Pair, type Steps } from "@discgeom/spaces/internal";
import { IDLE_HOSTS_PER_TARGET } from "./tuning";

/** Index nodes a target beyond which the pass is given up, as it is when most hosts are about equally far. */
const WORK_PER_TARGET = 100;

/** The targets that are farther than `goal` from their servers. */
export function* badlyServed(
  { space, targets }: Pair,
  { points, servers }: Guessed,
  goal: number,
): Steps<number[]> {
  const { discs } = targets;
  const found: number[] = [];
  yield* inChunks(servers.length, (start, end) => {
    for (let i = start; i < end; i++)
      if (!space.metric.isWithin(discs, i, points, servers[i], discs.r[i] + goal)) found.push(i);
  });
  return found;
}

/** Changes the points of hosts that serve no target, and the servers, in place. No target is served worse. */
export function* employIdleHosts(pair: Pair, guessed: Guessed, goal: number): Steps<void> {
  const { space, targets, hosts } = pair;
  const { points, servers } = guessed;
  const isBusy = new Uint8Array(hosts.size);
  for (let i = 0; i < servers.length; i++) isBusy[servers[i]] = 1;
  const idle: number[] = [];
  for (let host = 0; host < hosts.size; host++) if (!isBusy[host]) idle.push(host);
  const needy = yield* badlyServed(pair, guessed, goal);
  if (needy.length === 0 || idle.length < IDLE_HOSTS_PER_TARGET * needy.length) return;
  const index = space.metric.index(space.metric.select(hosts.discs, idle));
  const pool = index.pool();
  const found = new Int32Array(1);
  yield* inQueries(needy.length, pool, (k) => {
    const i = needy[k];
    if (pool.takeWithin(targets.discs, i, targets.discs.r[i] + goal, found) > 0) {
      servers[i] = idle[index.source(found[0])];
      space.placer.placeNear(points, hosts.discs, servers[i], targets.discs, i);
    }
    return pool.work <= hosts.size + WORK_PER_TARGET * k;
  });
}
