// Simplifies domains without changing the fewest sites lost, and splits them into parts that share no site.
import type { Task } from "../task";
import type { Contest } from "./contest";
import { type Meter, PAUSE } from "./meter";
import type { Domain, Link, Zone } from "./zoning";

/** The weight that is lost whatever the hosts pick, the hosts that have one zone left, and the others by part. */
export interface Reduced {
  lost: number;
  settled: Domain[];
  /** The smallest first. */
  parts: Domain[][];
}

/** The marks of a link that all of its host's zones fail, that none may fail, and of any other. */
const [FAILS, PASSES, VARIES] = [1, 2, 3];

export class Reducer {
  private readonly contest: Contest;
  private readonly meter: Meter;
  /** The domains that hold no dominated zone. */
  private readonly sifted: WeakSet<Domain> = new WeakSet();
  /** For each site, how many links it has, and how many of them have each of the first two marks. All 0 between uses. */
  private readonly counts: [Int32Array, Int32Array, Int32Array];
  /** For each site, one more than a domain in which it varies. All 0 between uses. */
  private readonly holders: Int32Array;

  constructor(contest: Contest, meter: Meter) {
    const column = (): Int32Array => new Int32Array(contest.weights.length);
    this.contest = contest;
    this.meter = meter;
    this.counts = [column(), column(), column()];
    this.holders = column();
  }

  /** Every domain must have a zone. */
  *reduce(given: Domain[]): Task<Reduced> {
    const domains = given.slice();
    let lost = 0;
    for (let isChanged = true; isChanged; ) {
      for (const [k, domain] of domains.entries()) {
        if (!this.sifted.has(domain)) domains[k] = yield* this.sift(domain);
        if (this.meter.spend(this.markLinks(domains[k]))) yield PAUSE;
      }
      isChanged = false;
      const before = domains.slice();
      for (const [k, domain] of before.entries()) {
        domains[k] = this.dropDecided(domain);
        isChanged ||= domains[k] !== domain;
        if (this.meter.spend(domains[k] === domain ? domain.links.length : 2 * sizeOf(domain))) yield PAUSE;
      }
      for (const { links } of before) for (const { site } of links) lost += this.clear(site);
    }
    const isSettled = ({ links }: Domain): boolean => links.every(({ mark }) => mark === PASSES);
    const settled = domains.filter(isSettled);
    for (const { zones } of settled) lost += zones[0].toll.weight;
    return { lost, settled, parts: this.split(domains.filter((domain) => !isSettled(domain))) };
  }

  /** Drops each zone that fails all that some exact zone does, and has no less toll. */
  private *sift(domain: Domain): Task<Domain> {
    const exact: Zone[] = [];
    const zones: Zone[] = [];
    const rank = ({ failed, toll, extra }: Zone): number =>
      2 * (failed.length + toll.weight) + Math.sign(extra.length);
    markAll(domain.links, -1);
    for (const [k, zone] of [...domain.zones].sort((a, b) => rank(a) - rank(b)).entries()) {
      markAll(zone.failed, k);
      if (this.meter.spend(zone.failed.length + 4 * exact.length + 20)) yield PAUSE;
      if (exact.some(({ failed, toll }) => toll.weight <= zone.toll.weight && isMarked(failed, k))) continue;
      if (zone.extra.length === 0) exact.push(zone);
      zones.push(zone.extra.length === 0 && zone.open.length > 0 ? { ...zone, open: [] } : zone);
    }
    const sifted = { ...domain, zones };
    this.sifted.add(sifted);
    return sifted;
  }

  /** Marks a domain's links, and adds them to the counts. Returns the steps taken. */
  private markLinks(domain: Domain): number {
    const { links, zones } = domain;
    markAll(links, 0);
    for (const { failed, open } of zones) {
      for (let k = 0; k < failed.length; k++) failed[k].mark++;
      markAll(open, -zones.length);
    }
    for (const link of links) {
      link.mark = link.mark === zones.length ? FAILS : link.mark === 0 ? PASSES : VARIES;
      this.counts[0][link.site]++;
      if (link.mark !== VARIES) this.counts[link.mark][link.site]++;
    }
    return sizeOf(domain);
  }

  /** A link that passes stays unless its site is lost, since later samples must pass it too. */
  private dropDecided(domain: Domain): Domain {
    const { counts } = this;
    const { loss } = this.contest;
    const matters = ({ site, mark }: Link): boolean => {
      const quorum = loss.quorum(counts[0][site]);
      if (mark === FAILS || counts[FAILS][site] >= quorum) return false;
      return mark === PASSES || counts[0][site] - counts[PASSES][site] >= quorum;
    };
    const links = domain.links.filter(matters);
    if (links.length === domain.links.length) return domain;
    markAll(domain.links, 0);
    markAll(links, VARIES);
    const keep = (some: Link[]): Link[] => some.filter(({ mark }) => mark === VARIES);
    const zones = domain.zones.map(({ failed, toll, open, extra, sample, stalls }) => {
      return { failed: keep(failed), toll, open: keep(open), extra: keep(extra), sample, stalls };
    });
    return { host: domain.host, links, zones };
  }

  /** Resets a site's counts, and returns its weight if they say that it is lost. */
  private clear(site: number): number {
    const { counts } = this;
    const { loss, weights } = this.contest;
    const isLost = counts[0][site] > 0 && counts[FAILS][site] >= loss.quorum(counts[0][site]);
    counts[0][site] = counts[FAILS][site] = counts[PASSES][site] = 0;
    return isLost ? weights[site] : 0;
  }

  /** Union-find over the links that vary. */
  private split(domains: Domain[]): Domain[][] {
    const { holders } = this;
    const parents = domains.map((_, k) => k);
    const rootOf = (start: number): number => {
      let k = start;
      for (; parents[k] !== k; k = parents[k]) parents[k] = parents[parents[k]];
      return k;
    };
    for (const [k, { links }] of domains.entries()) {
      for (const { site, mark } of links) {
        if (mark !== VARIES) continue;
        if (holders[site] > 0) parents[rootOf(k)] = rootOf(holders[site] - 1);
        holders[site] = k + 1;
      }
    }
    const parts = domains.map((): Domain[] => []);
    for (const [k, domain] of domains.entries()) {
      parts[rootOf(k)].push(domain);
      for (const { site } of domain.links) holders[site] = 0;
    }
    return parts.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length);
  }
}

/** The length of all its lists, and something for each zone itself. */
export function sizeOf({ links, zones }: Domain): number {
  return zones.reduce((sum, { failed, open }) => sum + failed.length + open.length + 20, links.length);
}

function markAll(links: Link[], mark: number): void {
  for (let k = 0; k < links.length; k++) links[k].mark = mark;
}

/** From the end, where the links that tell neighboring zones apart are. */
function isMarked(links: Link[], mark: number): boolean {
  for (let k = links.length - 1; k >= 0; k--) if (links[k].mark !== mark) return false;
  return true;
}
