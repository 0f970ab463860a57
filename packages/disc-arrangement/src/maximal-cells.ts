import {
  compareDistance,
  type Disc,
  type DiscSet,
  type DiscsLike,
  toDiscSet,
} from "@discgeom/geom-primitives";
import { checkOptions, type OptionRule } from "@discgeom/geom-primitives/internal";
import { type Cell, ConvexFaces } from "./convex-faces";

/** Options of {@link maximalCells}. */
export interface MaximalCellsOptions {
  /** Count only the points of this closed disc. Its radius may be 0. Default: the whole plane. */
  within?: Disc;
}

const RULES: Record<string, OptionRule> = {
  within: ["a disc { x, y, r }", (value) => typeof value === "object" && value !== null],
};

/** Inputs up to this size share one workspace, because allocating it would take longer than the search. */
const SHARED_SIZE = 256;
let shared: ConvexFaces | undefined;

/**
 * The sets of closed discs that share a point and to which no disc can be added, each once, with such a
 * point. Every set of discs with a common point is part of one of them. If no disc reaches `within`, or
 * there are no discs, the list is empty.
 *
 * The sets are exact for all finite input. The points are rounded: one can miss a cell that is thinner than
 * about 1e-9 of its discs' radii, though it always lies in `within`.
 *
 * O((n + k) log n) for k pairs of discs that overlap, plus, for each cell, the discs that overlap the
 * smallest disc on its boundary.
 *
 * @throws `DiscGeomError` for bad input.
 */
export function maximalCells(discs: DiscsLike, options: MaximalCellsOptions = {}): Cell[] {
  checkOptions(options, RULES);
  const set = toDiscSet(discs, { allowEmpty: true });
  const host = options.within && toHost(options.within);
  const size = set.x.length + 1;
  shared ??= new ConvexFaces(SHARED_SIZE);
  const faces = size <= SHARED_SIZE ? shared : new ConvexFaces(size);
  const everywhere = load(faces, set, host);
  if (faces.count === 0) {
    return host && everywhere.length > 0 ? [{ x: host.x, y: host.y, discs: new Int32Array(everywhere) }] : [];
  }
  if (host) faces.add(host.x, host.y, host.r, -1);
  const cells = faces.list(host !== undefined, everywhere);
  if (host) for (const cell of cells) pullInside(cell, host);
  return cells;
}

// The step starts at the size of the point's own rounding, which a huge host's radius would swamp.
function pullInside(cell: Cell, host: Disc): void {
  const { x, y } = cell;
  let share = Number.EPSILON * Math.min(1, (Math.abs(x) + Math.abs(y)) / host.r);
  for (; compareDistance(cell.x, cell.y, host.x, host.y, host.r) > 0; share = 2 * share + Number.MIN_VALUE) {
    cell.x = share < 1 ? x + share * (host.x - x) : host.x;
    cell.y = share < 1 ? y + share * (host.y - y) : host.y;
  }
}

function toHost(within: Disc): Disc {
  const { x, y, r } = within;
  if (Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(r) && r >= 0) return { x, y, r };
  const set = toDiscSet([within], { name: "within" });
  return { x: set.x[0], y: set.y[0], r: set.r[0] };
}

/** Loads the discs that cover part of the host, and returns those that cover all of it. */
function load(faces: ConvexFaces, { x, y, r }: DiscSet, host: Disc | undefined): number[] {
  const everywhere: number[] = [];
  faces.count = 0;
  for (let i = 0; i < x.length; i++) {
    if (host && compareDistance(x[i], y[i], host.x, host.y, r[i], host.r) > 0) continue;
    if (host && compareDistance(x[i], y[i], host.x, host.y, r[i], -host.r) <= 0) everywhere.push(i);
    else faces.add(x[i], y[i], r[i], i);
  }
  return everywhere;
}
