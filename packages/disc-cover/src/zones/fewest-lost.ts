// Decides a contest by branch and bound. At each node the domains are reduced and split into parts, whose counts add
// up. A part is bounded from both sides, and if the bounds differ its children are searched, depth first.
import type { Discs } from "@discgeom/spaces/internal";
import type { Task } from "../task";
import { childrenOf } from "./branching";
import type { Contest, Entrant } from "./contest";
import { Market } from "./market";
import { Meter } from "./meter";
import { Reducer } from "./reduce";
import * as tuning from "./tuning";
import { type Domain, type Zone, Zoning } from "./zoning";

/** How closely the fewest must be known. */
export interface Goal {
  /** It is enough to prove that this much is lost. */
  ceiling: number;
  /** It is enough to find spots that lose this much. */
  enough: number;
}

/** At least `least` is lost, and the picks lose at most `most`, which is infinite if some host has none. */
interface Count {
  least: number;
  most: number;
  picks: [host: number, zone: Zone][];
}

/**
 * Moves the entrants' points to the best spots found. At least `least` is lost at any limit from the contest's up to
 * `weakest`. Each part gets the effort for itself.
 */
export function* fewestLost(
  contest: Contest,
  entrants: Entrant[],
  points: Discs,
  goal: Goal,
  effort: number,
): Task<{ least: number; most: number; weakest: number }> {
  const meter = new Meter();
  const zoning = new Zoning(contest, entrants, meter);
  const domains: Domain[] = [];
  for (const entrant of entrants) domains.push(yield* zoning.begin(entrant, points));
  const { least, most, picks } = yield* new Tree(contest, zoning, meter, effort).solve(domains, goal, 0);
  for (const [host, zone] of picks) zoning.place(points, host, zone);
  return { least, most, weakest: zoning.weakest };
}

class Tree {
  private readonly contest: Contest;
  private readonly zoning: Zoning;
  private readonly meter: Meter;
  private readonly effort: number;
  private readonly reducer: Reducer;

  constructor(contest: Contest, zoning: Zoning, meter: Meter, effort: number) {
    this.contest = contest;
    this.zoning = zoning;
    this.meter = meter;
    this.effort = effort;
    this.reducer = new Reducer(contest, meter);
  }

  *solve(domains: Domain[], goal: Goal, depth: number): Task<Count> {
    if (domains.some(({ zones }) => zones.length === 0))
      return { least: Infinity, most: Infinity, picks: [] };
    const { lost, settled, parts } = yield* this.reducer.reduce(domains);
    const total: Count = {
      least: lost,
      most: lost,
      picks: settled.map(({ host, zones }) => [host, zones[0]]),
    };
    for (const part of parts) {
      if (total.least >= goal.ceiling) return { ...total, most: Infinity };
      if (depth === 0) this.meter.allow(tuning.partWork(this.effort, part.length));
      // Only the last part knows what the others leave it.
      const enough = part === parts.at(-1) ? goal.enough - total.most : 0;
      const count = yield* this.solvePart(part, { ceiling: goal.ceiling - total.least, enough }, depth);
      total.least += count.least;
      total.most += count.most;
      for (const pick of count.picks) total.picks.push(pick);
    }
    return total;
  }

  private *solvePart(part: Domain[], goal: Goal, depth: number): Task<Count> {
    const { count, children } = yield* this.examine(part, goal, depth);
    let least = children.length > 0 ? Math.min(goal.ceiling, count.most) : 0;
    for (const child of children) {
      if (count.most <= Math.max(goal.enough, count.least) || this.meter.isSpent) return count;
      const ceiling = Math.min(goal.ceiling, count.most);
      const found = yield* this.solve(child, { ...goal, ceiling }, depth + 1);
      least = Math.min(least, found.least);
      if (found.most < count.most) Object.assign(count, { most: found.most, picks: found.picks });
    }
    return { ...count, least: Math.max(count.least, least) };
  }

  /** Bounds a part. Unless that is enough, the children hold all its picks that could do better. */
  private *examine(part: Domain[], goal: Goal, depth: number): Task<{ count: Count; children: Domain[][] }> {
    const market = new Market(this.contest.loss, this.meter);
    yield* market.open(part);
    let best = yield* market.round();
    if (best.lost > goal.enough) yield* market.climb(Math.min(goal.ceiling, best.lost));
    if (part.length > 1 && best.lost > goal.enough && market.least < Math.min(goal.ceiling, best.lost)) {
      const again = yield* market.round();
      if (again.lost < best.lost) best = again;
    }
    const picks = best.zones.map((zone, k): [number, Zone] => [part[k].host, zone]);
    const count = { least: Math.max(0, market.least), most: best.lost, picks };
    const ceiling = Math.min(goal.ceiling, best.lost);
    const isOver = best.lost <= goal.enough || count.least >= ceiling;
    if (isOver || this.meter.isSpent || depth >= tuning.DEEPEST) return { count, children: [] };
    return { count, children: yield* childrenOf(market, this.zoning, ceiling) };
  }
}
