// A shortcut for large input. Where the hosts' centers already serve most targets within the lower bound, only the
// points around the others need to move, and the factor follows with no bisection.
import {
  assign,
  type Bound,
  CENTER,
  type Centering,
  type Pair,
  type Served,
  type Steps,
  serveAgain,
} from "@discgeom/spaces/internal";
import { LoadBalancer } from "./load-balancer";
import * as tuning from "./tuning";

/** Undefined if the centers serve too few targets. */
export function* mendCenters(pair: Pair<Centering>, bound: Bound): Steps<Served | undefined> {
  const { space, targets, hosts, precision } = pair;
  const goal = bound.value + precision.total;
  if (!looksMendable(pair, goal)) return undefined;
  const centers = hosts.view();
  const servers = yield* assign(space.metric, targets.discs, centers, goal);
  const balancer = new LoadBalancer(pair, { points: hosts.discs, servers }, centers, goal);
  yield* balancer.run();
  return yield* serveAgain(pair, balancer.groups, bound.value);
}

/** Whether a sample of the targets mostly has centers within the goal, which the index is quick to find. */
function looksMendable({ targets: { discs, size }, hosts }: Pair, goal: number): boolean {
  const centers = hosts.view();
  let unserved = 0;
  for (let k = 0; k < tuning.MENDING_SAMPLE; k++) {
    const i = Math.floor((k / tuning.MENDING_SAMPLE) * size);
    if (centers.some(discs, i, CENTER, discs.r[i] + goal) < 0) unserved++;
    if (
      unserved > tuning.MENDABLE_SHARE * tuning.MENDING_SAMPLE ||
      centers.costlyWork > tuning.MENDING_SAMPLE_WORK * hosts.size
    )
      return false;
  }
  return true;
}
