import { seededRandom } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { compareExactly, ulp } from "./exact";

/** Discs on a small integer lattice, where ties are everywhere. */
export const latticeDiscs = (maxLength, { span = 6, maxRadius = 3, minLength = 1 } = {}) =>
  fc.array(fc.tuple(fc.nat(span), fc.nat(span), fc.nat(maxRadius)), { minLength, maxLength, size: "max" });

/** Synthetic discs, uniform in a square, with radii uniform in a range. */
export function uniformDiscs(seed, count, side, [least, greatest] = [0, 0]) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => [
    side * random(),
    side * random(),
    least + (greatest - least) * random(),
  ]);
}

/** Discs in general position, from precise to heavily overlapping. */
export const scatteredDiscs = (maxLength) =>
  fc
    .tuple(fc.nat(), fc.integer({ min: 1, max: maxLength }), fc.constantFrom(0, 0.3, 1, 3, 8))
    .map(([seed, count, radius]) => uniformDiscs(seed, count, 8, [0, radius]));

export const anyDiscs = (maxLength) => fc.oneof(latticeDiscs(maxLength), scatteredDiscs(maxLength));

/** A rotation, a scaling and a shift to map coordinates, with the error that its rounding may cause. */
export const similarities = fc
  .tuple(fc.constantFrom(0, 0.7, Math.PI / 2, 4), fc.constantFrom(1e-9, 1, 37, 1e12), fc.constantFrom(0, 5e6))
  .map(([angle, scale, shift]) => ({
    scale,
    error: scale * (1e-8 + 32 * Number.EPSILON * shift),
    apply: (discs) =>
      discs.map(([x, y, r = 0]) => [
        scale * (x * Math.cos(angle) - y * Math.sin(angle) + shift),
        scale * (x * Math.sin(angle) + y * Math.cos(angle) - shift),
        scale * r,
      ]),
  }));

/** Offsets [x, y, rounded length] of about a million whose rounded length is at least 3/4 ulp too long. */
export function overestimatedOffsets(count) {
  const random = seededRandom(1);
  const offsets = [];
  while (offsets.length < count) {
    const [x, y] = [7e5 + 4e4 * random(), 7e5 + 4e4 * random()];
    const length = Math.sqrt(x * x + y * y);
    if (compareExactly([0, 0], [x, y], length, -0.75 * ulp(length)) < 0) offsets.push([x, y, length]);
  }
  return offsets;
}
