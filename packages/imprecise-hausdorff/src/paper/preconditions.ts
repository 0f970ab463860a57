import { compareDistance, DiscGeomError, type DiscIndex } from "@discgeom/geom-primitives";

/** Refuses a set in which any disc has a radius, naming the first. */
export function requirePrecise(index: DiscIndex, set: string, method: string): void {
  if (index.bounds.maxR === 0) return;
  const { r } = index.sorted;
  let first = r.findIndex((radius) => radius > 0);
  for (let k = first; k < r.length; k++) {
    if (r[k] > 0 && index.inputIndex(k) < index.inputIndex(first)) first = k;
  }
  const at = index.inputIndex(first);
  const message = `${method} needs precise points in ${set}, but ${set}[${at}].r is ${r[first]}`;
  throw new DiscGeomError("PRECONDITION", message, {
    set,
    index: at,
    field: "r",
    value: r[first],
    precondition: "precise",
  });
}

/** Refuses a set whose radii differ, naming its first disc and the first that differs from it. */
export function requireEqualRadii(index: DiscIndex, set: string, method: string): void {
  if (index.bounds.minR === index.bounds.maxR) return;
  const r = index.toInputOrder({ x: index.sorted.r, y: index.sorted.r }).x;
  const at = r.findIndex((radius) => radius !== r[0]);
  const message = `${method} needs discs of one radius in ${set}, but ${set}[0].r is ${r[0]} and ${set}[${at}].r is ${r[at]}`;
  throw new DiscGeomError("PRECONDITION", message, {
    set,
    indices: [0, at],
    field: "r",
    value: r[at],
    precondition: "equalRadii",
  });
}

/**
 * Refuses a set in which two discs overlap, naming them. Discs may touch, and since touching rarely survives
 * rounding, they may overlap by a few ulps of their coordinates.
 */
export function requireDisjoint(index: DiscIndex, set: string, method: string): void {
  const { x, y, r } = index.sorted;
  const sorted = index.inSortedOrder();
  const near = new Int32Array(index.size);
  for (let i = 0; i < x.length; i++) {
    // A point inside a disc is found from that disc.
    if (r[i] === 0) continue;
    const count = sorted.within(x[i], y[i], -1, r[i], near);
    for (let k = 0; k < count; k++) {
      const j = near[k];
      const ulps = 4 * Number.EPSILON * (Math.abs(x[i]) + Math.abs(y[i]) + r[i] + r[j]);
      const slack = Math.min(ulps, 1e-4 * Math.min(r[i], r[j]));
      if (i === j || compareDistance(x[i], y[i], x[j], y[j], r[i], r[j] - slack) >= 0) continue;
      const indices = index.inputIndices([i, j]);
      const depth = r[i] + r[j] - Math.hypot(x[i] - x[j], y[i] - y[j]);
      const pair = `${set}[${indices[0]}] and ${set}[${indices[1]}]`;
      const message = `${method} needs disjoint discs in ${set}, but ${pair} overlap by ${Number(depth.toPrecision(3))}`;
      throw new DiscGeomError("PRECONDITION", message, { set, indices, precondition: "disjoint" });
    }
  }
}
