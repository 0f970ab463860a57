// Where most targets compete for the hosts, no small core exists, and the exact search closes the bounds slowly.
// This runs methods that scale beside it: bounds by weights, and a search for placements among listed cells.
import { seededRandom } from "@discgeom/geom-primitives";
import type { Instance } from "../instance";
import type { Bounds } from "../search/bounds";
import { inTurns, type Task } from "../task";
import { Placement } from "./placement";
import { confinedSupply, pooledSupply } from "./supply";
import * as tuning from "./tuning";
import { WeightBound } from "./weight-bound";

/** Works on one of the bounds, in rounds. */
interface Method {
  readonly isDone: boolean;
  /** The present value of that bound. */
  readonly end: number;
  round(): Task<void>;
}

/** A method's account. Its work is charged times its handicap, and the one that has been charged least goes next. */
interface Account {
  method: Method;
  handicap: number;
  charged: number;
}

/** Shares the work between an exact search that is under way and the methods for dense input, until it ends. */
export function* searchDense(
  exact: Task<void>,
  instance: Instance,
  bounds: Bounds,
  seed: number,
): Task<void> {
  // With about a host for each target, a small core is likely after all.
  const isDense = instance.targets.size >= tuning.TARGETS_PER_HOST * instance.hosts.size;
  const isWide = (): boolean => isDense && bounds.value > tuning.WIDE_GAP * bounds.lowerBound;
  const tasks = [
    charge(exact, (work) => work * (isWide() ? tuning.WIDE_HANDICAP : 1)),
    charge(runMethods(instance, bounds, seed), (work) => work * (isDense ? 1 : tuning.MAX_HANDICAP)),
  ];
  yield* inTurns(tasks, (k) => k === 0 || !bounds.isSettled());
}

function* runMethods(instance: Instance, bounds: Bounds, seed: number): Task<void> {
  const open = (method: Method): Account => ({ method, handicap: 1, charged: 0 });
  const pooled = open(new WeightBound(instance, bounds, pooledSupply));
  const accounts = [pooled, open(new Placement(instance, bounds, seededRandom(seed)))];
  // A method's first success gains the most. The bound comes first, since the guesses for placements go by it.
  for (const account of accounts) {
    const { method } = account;
    const given = method.end;
    for (let left = tuning.OPENING_ROUNDS; left > 0 && method.end === given && !method.isDone; left--)
      yield* playRound(account, bounds);
  }
  for (let mayConfine = confinesAny(instance); ; ) {
    const live = accounts.filter(({ method }) => !method.isDone);
    // The costlier bound waits until the others have slowed down.
    if (mayConfine && live.every(({ handicap }) => handicap > 1)) {
      mayConfine = false;
      accounts.push({ ...open(new WeightBound(instance, bounds, confinedSupply)), charged: pooled.charged });
    } else if (live.length === 0) return;
    else
      yield* playRound(
        live.reduce((a, b) => (b.charged < a.charged ? b : a)),
        bounds,
      );
  }
}

/** A round that hardly narrows the gap raises the method's handicap. */
function* playRound(account: Account, bounds: Bounds): Task<void> {
  const { method, handicap } = account;
  const before = method.end;
  const enough = tuning.USEFUL_SHARE * (bounds.value - bounds.lowerBound);
  let spent = 0;
  yield* charge(method.round(), (work) => {
    spent += work;
    return work * Math.sqrt(handicap);
  });
  account.handicap =
    Math.abs(method.end - before) >= enough
      ? 1
      : Math.min(tuning.HANDICAP_GROWTH * handicap, tuning.MAX_HANDICAP);
  account.charged += spent * account.handicap;
}

/** Restates the work of a task's steps. The more it states, the fewer turns it gets. */
function* charge(task: Task<void>, price: (work: number) => number): Task<void> {
  try {
    for (let step = task.next(); !step.done; step = task.next())
      yield step.value instanceof Promise ? step.value : price(step.value ?? tuning.UNSTATED_WORK);
  } finally {
    task.return();
  }
}

/** Whether the smallest host lacks a target's center. If not, all may go about anywhere. */
function confinesAny({ space, targets, hosts }: Instance): boolean {
  const smallest = hosts.discs.r.indexOf(hosts.minRadius);
  for (let i = 0; i < targets.size; i++)
    if (!space.metric.isWithin(targets.discs, i, hosts.discs, smallest, hosts.minRadius)) return true;
  return false;
}
