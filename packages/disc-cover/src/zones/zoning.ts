// The geometry of a contest. A host's disc is divided into zones, and a zone is known by the sites that all its spots
// fail. It starts as a tile, and is quartered for as long as that decides sites. Ties never yield to that, so it then
// takes one undecided site at a time: either the spot fails it, or `seek` must find one that does not.
import type { Discs, Tile, Tiling } from "@discgeom/spaces/internal";
import type { Task } from "../task";
import type { Contest, Entrant } from "./contest";
import { type Meter, PAUSE } from "./meter";
import * as tuning from "./tuning";

/** A host and one of its sites. */
export interface Link {
  readonly site: number;
  readonly weight: number;
  /** Whether no other host has this site. */
  readonly isPrivate: boolean;
  /** What the host pays in the Lagrangian bound if it fails the site. */
  price: number;
  /** Scratch space for one pass over a host's zones. */
  mark: number;
}

/** Some spots of a host, and a sample. Neither fails any link but those listed. */
export interface Zone {
  /** Every spot fails these. */
  failed: Link[];
  /** And these private ones, whose weight is all that the search needs. */
  toll: Toll;
  /** Some spots may fail these. */
  open: Link[];
  /** The open links that the sample fails. If there are none, no spot of the zone is better, and the zone is exact. */
  extra: Link[];
  /** One point, or a tile for the spot nearest to its middle. */
  sample: Discs | Tile;
  /** The splits in a row that decided no link. Infinite once the zone is no longer a whole tile. */
  stalls: number;
}

/** A list of links that shares its tail with the zone that it was split from. */
interface Toll {
  weight: number;
  links: Link[];
  tail?: Toll;
}

/** What becomes of the links that were open in a zone, in a piece of it. */
type Decided = Pick<Zone, "failed" | "open" | "extra">;

/** Links between chances to pause. */
const BATCH = 2048;

const NO_TOLL: Toll = { weight: 0, links: [] };

/** The zones that a host may still pick. */
export interface Domain {
  host: number;
  links: Link[];
  zones: Zone[];
}

export class Zoning {
  /** The least level that any proof has used. They all hold for any limit from the contest's up to this. */
  weakest = Infinity;
  private readonly contest: Contest;
  private readonly meter: Meter;
  private readonly tiling: Tiling;
  private readonly hostCounts: Int32Array;
  private readonly spot: Discs;
  /** The host in hand as a set of its own, in which one point can be placed. */
  private present: { host: number; disc: Discs } | undefined;

  constructor(contest: Contest, entrants: Entrant[], meter: Meter) {
    this.contest = contest;
    this.meter = meter;
    this.hostCounts = new Int32Array(contest.weights.length);
    for (const { sites } of entrants) for (const site of sites) this.hostCounts[site]++;
    this.tiling = contest.space.tiling(contest.hosts);
    this.spot = contest.space.placer.createPoints(1);
  }

  /** Zones that cover a host. One has its present point as the sample. */
  *begin({ host, sites }: Entrant, points: Discs): Task<Domain> {
    const links = sites.map((site) => ({
      site,
      weight: this.contest.weights[site],
      isPrivate: this.hostCounts[site] === 1,
      price: 0,
      mark: 0,
    }));
    const sample = this.contest.space.metric.select(points, [host]);
    const whole = { failed: [], toll: NO_TOLL, open: links, extra: [], sample, stalls: 0 };
    const failed = yield* this.failedAt(sample, links);
    if (links.length <= tuning.FEW_LINKS)
      return yield* this.decideAll({ host, links, zones: [{ ...whole, extra: failed }] });
    const present = this.piece(whole, { failed, open: [], extra: [] }, sample, Infinity);
    return { host, links, zones: [present, ...(yield* this.narrow(host, whole, this.tiling.cover(host)))] };
  }

  /**
   * Zones that hold all the spots of one that is not exact. Many tiles along a ridge are tied on the same links, and
   * the first stands for all. `ties` has those seen so far among the domain's zones.
   */
  *refine(domain: Domain, zone: Zone, ties: Set<string>): Task<Zone[]> {
    if (this.isTied(domain, zone)) {
      const key = `${zone.open.map(({ site }) => site)};${passedBy(domain, zone)}`;
      if (this.meter.spend(20 * domain.links.length)) yield PAUSE;
      if (ties.has(key)) return [];
      ties.add(key);
      return yield* this.decideOne(domain, zone);
    }
    const tiles = this.tiling.split(domain.host, zone.sample as Tile);
    // In so small a tile the sample fails the open links only by a rounding.
    return tiles ? yield* this.narrow(domain.host, zone, tiles) : [{ ...zone, open: [], extra: [] }];
  }

  /** Moves a host's point to the sample of a zone. */
  place(points: Discs, host: number, { sample }: Zone): void {
    this.contest.space.placer.copyPoint(points, host, this.locate(host, sample), 0);
  }

  /** A sample as one point, which the next call may overwrite. A tile is entered. */
  private locate(host: number, sample: Zone["sample"]): Discs {
    if (!("half" in sample)) return sample;
    const { space, hosts } = this.contest;
    if (this.present?.host !== host) this.present = { host, disc: space.metric.select(hosts, [host]) };
    this.tiling.enter(host, sample);
    space.placer.placeNear(this.spot, this.present.disc, 0, this.tiling.middle, 0);
    return this.spot;
  }

  /** The pieces of a zone in some tiles. */
  private *narrow(host: number, zone: Zone, tiles: Tile[]): Task<Zone[]> {
    const pieces: Zone[] = [];
    for (const tile of tiles) {
      this.locate(host, tile);
      const decided: Decided = { failed: [], open: [], extra: [] };
      for (let from = 0; from < zone.open.length; from += BATCH) {
        const to = Math.min(from + BATCH, zone.open.length);
        for (let k = from; k < to; k++) this.decideInTile(zone.open[k], decided);
        if (this.meter.spend(tuning.zoneSteps(to - from) + zone.failed.length)) yield PAUSE;
      }
      pieces.push(
        this.piece(zone, decided, tile, decided.open.length === zone.open.length ? zone.stalls + 1 : 0),
      );
    }
    return pieces;
  }

  private decideInTile(link: Link, decided: Decided): void {
    const { sites, sense, limit } = this.contest;
    const { least, most } = this.tiling.span(sites, link.site);
    const r = sites.r[link.site];
    const rounding = Number.EPSILON * (most + r);
    const lowest = (sense > 0 ? least : -most) - r - rounding;
    if (lowest > limit) {
      decided.failed.push(link);
      this.weakest = Math.min(this.weakest, lowest);
    } else if ((sense > 0 ? most : -least) - r + rounding > limit) {
      decided.open.push(link);
      if (this.levelAt(this.spot, link) > limit) decided.extra.push(link);
    }
  }

  private piece(
    whole: Zone,
    { failed: added, open, extra }: Decided,
    sample: Zone["sample"],
    stalls: number,
  ): Zone {
    const failed = whole.failed.slice();
    const toll: Toll = { weight: whole.toll.weight, links: [], tail: whole.toll };
    for (const link of added) {
      (link.isPrivate ? toll.links : failed).push(link);
      if (link.isPrivate) toll.weight += link.weight;
    }
    return { failed, toll: toll.links.length > 0 ? toll : whole.toll, open, extra, sample, stalls };
  }

  /** Whether smaller tiles have stopped deciding links, and only a few are open. Once tiles abound, near copies count as one. */
  private isTied({ host, zones }: Domain, { open, sample, stalls }: Zone): boolean {
    if (stalls === Infinity) return true;
    if (stalls < tuning.STALLS) return false;
    if (zones.length < tuning.MANY_ZONES) return open.length <= tuning.FEW_OPEN;
    const { space, sites } = this.contest;
    const near = tuning.NEAR_COPY * this.tiling.enter(host, sample as Tile);
    const distinct: number[] = [];
    for (const { site } of open) {
      if (distinct.some((other) => space.metric.isWithin(sites, site, sites, other, near))) continue;
      if (distinct.push(site) > tuning.FEW_OPEN) return false;
    }
    return true;
  }

  /** Makes all zones exact, a link at a time. */
  private *decideAll(domain: Domain): Task<Domain> {
    const zones: Zone[] = [];
    const queue = domain.zones.slice();
    for (const zone of queue) {
      if (zone.extra.length === 0) zones.push(zone);
      else queue.push(...(yield* this.decideOne(domain, zone)));
    }
    return { ...domain, zones };
  }

  /** The spots that fail the link that the sample fails worst, and those that do not, unless there are none. */
  private *decideOne(domain: Domain, zone: Zone): Task<Zone[]> {
    const spot = this.locate(domain.host, zone.sample);
    const link = zone.extra.reduce((worst, other) =>
      this.levelAt(spot, other) > this.levelAt(spot, worst) ? other : worst,
    );
    const extra = zone.extra.filter((other) => other !== link);
    const open = zone.open.filter((other) => other !== link);
    const failing = this.piece(zone, { failed: [link], open, extra }, zone.sample, Infinity);
    const found = yield* this.contest.seek(domain.host, [...passedBy(domain, zone), link.site]);
    if (this.meter.spend(tuning.seekSteps(domain.links.length))) yield PAUSE;
    if ("level" in found) {
      this.weakest = Math.min(this.weakest, found.level);
      return [failing];
    }
    const decided = { failed: [], open, extra: yield* this.failedAt(found.spot, open) };
    return [failing, this.piece(zone, decided, found.spot, Infinity)];
  }

  private *failedAt(spot: Discs, links: Link[]): Task<Link[]> {
    const failed: Link[] = [];
    for (const link of links) {
      if (this.levelAt(spot, link) > this.contest.limit) failed.push(link);
      if (this.meter.spend(5)) yield PAUSE;
    }
    return failed;
  }

  private levelAt(spot: Discs, { site }: Link): number {
    const { space, sites, sense } = this.contest;
    return sense * space.metric.distance(spot, 0, sites, site) - sites.r[site];
  }
}

/** The sites that no spot of a zone fails. */
function passedBy({ links }: Domain, zone: Zone): number[] {
  const others = new Set(zone.failed.concat(zone.open));
  for (let toll: Toll | undefined = zone.toll; toll; toll = toll.tail)
    for (const link of toll.links) others.add(link);
  return links.filter((link) => !others.has(link)).map(({ site }) => site);
}
