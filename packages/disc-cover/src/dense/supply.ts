// Which cells each host may take. Cells are gathered in patches, and a host that may take one cell of a patch counts
// as able to take any. That errs toward the hosts, as a lower bound must.
import { ANYWHERE, CENTER, NEAR_SIDE } from "@discgeom/spaces/internal";
import type { Instance } from "../instance";
import type { Task } from "../task";
import type { CellTable } from "./cell-table";
import { Pace } from "./pace";
import { MAX_LINKS, OWN_OVERLAP, OWN_RADIUS, PATCH_SHARE } from "./tuning";

/** Hosts that may take the cells of the same patches. */
export interface Team {
  size: number;
  patches: Int32Array;
}

/** Whatever rows a host's point serves are all in one cell of one of its team's patches. */
export interface Supply {
  /** For each cell, its patch. */
  patchOf: Int32Array;
  /** For each patch, the host that its cells lie in, or ANYWHERE. */
  owners: number[];
  teams: Team[];
}

/** Fills an empty table, and says who may take its cells. Undefined if there are too many. */
export type Supplier = (instance: Instance, table: CellTable) => Task<Supply | undefined>;

/** The hosts that reach any of some rows of a table. */
export function* hostsReaching(
  { hosts }: Instance,
  { rows: { discs }, growth }: CellTable,
  rows: Iterable<number>,
): Task<number[]> {
  const pool = hosts.pool();
  const near = new Int32Array(1024);
  const pace = new Pace();
  const found: number[] = [];
  for (const row of rows) {
    for (let count = near.length; count === near.length; ) {
      count = pool.takeWithin(discs, row, discs.r[row] + growth, near);
      for (let k = 0; k < count; k++) found.push(near[k]);
      if (pace.add(0.5 + count / 16)) yield pace.take();
    }
  }
  return found;
}

/** A {@link Supplier} that lets the hosts go anywhere. */
export function* pooledSupply(instance: Instance, table: CellTable): Task<Supply | undefined> {
  if (!(yield* table.listAnywhere())) return undefined;
  const { length: size } = yield* hostsReaching(instance, table, table.rows.discs.r.keys());
  return {
    patchOf: new Int32Array(table.size),
    owners: [ANYWHERE],
    teams: [{ size, patches: Int32Array.of(0) }],
  };
}

/** A {@link Supplier} that gives each small host cells of its own. The large ones share those that lie near them. */
export function* confinedSupply(instance: Instance, table: CellTable): Task<Supply | undefined> {
  const hosts = yield* hostsReaching(instance, table, table.rows.discs.r.keys());
  const small = yield* smallHosts(instance, table, hosts);
  const large = hosts.filter((host) => !small.has(host));
  if (large.length > 0 && !(yield* table.listAnywhere())) return undefined;
  const shared = yield* shareCells(instance, table, large);
  const { owners, teams } = shared;
  const ends = [table.size];
  for (const [host, rows] of small) {
    if (!(yield* table.list(rows, host))) return undefined;
    teams.push({ size: 1, patches: Int32Array.of(owners.push(host) - 1) });
    ends.push(table.size);
  }
  const patchOf = new Int32Array(table.size);
  patchOf.set(shared.patchOf);
  for (let k = 0; k < small.size; k++) patchOf.fill(owners.length - small.size + k, ends[k], ends[k + 1]);
  return { patchOf, owners, teams };
}

/** The smallest hosts, as many as are cheap to list cells for, with the rows that each reaches. */
function* smallHosts(
  instance: Instance,
  { rows, growth }: CellTable,
  hosts: number[],
): Task<Map<number, Int32Array>> {
  const { discs } = instance.hosts;
  const small = new Map<number, Int32Array>();
  const near = new Int32Array(rows.size);
  const pace = new Pace();
  let room = OWN_OVERLAP * rows.size;
  for (const host of hosts
    .filter((j) => discs.r[j] <= OWN_RADIUS * growth)
    .sort((a, b) => discs.r[a] - discs.r[b])) {
    const count = rows.within(discs, host, NEAR_SIDE, discs.r[host] + growth, near);
    room -= count + 1;
    if (room < 0) break;
    small.set(host, near.slice(0, count).sort());
    if (pace.add(2 + count / 8)) yield pace.take();
  }
  return small;
}

/** Links hosts to the cells that are in the table so far, by the finest patches that leave few enough links. */
function* shareCells(instance: Instance, table: CellTable, hosts: number[]): Task<Supply> {
  if (hosts.length === 0) return { patchOf: new Int32Array(0), owners: [], teams: [] };
  const radii = Float64Array.from(hosts, (host) => instance.hosts.discs.r[host]).sort();
  for (
    let width = Math.max(PATCH_SHARE * radii[radii.length >> 2], table.growth, Number.MIN_VALUE);
    ;
    width *= 2
  ) {
    const patches = yield* gather(instance, table, width);
    const teams = yield* link(instance, table, hosts, patches);
    if (teams) return { patchOf: patches.patchOf, owners: patches.centers.map(() => ANYWHERE), teams };
  }
}

interface Patches {
  patchOf: Int32Array;
  /** For each patch, a row, and a distance from its center within which all rows of the patch's cells lie. */
  centers: number[];
  extents: Float64Array;
}

/** Clusters the rows, and puts each cell in the patch of its first row. */
function* gather({ space: { metric } }: Instance, table: CellTable, width: number): Task<Patches> {
  const { rows, starts, entries } = table;
  const { discs } = rows;
  const clusterOf = new Int32Array(rows.size).fill(-1);
  const near = new Int32Array(rows.size);
  const centers: number[] = [];
  const pace = new Pace();
  for (let row = 0; row < rows.size; row++) {
    if (clusterOf[row] >= 0) continue;
    const count = rows.within(discs, row, CENTER, width, near);
    for (let k = 0; k < count; k++) if (clusterOf[near[k]] < 0) clusterOf[near[k]] = centers.length;
    clusterOf[row] = centers.push(row) - 1;
    if (pace.add(1 + count / 16)) yield pace.take();
  }
  const patchOf = new Int32Array(table.size);
  const extents = new Float64Array(centers.length);
  const measuredFor = new Int32Array(rows.size).fill(-1);
  for (let cell = 0; cell < table.size; cell++) {
    const patch = clusterOf[entries[starts[cell]]];
    patchOf[cell] = patch;
    for (let k = starts[cell]; k < starts[cell + 1]; k++) {
      const row = entries[k];
      if (measuredFor[row] === patch) continue;
      measuredFor[row] = patch;
      extents[patch] = Math.max(
        extents[patch],
        metric.distance(discs, centers[patch], discs, row) + discs.r[row],
      );
    }
    if (pace.add((starts[cell + 1] - starts[cell]) / 50)) yield pace.take();
  }
  return { patchOf, centers, extents };
}

/** By the triangle inequality, a host that serves a row of a patch is near its center. Undefined for too many links. */
function* link(
  instance: Instance,
  { rows, growth }: CellTable,
  hosts: number[],
  { centers, extents }: Patches,
): Task<Team[] | undefined> {
  const links = new Map(hosts.map((host): [number, number[]] => [host, []]));
  const near = new Int32Array(instance.hosts.size);
  const pace = new Pace();
  let room = MAX_LINKS + 4 * near.length;
  for (const [patch, center] of centers.entries()) {
    // The extent has a rounding of its own.
    const reach = extents[patch] + growth + instance.precision.gap;
    const count = instance.hosts.within(rows.discs, center, NEAR_SIDE, reach, near);
    room -= count;
    if (room < 0) return undefined;
    for (let k = 0; k < count; k++) links.get(near[k])?.push(patch);
    if (pace.add(1 + count / 8)) yield pace.take();
  }
  const teams = new Map<string, Team>();
  for (const patches of links.values()) {
    const key = patches.join();
    const team = teams.get(key) ?? { size: 0, patches: Int32Array.from(patches) };
    team.size++;
    teams.set(key, team);
    if (pace.add(1 + patches.length / 8)) yield pace.take();
  }
  return [...teams.values()];
}
