// Bounds the weight that one part loses. From below by Lagrangian relaxation: with prices on the links, each host picks
// its cheapest zone on its own. Coordinate ascent stalls at the kinks of that bound, so it climbs a softened one, in
// which a host picks dearer zones too, ever less often. From above by rounding those picks.

import type { Task } from "../task";
import type { Bid, Loss } from "./loss";
import { type Meter, PAUSE } from "./meter";
import { sizeOf } from "./reduce";
import * as tuning from "./tuning";
import type { Domain, Link, Zone } from "./zoning";

/** A domain, and for each of its zones the prices of the links that it fails and how likely it is to be picked. */
export interface Buyer {
  domain: Domain;
  costs: number[];
  cheapest: number;
  masses: number[];
  mass: number;
  size: number;
}

/** A link that some zone may fail, and the positions of those that surely do. */
interface Stake extends Bid {
  link: Link;
  buyer: Buyer;
  zones: number[];
}

/** A zone for each domain, and the weight that their samples lose. */
export interface Picks {
  lost: number;
  zones: Zone[];
}

export class Market {
  readonly buyers: Buyer[] = [];
  /** By the present prices. It need not be whole. */
  bound = 0;
  /** Far above the rounding of the sums in the bound. */
  private margin = 0;
  private readonly loss: Loss;
  private readonly meter: Meter;
  /** The stakes in each site. A link's mark is its site's position here. */
  private readonly stakes: Stake[][] = [];

  constructor(loss: Loss, meter: Meter) {
    this.loss = loss;
    this.meter = meter;
  }

  /** Takes the links' prices as a start. */
  *open(part: Domain[]): Task<void> {
    const positions = new Map<number, number>();
    for (const domain of part) {
      const { links, zones } = domain;
      const [costs, masses] = [zones.map(() => 0), zones.map(() => 0)];
      const buyer = { domain, costs, masses, cheapest: 0, mass: 0, size: sizeOf(domain) };
      this.buyers.push(buyer);
      const held = zonesByLink(domain);
      for (const [n, link] of links.entries()) {
        const zones = held[n];
        if (!zones) continue;
        link.mark = positions.get(link.site) ?? this.stakes.push([]) - 1;
        positions.set(link.site, link.mark);
        this.stakes[link.mark].push({ link, buyer, zones, price: link.price, odds: 1 });
      }
      if (this.meter.spend(3 * buyer.size + 20 * links.length)) yield PAUSE;
    }
    for (const stakes of this.stakes) {
      const { weight } = stakes[0].link;
      if (stakes.length === 1) stakes[0].price = weight;
      else this.loss.reprice(stakes, weight, 0);
      for (const { link, price } of stakes) link.price = price;
      if (this.meter.spend(20 * stakes.length)) yield PAUSE;
    }
    yield* this.measure();
  }

  /** The least whole weight that must be lost. */
  get least(): number {
    return Math.ceil(this.bound - this.margin);
  }

  /** Raises the bound until it shows that `ceiling` is lost, or gains little. */
  *climb(ceiling: number): Task<void> {
    const shared = this.stakes.filter(({ length }) => length > 1);
    for (let sweep = 0; sweep < tuning.SWEEPS && this.least < ceiling; sweep++) {
      const before = this.bound;
      const softness = (tuning.SOFTNESS * (ceiling - before)) / this.buyers.length;
      this.soften(softness);
      if (shared.length === 0) return;
      for (const stakes of shared) if (this.meter.spend(this.reprice(stakes, softness))) yield PAUSE;
      yield* this.measure();
      if (sweep > 0 && this.bound - before < tuning.LEAST_RISE * (ceiling - before)) return;
    }
  }

  /** Whether a zone can be picked if less than `ceiling` is to be lost: the test of reduced costs. */
  allows({ costs, cheapest }: Buyer, k: number, ceiling: number): boolean {
    return this.bound - this.margin + (costs[k] - cheapest) <= ceiling - 1;
  }

  /** The link on which the host that pays most for its indecision is least decided. Call it after {@link climb}. */
  mostDoubtful(): { buyer: Buyer; link: Link } | undefined {
    const doubts = new Map(
      this.buyers.map((buyer) => [buyer, { buyer, sum: 0, most: -1, link: buyer.domain.links[0] }]),
    );
    let best: { buyer: Buyer; link: Link; sum: number } | undefined;
    for (const stakes of this.stakes) {
      for (const { buyer, link, zones, price } of stakes) {
        const entry = doubts.get(buyer);
        if (!entry || zones.length === 0) continue;
        const chance = massOf(buyer, zones) / buyer.mass;
        const doubt = Math.max(0, Math.min(chance, 1 - chance)) || 0;
        entry.sum += doubt * price;
        if (doubt > entry.most) Object.assign(entry, { most: doubt, link });
        if (!best || entry.sum > best.sum) best = entry;
      }
    }
    return best;
  }

  /** Starts from the cheapest samples, and lets each host in turn take its best for as long as that loses less. */
  *round(): Task<Picks> {
    const { stakes, buyers } = this;
    const weights = stakes.map(([{ link }]) => link.weight);
    // For each site, the failures that it still takes to lose it.
    const lives = stakes.map(({ length }) => this.loss.quorum(length));
    const count = ({ failed, extra }: Zone, change: number): void => {
      for (const { mark } of failed) lives[mark] += change;
      for (const { mark } of extra) lives[mark] += change;
    };
    const harm = (links: Link[]): number => {
      let sum = 0;
      for (let k = 0; k < links.length; k++) if (lives[links[k].mark] === 1) sum += weights[links[k].mark];
      return sum;
    };
    const zones = buyers.map((buyer) => best(buyer, ({ extra }, k) => buyer.costs[k] + priceOf(extra)));
    for (const zone of zones) count(zone, -1);
    for (let before = Infinity; ; ) {
      const tolls = zones.reduce((sum, { toll }) => sum + toll.weight, 0);
      const lost = lives.reduce((sum, left, k) => (left > 0 ? sum : sum + weights[k]), tolls);
      if (lost >= before || lost <= this.least || buyers.length === 1) return { lost, zones };
      before = lost;
      for (const [n, buyer] of buyers.entries()) {
        count(zones[n], 1);
        zones[n] = best(
          buyer,
          ({ failed, toll, extra }, k) => toll.weight + harm(failed) + harm(extra) + 1e-6 * buyer.costs[k],
        );
        count(zones[n], -1);
        if (this.meter.spend(buyer.size)) yield PAUSE;
      }
    }
  }

  private *measure(): Task<void> {
    let paid = 0;
    for (const buyer of this.buyers) {
      buyer.costs = buyer.domain.zones.map(({ failed, toll }) => toll.weight + priceOf(failed));
      buyer.cheapest = buyer.costs.reduce((least, cost) => Math.min(least, cost));
      paid += buyer.cheapest;
      if (this.meter.spend(buyer.size)) yield PAUSE;
    }
    // All but the last of the failures that it takes to lose a site are free.
    let refunded = 0;
    for (const stakes of this.stakes) refunded += (this.loss.quorum(stakes.length) - 1) * stakes[0].price;
    this.bound = paid - refunded;
    this.margin = 1e-6 + 1e-9 * (paid + refunded);
  }

  private soften(softness: number): void {
    for (const buyer of this.buyers) {
      const { costs, masses, cheapest } = buyer;
      buyer.mass = 0;
      for (let k = 0; k < costs.length; k++) {
        masses[k] = Math.exp(Math.max(-600, (cheapest - costs[k]) / softness));
        buyer.mass += masses[k];
      }
    }
  }

  /** Returns the steps taken. */
  private reprice(stakes: Stake[], softness: number): number {
    let steps = 0;
    for (const stake of stakes) {
      const failing = massOf(stake.buyer, stake.zones);
      stake.odds = failing / Math.max(0, stake.buyer.mass - failing) || 0;
      steps += stake.zones.length + 30;
    }
    this.loss.reprice(stakes, stakes[0].link.weight, softness);
    for (const { link, buyer, zones, price } of stakes) {
      if (price === link.price) continue;
      const change = Math.exp((link.price - price) / softness) - 1;
      const { masses } = buyer;
      buyer.mass += change * massOf(buyer, zones);
      for (let k = 0; k < zones.length; k++) masses[zones[k]] *= 1 + change;
      link.price = price;
    }
    return steps;
  }
}

/** For each link that some zone may fail, the positions of those that surely do. */
function zonesByLink({ links, zones }: Domain): (number[] | undefined)[] {
  const lists = links.map((): number[] => []);
  const isOpen = new Uint8Array(links.length);
  for (let n = 0; n < links.length; n++) links[n].mark = n;
  for (let k = 0; k < zones.length; k++) {
    const { failed, open } = zones[k];
    for (let n = 0; n < failed.length; n++) lists[failed[n].mark].push(k);
    for (let n = 0; n < open.length; n++) isOpen[open[n].mark] = 1;
  }
  return lists.map((list, n) => (list.length > 0 || isOpen[n] ? list : undefined));
}

function priceOf(links: Link[]): number {
  let sum = 0;
  for (let k = 0; k < links.length; k++) sum += links[k].price;
  return sum;
}

function massOf({ masses }: Buyer, zones: number[]): number {
  let sum = 0;
  for (let k = 0; k < zones.length; k++) sum += masses[zones[k]];
  return sum;
}

function best({ domain: { zones } }: Buyer, costOf: (zone: Zone, k: number) => number): Zone {
  let [found, least] = [zones[0], Infinity];
  for (let k = 0; k < zones.length; k++) {
    const cost = costOf(zones[k], k);
    if (cost >= least) continue;
    found = zones[k];
    least = cost;
  }
  return found;
}
