// Discs with three Cartesian coordinates, for any space in which a straight line bounds the distance from below.
import type { DiscSet } from "@discgeom/geom-primitives";
import type { Layout } from "@discgeom/geom-primitives/internal";
import type { Discs } from "../seam/metric";

export type XyzDiscs = DiscSet & Discs & { z: Float64Array };

/** How a space's distance relates to the chord, which is the straight distance between stored coordinates. */
export interface Ruler {
  /** True lengths along z are this multiple of the stored ones, at most 1. That turns a chord into the true chord. */
  readonly ratio: number;
  /** No distance is less than this multiple of its true chord, which allows for rounding. */
  readonly leastStretch: number;
  /** From this chord on, the true chord alone is a poor bound, and {@link atLeast} is worth its cost. */
  readonly longChord: number;
  distance(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number;
  /** An estimate that may be far cheaper than the distance, and the most that it is off. */
  roughDistance(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number;
  roughError(a: XyzDiscs, i: number, b: XyzDiscs, j: number): number;
  isWithin(a: XyzDiscs, i: number, b: XyzDiscs, j: number, limit: number): boolean;
  /**
   * A lower bound on the distance from center i of `a` to any center whose chord is at least `chord`, and which is
   * within the chord `spread` of center j of `b`. With no spread it must be the distance itself.
   */
  atLeast(a: XyzDiscs, i: number, b: XyzDiscs, j: number, chord: number, spread: number): number;
  /** No center within this distance has a longer true chord. */
  chordAtMost(distance: number): number;
}

/** The layout of a space that keeps further columns beside x, y, z and r. */
export function xyzLayout<Set extends XyzDiscs>(
  allocate: (count: number) => Set,
  extras: (discs: Set) => Float64Array[],
): Layout<Set> {
  return {
    allocate,
    extras,
    axes: ({ x, y, z }) => [x, y, z],
    writeKeys([x, y, z], { origin: [minX, minY, minZ], scale }, start, end, keys): void {
      for (let i = start; i < end; i++) {
        keys[i] =
          spread(((x[i] - minX) * scale) | 0) |
          (spread(((y[i] - minY) * scale) | 0) << 1) |
          (spread(((z[i] - minZ) * scale) | 0) << 2);
      }
    },
  };
}

/** The discs with the given numbers, in that order. */
export function selectXyz<Set extends XyzDiscs>(
  layout: Layout<Set>,
  discs: Set,
  numbers: ArrayLike<number>,
): Set {
  const selected = layout.allocate(numbers.length);
  const columns = (set: Set): Float64Array[] => [...layout.axes(set), ...layout.extras(set), set.r];
  const from = columns(discs);
  for (const [c, column] of columns(selected).entries()) {
    for (let k = 0; k < numbers.length; k++) column[k] = from[c][numbers[k]];
  }
  return selected;
}

/** Moves bit k to bit 3k, for up to eight bits. */
function spread(value: number): number {
  let bits = (value | (value << 8)) & 0x00f00f;
  bits = (bits | (bits << 4)) & 0x0c30c3;
  return (bits | (bits << 2)) & 0x249249;
}
