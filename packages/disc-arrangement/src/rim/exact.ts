import { type DiscSet, exactIntegers } from "@discgeom/geom-primitives";

/**
 * A point on a circle around the origin, in integers: one end of the chord 2 d·p = k.
 * It is p = (k d + side √root d⊥) / (2 |d|²), where d⊥ is d turned left.
 */
export interface ChordEnd {
  dx: bigint;
  dy: bigint;
  k: bigint;
  /** The circle's radius, which tells the scale of the integers. */
  r: bigint;
  /** |d|². */
  norm: bigint;
  /** 4 |d|² r² − k², which is 0 where the line only touches. */
  root: bigint;
  /** 1 to the left of d and −1 to its right. */
  side: number;
}

/** The sign of an integer. */
export function sign(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

/** The sign of a + b √root. */
export function signWithRoot(a: bigint, b: bigint, root: bigint): number {
  const first = sign(a);
  const second = root === 0n ? 0 : sign(b);
  if (first * second >= 0) return first || second;
  return first * sign(a * a - b * b * root);
}

/** An end of the chord 2 d·p = k on the circle of radius r. */
export function chordEnd(r: bigint, dx: bigint, dy: bigint, k: bigint, side: number): ChordEnd {
  const norm = dx * dx + dy * dy;
  return { dx, dy, k, r, norm, root: 4n * norm * r * r - k * k, side };
}

/** Where the circle of radius r around the origin meets that of radius s around d. */
export function crossingEnd(r: bigint, dx: bigint, dy: bigint, s: bigint, side: number): ChordEnd {
  return chordEnd(r, dx, dy, dx * dx + dy * dy + r * r - s * s, side);
}

/** Where circle i meets circle j, measured from i's center. */
export function exactCrossing({ x, y, r }: DiscSet, i: number, j: number, side: number): ChordEnd {
  const v = exactIntegers([x[i], y[i], r[i], x[j], y[j], r[j]]);
  return crossingEnd(v[2], v[3] - v[0], v[4] - v[1], v[5], side);
}

/** Where circle i meets circles j and k, on one scale. */
export function exactCrossings(
  { x, y, r }: DiscSet,
  i: number,
  j: number,
  sideJ: number,
  k: number,
  sideK: number,
): [ChordEnd, ChordEnd] {
  const v = exactIntegers([x[i], y[i], r[i], x[j], y[j], r[j], x[k], y[k], r[k]]);
  return [
    crossingEnd(v[2], v[3] - v[0], v[4] - v[1], v[5], sideJ),
    crossingEnd(v[2], v[6] - v[0], v[7] - v[1], v[8], sideK),
  ];
}

/** The sign of a p.x + b p.y + c. Every predicate on a point of a circle reduces to this. */
export function linearSign(p: ChordEnd, a: bigint, b: bigint, c: bigint): number {
  const across = b * p.dx - a * p.dy;
  return signWithRoot(p.k * (a * p.dx + b * p.dy) + 2n * p.norm * c, p.side > 0 ? across : -across, p.root);
}

/** The sign of (a − p) × (b − p). */
export function turnSign(p: ChordEnd, ax: bigint, ay: bigint, bx: bigint, by: bigint): number {
  return linearSign(p, ay - by, bx - ax, ax * by - ay * bx);
}

/** 1 if p is counterclockwise of q, −1 if clockwise, 0 if equal. They must be less than 90° apart on one circle, but each may have its own scale. */
export function compareClose(p: ChordEnd, q: ChordEnd): number {
  const side = linearSign(p, -q.dy, q.dx, 0n);
  // On opposite sides of q's axis, both points are near the same end of it.
  if (side * q.side < 0) return side * sign(q.k);
  // The radii differ by a power of two, which brings q's chord to p's scale.
  const [up, down] = p.r < q.r ? [1n, q.r / p.r] : [p.r === q.r ? 1n : p.r / q.r, 1n];
  return -q.side * linearSign(p, 2n * down * q.dx, 2n * down * q.dy, -up * q.k);
}

/** √(a / b) for 0 ≤ a ≤ b, to two roundings and 2⁻⁶⁴. */
export function rootOfRatio(a: bigint, b: bigint): number {
  return Math.sqrt(Number((a << 128n) / b)) * 2 ** -64;
}
