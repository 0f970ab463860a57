import type { Point, PointSet } from "@discgeom/geom-primitives";
import type { Chart } from "./chart";
import { type Balls, ballAt, type Places, type Side, sides } from "./coordinates";
import { element, pixels } from "./markup";
import type { Size } from "./view";

// A picture of the plane has eight layers of each kind. A point takes at most 16 bytes, a disc 95 and a cross 27, so
// the marks stay under 8 · (20,000 · 16 + 3,000 · 95 + 500 · 27) = 4.95 MB. Other layouts take a share of the limits.
const maxPoints: number = 20_000;
const maxDiscs: number = 3_000;
const maxCrosses: number = 500;
const bytesPerDisc: number = 95;

/** Markup for one set in one panel, and whether marks were left out for lack of room. */
export interface Layer {
  markup: string;
  thinned: boolean;
}

/** The width of a point's mark when there is room. */
const fullSize: number = 6.5;
/** Marks are this narrow only in a crowd, where open squares would take up more than their share of it. */
const leastOpenSize: number = 4.5;

/** Dots for P. For Q, squares that are open where there is room, so that a dot in the same place shows through. */
export function pointMarks(side: Side, points: Point[], size: number = fullSize): string {
  const edge = pixels(size + 2);
  const isOpen = side === "q" && size >= leastOpenSize;
  // Some renderers draw no cap on a segment of length 0.
  const shape = isOpen ? `m${-edge / 2} ${-edge / 2}h${edge}v${edge}h${-edge}z` : "h.01";
  return element("path", {
    class: `points ${side}`,
    // A square looks larger than a dot of the same width.
    "stroke-width": isOpen ? 1.3 : side === "q" ? size * 0.85 : size,
    d: points.map(({ x, y }) => `M${pixels(x)} ${pixels(y)}${shape}`).join(""),
  });
}

export function crossMarks(path: string): string {
  return element("path", { class: "left-out", d: path });
}

export function crossPath({ x, y }: Point): string {
  return `M${pixels(x - 5)} ${pixels(y - 5)}l10 10m0-10l-10 10`;
}

export function circlePath({ x, y }: Point, radius: number): string {
  const r = pixels(radius);
  return `M${pixels(x - r)} ${pixels(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

function inside({ x, y }: PointSet, { width, height }: Size): (index: number) => boolean {
  return (i) => x[i] >= 0 && x[i] <= width && y[i] >= 0 && y[i] <= height;
}

/**
 * The points of both sets, shuffled together like two packs of cards, so that neither is on top. Batches grow from
 * the top down, which keeps them few and shows both colors however deep the pile is.
 */
export function pointLayer(placement: Record<Side, Places>, chart: Chart, share: number): Layer {
  const packs = sides.map((side) => {
    const at = chart.toPixels(placement[side]);
    const { kept, thinned } = thin(at, inside(at, chart.view), chart.view, maxPoints * share);
    // Files are often sorted by place. Multiples of the golden ratio spread each batch over the whole file.
    const rank = (index: number): number => (index * 0.6180339887498949) % 1;
    const points = Array.from(
      kept.sort((i, j) => rank(i) - rank(j)),
      (i) => ({ x: at.x[i], y: at.y[i] }),
    );
    return { side, points, thinned };
  });
  // Larger marks would make a set seem the more numerous, so only one that is far smaller gets them.
  const total = packs[0].points.length + packs[1].points.length;
  const sizeFor = (count: number): number =>
    Math.max(1.4, Math.min(fullSize, 60 / Math.sqrt(Math.min(total, 4 * count))));
  const batches: string[] = [];
  for (let start = 0; packs.some(({ points }) => start < points.length); ) {
    const end = Math.ceil(1.2 * start) + 4;
    for (const { side, points } of packs) {
      if (start < points.length)
        batches.push(pointMarks(side, points.slice(start, end), sizeFor(points.length)));
    }
    start = end;
  }
  return { markup: batches.reverse().join(""), thinned: packs.some((pack) => pack.thinned) };
}

/** A cross on each of the points that a percentile leaves out. */
export function crossLayer(points: Places, indices: number[], chart: Chart, share: number): Layer {
  const pick = (column: Float64Array): Float64Array => Float64Array.from(indices, (i) => column[i]);
  const at = chart.toPixels({ x: pick(points.x), y: pick(points.y), z: points.z && pick(points.z) });
  const { kept, thinned } = thin(at, inside(at, chart.view), chart.view, maxCrosses * share);
  const path = Array.from(kept, (i) => crossPath({ x: at.x[i], y: at.y[i] })).join("");
  return { markup: path === "" ? "" : crossMarks(path), thinned };
}

export function discLayer(discs: Balls, side: Side, chart: Chart, share: number): Layer {
  const [centers, visible] = [chart.toPixels(discs), chart.showsRim(discs)];
  // On a map of the world a circle is a polygon of any length, so fewer may fit.
  for (let limit = maxDiscs * share; ; ) {
    const { kept, thinned } = thin(centers, visible, chart.view, limit);
    // One path, since a pile of faint circles would add up to a solid color.
    const d = Array.from(kept, (i) => chart.circle(ballAt(discs, i))).join("");
    const excess = d.length / (maxDiscs * share * bytesPerDisc);
    if (excess <= 1) {
      const attributes = { class: `discs ${side}${kept.length > 200 ? " crowded" : ""}`, d };
      return { markup: d === "" ? "" : element("path", attributes), thinned };
    }
    limit = (0.9 * kept.length) / excess;
  }
}

/** Keeps one mark per cell of the finest grid that meets the limit, so that a lone outlier always stays. */
function thin(
  at: PointSet,
  visible: (index: number) => boolean,
  { width, height }: Size,
  limit: number,
): { kept: Int32Array; thinned: boolean } {
  const indices = new Int32Array(at.x.length);
  let count = 0;
  for (let i = 0; i < indices.length; i++) if (visible(i)) indices[count++] = i;
  const thinned = count > limit;
  for (let cell = 1; count > limit; cell *= 1.25) {
    const columns = Math.ceil(width / cell);
    const rows = Math.ceil(height / cell);
    const taken = new Uint8Array(columns * rows);
    let keptCount = 0;
    for (let k = 0; k < count; k++) {
      const i = indices[k];
      const column = Math.max(0, Math.min(columns - 1, Math.floor(at.x[i] / cell)));
      const row = Math.max(0, Math.min(rows - 1, Math.floor(at.y[i] / cell)));
      if (taken[row * columns + column] === 0) indices[keptCount++] = i;
      taken[row * columns + column] = 1;
    }
    count = keptCount;
  }
  return { kept: indices.subarray(0, count), thinned };
}
