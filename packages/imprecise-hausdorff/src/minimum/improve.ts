// Lowers the value of a placement by local search. Each round assigns every target to a point, as in Lloyd's
// iteration, and then balances the loads of the hosts.
import {
  assign,
  type Centering,
  type Discs,
  type Pair,
  type Served,
  type Steps,
  serveAgain,
} from "@discgeom/spaces/internal";
import { badlyServed, employIdleHosts } from "./idle-hosts";
import { LoadBalancer } from "./load-balancer";
import * as tuning from "./tuning";

/**
 * The best placement found from `points`, which it may change. It stops early once all but `spared` targets are within
 * rounding of `lowerBound`.
 */
export function* improve(
  pair: Pair<Centering>,
  points: Discs,
  lowerBound: number,
  spared = 0,
): Steps<Served> {
  const { metric } = pair.space;
  const goal = lowerBound + pair.precision.total;
  let best: Served | undefined;
  for (let rounds = tuning.improvementRounds(pair.targets.size + pair.hosts.size); ; ) {
    const placed = metric.index(best?.points ?? points);
    const servers = yield* assign(metric, pair.targets.discs, placed, goal);
    // The greedy pass is quick but may strand a few targets, so it suits only a caller that can spare some.
    if (!best && spared > 0) yield* employIdleHosts(pair, { points, servers }, goal);
    best ??= yield* serveAgain(pair, { points, servers: servers.slice() }, lowerBound);
    if (best.value <= goal) return best;
    const balancer = new LoadBalancer(pair, { points: best.points, servers }, placed, goal);
    if (!(yield* balancer.run())) return best;
    const next = yield* serveAgain(pair, balancer.groups, lowerBound);
    const gain = best.value - next.value;
    if (gain >= 0) best = next;
    if (gain <= tuning.LEAST_GAIN * best.value || best.value <= goal || --rounds === 0) return best;
    if (spared > 0 && (yield* badlyServed(pair, best, goal)).length <= spared) return best;
  }
}
