// Where most targets compete for the hosts, no small core exists, and the exact search closes the bounds slowly.
// This runs methods that scale beside it: bounds by weights and by branching, and a search for placements among listed cells.
import { seededRandom } from "@discgeom/geom-primitives";
import type { Instance } from "../instance";
import type { Bounds } from "../search/bounds";
import { inTurns, type Task } from "../task";
import { BranchingBound } from "./branching-bound";
import { charge } from "./pace";
import { Placement } from "./placement";
import { confinedSupply, pooledSupply } from "./supply";
import * as tuning from "./tuning";
import { WeightBound } from "./weight-bound";

/** Works on one of the bounds, in rounds. */
interface Method {
  readonly isDone: boolean;
  /** The present value of that bound. */
  readonly end: number;
  /** Whether the last round made progress that the bound does not show yet. */
  readonly isUnderWay?: boolean;
  round(): Task<void>;
}

/** A method's account. Its work is charged times its handicap, and the one that has been charged least goes next. */
interface Account {
  method: Method;
  handicap: number;
  maxHandicap: number;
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
  const methods = new Methods(instance, bounds, seed);
  // So it is if the weights have had their chance and a small core still has the better bound.
  const hasLargeCore = (): boolean =>
    isDense && (!methods.hasWeighed || bounds.bound.targets.length > instance.hosts.size);
  // With few hosts the exact search keeps its share, and most of the work unless branching may prove the value.
  const hasMany = instance.hosts.size >= tuning.MANY_HOSTS;
  const needsLargeCore = (): boolean => hasLargeCore() && (hasMany || methods.isBranching);
  const exactHandicap = (): number => {
    if (!hasMany || !hasLargeCore()) return 1;
    if (methods.isBranching) return tuning.BRANCHING_HANDICAP;
    return bounds.value > tuning.WIDE_GAP * bounds.lowerBound ? tuning.WIDE_HANDICAP : 1;
  };
  const handicap = isDense ? tuning.SMALL_CORE_HANDICAP : tuning.MAX_HANDICAP;
  const tasks = [
    charge(exact, (work) => work * exactHandicap()),
    charge(methods.run(), (work) => work * (needsLargeCore() ? 1 : handicap)),
  ];
  yield* inTurns(tasks, (k) => k === 0 || !bounds.isSettled());
}

/** Decides which method plays the next round. */
class Methods {
  /** Whether the bound by weights has played its opening rounds. */
  hasWeighed = false;
  private readonly instance: Instance;
  private readonly bounds: Bounds;
  private readonly pooled: WeightBound;
  private readonly placement: Placement;
  private readonly accounts: Account[] = [];
  private branching: BranchingBound | undefined;

  constructor(instance: Instance, bounds: Bounds, seed: number) {
    this.instance = instance;
    this.bounds = bounds;
    this.pooled = new WeightBound(instance, bounds, pooledSupply);
    this.placement = new Placement(instance, bounds, seededRandom(seed));
  }

  get isBranching(): boolean {
    return this.branching?.isDone === false;
  }

  *run(): Task<void> {
    const { instance, bounds, pooled, placement } = this;
    // A method's first success gains the most. The bound comes first, since the guesses for placements go by it.
    const opening = [this.open(pooled, tuning.MAX_HANDICAP), this.open(placement, tuning.PLACING_HANDICAP)];
    for (const account of opening) {
      const { method } = account;
      // The first sample is too coarse for a bound that the guesses could go by.
      if (method === pooled) yield* playRound(account, bounds);
      const given = method.end;
      for (let left = tuning.OPENING_ROUNDS; left > 0 && method.end === given && !method.isDone; left--)
        yield* playRound(account, bounds);
      this.hasWeighed = true;
    }
    for (let mayConfine = confinesAny(instance); ; ) {
      // The costlier bounds wait until the first methods have slowed down.
      if (opening.every(({ method, handicap }) => method.isDone || handicap > 1)) {
        if (mayConfine) this.open(new WeightBound(instance, bounds, confinedSupply), tuning.MAX_HANDICAP);
        mayConfine = false;
        this.considerBranching();
      }
      const next = this.leastCharged();
      if (!next) return;
      yield* playRound(next, bounds);
      if (next.method === pooled && next.handicap > 1) placement.takeIn(pooled.chosen);
    }
  }

  private considerBranching(): void {
    const { instance, bounds, pooled, placement } = this;
    const { size } = instance.hosts;
    if (this.branching || size > tuning.BRANCHING_HOSTS) return;
    if (bounds.value > tuning.BRANCHING_GAP * bounds.lowerBound) return;
    this.branching = new BranchingBound(instance, bounds, () => [
      ...new Set([...pooled.chosen, ...placement.chosen]),
    ]);
    // One proof takes many rounds that show no gain.
    this.open(this.branching, 1);
  }

  private open(method: Method, maxHandicap: number): Account {
    const account = { method, handicap: 1, maxHandicap, charged: this.leastCharged()?.charged ?? 0 };
    this.accounts.push(account);
    return account;
  }

  private leastCharged(): Account | undefined {
    // Branching proves whatever the pooled weights could.
    const isUseful = ({ method }: Account): boolean =>
      !method.isDone && !(method === this.pooled && this.isBranching);
    return this.accounts.filter(isUseful).sort((a, b) => a.charged - b.charged)[0];
  }
}

/** A round that hardly narrows the gap raises the method's handicap. A long one counts as several. */
function* playRound(account: Account, bounds: Bounds): Task<void> {
  const { method, handicap } = account;
  const before = method.end;
  const enough = tuning.USEFUL_SHARE * (bounds.value - bounds.lowerBound);
  let spent = 0;
  yield* charge(method.round(), (work) => {
    spent += work;
    return work * Math.sqrt(handicap);
  });
  const rounds = Math.max(1, spent / tuning.USUAL_ROUND);
  if (Math.abs(method.end - before) >= enough * rounds) account.handicap = 1;
  else if (!method.isUnderWay)
    account.handicap = Math.min(tuning.HANDICAP_GROWTH ** rounds * handicap, account.maxHandicap);
  account.charged += spent * account.handicap;
}

/** Whether the smallest host lacks a target's center. If not, all may go about anywhere. */
function confinesAny({ space, targets, hosts }: Instance): boolean {
  const smallest = hosts.discs.r.indexOf(hosts.minRadius);
  for (let i = 0; i < targets.size; i++)
    if (!space.metric.isWithin(targets.discs, i, hosts.discs, smallest, hosts.minRadius)) return true;
  return false;
}
