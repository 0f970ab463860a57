// What becomes of a part whose bounds differ. It loses the zones that are too dear. If some cheap zones are coarse
// they are refined, and otherwise one host's zones are divided by whether they fail one site.
import type { Task } from "../task";
import type { Buyer, Market } from "./market";
import { sizeOf } from "./reduce";
import * as tuning from "./tuning";
import type { Domain, Link, Zone, Zoning } from "./zoning";

/** Parts that together hold every way to lose less than `ceiling`, or none if memory allows no progress. */
export function* childrenOf(market: Market, zoning: Zoning, ceiling: number): Task<Domain[][]> {
  const { buyers } = market;
  const doubt = market.mostDoubtful();
  // With nothing to divide by, every zone that is not exact counts as coarse.
  const slack = doubt ? (ceiling - market.bound) / buyers.length : undefined;
  let room = tuning.LARGEST_PART - buyers.reduce((sum, { size }) => sum + size, 0);
  let isRefined = false;
  const part: Domain[] = [];
  for (const buyer of buyers) {
    const { domain } = buyer;
    const isCoarse = findCoarse(buyer, slack);
    const zones: Zone[] = [];
    const ties = new Set<string>();
    for (const [k, zone] of domain.zones.entries()) {
      if (!market.allows(buyer, k, ceiling)) continue;
      if (isCoarse[k] && room > 0) {
        const finer = yield* zoning.refine(domain, zone, ties);
        zones.push(...finer);
        room -= sizeOf({ ...domain, links: [], zones: finer });
        isRefined = true;
      } else zones.push(zone);
    }
    const isSame = zones.length === domain.zones.length && zones.every((zone, k) => zone === domain.zones[k]);
    part.push(isSame ? domain : { ...domain, zones });
  }
  if (isRefined) return [part];
  return doubt ? divide(part, doubt.buyer, doubt.link) : [];
}

/** The zones that seem well cheaper than the host's best sample, and whose own sample is much dearer. */
function findCoarse({ domain: { zones }, costs, cheapest }: Buyer, slack: number | undefined): boolean[] {
  const excess = zones.map(({ extra }) => extra.reduce((sum, { weight }) => sum + weight, 0));
  if (slack === undefined) return excess.map((weight) => weight > 0);
  const best = excess.reduce((least, weight, k) => Math.min(least, costs[k] + weight), Infinity);
  const dearest = (cheapest + best) / 2 + tuning.CHEAP * slack;
  return excess.map((weight, k) => weight > tuning.COARSE * slack && costs[k] <= dearest);
}

/** The side with the host's cheapest zone comes first. */
function divide(part: Domain[], { domain: { host, zones }, costs, cheapest }: Buyer, link: Link): Domain[][] {
  const fails = ({ failed }: Zone): boolean => failed.includes(link);
  const first = fails(zones[costs.indexOf(cheapest)]);
  const halve = (domain: Domain, side: boolean): Domain =>
    domain.host === host ? { ...domain, zones: domain.zones.filter((zone) => fails(zone) === side) } : domain;
  return [first, !first].map((side) => part.map((domain) => halve(domain, side)));
}
