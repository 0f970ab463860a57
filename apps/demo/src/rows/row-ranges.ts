import type { Balls } from "@discgeom/plot/internal";
import { perPoint } from "@discgeom/solver";
import { type DiscRef, roles, type Scene, type Side, sides } from "../scene/scene";

export const measures = ["min", "centers", "max"] as const;
export type Measure = (typeof measures)[number];

/** A row's distance to the other set: the least, between centers, and the greatest. */
export type RowRange = DiscRef & Record<Measure, number>;

/** The rows from one rank to another, counted from 1: the first of them, and the span of all their ranges. */
export interface Band extends DiscRef {
  first: number;
  last: number;
  min: number;
  max: number;
}

export interface RowRanges {
  /** For each set that is measured from. */
  all: Partial<Record<Side, Record<Measure, Float64Array>>>;
  /** The rows that are among the worst by any measure. */
  worst: RowRange[];
  /** Every row, ranked by its maximum. */
  bands: Band[];
}

export const worstCount: number = 25;
// Each band of the chart reaches this much further than the one before, so the first ranks have one each.
const bandGrowth: number = 1.04;

function rangesOf(from: Balls, to: Balls, { origin: { space } }: Scene): Record<Measure, Float64Array> {
  const centers = (discs: Balls): Balls => ({ ...discs, r: new Float64Array(discs.x.length) });
  const { min, max } = perPoint(from, to, { space });
  return { min, max, centers: perPoint(centers(from), centers(to), { space }).min };
}

/** The positions of the `count` largest values, and of no more where they tie. */
function largest(values: Float64Array, count: number): number[] {
  const least = values.toSorted()[Math.max(0, values.length - count)];
  const [above, tied]: number[][] = [[], []];
  for (let k = 0; k < values.length; k++) {
    if (values[k] > least) above.push(k);
    else if (values[k] === least && tied.length < count) tied.push(k);
  }
  return [...above, ...tied].slice(0, count);
}

/** Each row's own range, as `--per-point` gives it. */
export function rowRanges(scene: Scene): RowRanges {
  const measured = scene.direction === "both" ? sides : roles(scene.direction).slice(0, 1);
  const parts = measured.map((side) => rangesOf(scene[side], scene[side === "p" ? "q" : "p"], scene));
  const firstSize = parts[0].max.length;
  const [min, centers, max] = measures.map((measure): Float64Array => {
    const joined = new Float64Array(firstSize + (parts[1]?.max.length ?? 0));
    for (const [k, part] of parts.entries()) joined.set(part[measure], k * firstSize);
    return joined;
  });
  const refAt = (k: number): DiscRef =>
    k < firstSize ? { side: measured[0], index: k } : { side: measured[1], index: k - firstSize };

  const order = Uint32Array.from(max.keys()).sort((a, b) => max[b] - max[a] || a - b);
  const bands: Band[] = [];
  for (let first = 1; first <= order.length; ) {
    const last = Math.min(order.length, Math.floor(first * bandGrowth));
    const least = order.subarray(first - 1, last).reduce((low, k) => Math.min(low, min[k]), Infinity);
    bands.push({ ...refAt(order[first - 1]), first, last, min: least, max: max[order[first - 1]] });
    first = last + 1;
  }
  const worst = new Set([max, centers, min].flatMap((values) => largest(values, worstCount)));
  return {
    all: Object.fromEntries(measured.map((side, k) => [side, parts[k]])),
    worst: [...worst].map((k) => ({ ...refAt(k), min: min[k], centers: centers[k], max: max[k] })),
    bands,
  };
}
