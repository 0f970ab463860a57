import type { SpaceName } from "@discgeom/solver";
import { families, square } from "./families";
import { type Bodies, type Pair, Sampler } from "./synthetic";

/** Names one synthetic input, so that another process can make it. */
export interface Input {
  family: string;
  space: SpaceName;
  size: number;
  seed: number;
}

export const SPACES: SpaceName[] = ["plane", "sphere", "wgs84", "3d"];

const DEGREE = Math.PI / 180;
const METERS_IN_DEGREE = 111_200;

/** Moves and scales a pair, in place, so that its centers span `span` around the origin. */
function fit(pair: Pair, span: number, largestRadius: number): void {
  const ranges = (["x", "y"] as const).map((axis) => [
    Math.min(...pair.map((discs) => discs[axis].reduce((a, b) => Math.min(a, b)))),
    Math.max(...pair.map((discs) => discs[axis].reduce((a, b) => Math.max(a, b)))),
  ]);
  const scale = span / Math.max(...ranges.map(([low, high]) => high - low));
  const [middleX, middleY] = ranges.map(([low, high]) => (low + high) / 2);
  for (const { x, y, r } of pair) {
    for (let i = 0; i < x.length; i++) {
      x[i] = (x[i] - middleX) * scale;
      y[i] = (y[i] - middleY) * scale;
      r[i] = Math.min(r[i] * scale, largestRadius);
    }
  }
}

/** 10 km across at 45° north. Rows and columns follow parallels and meridians, as those of a raster do. */
function onEllipsoid(pair: Pair): Pair {
  fit(pair, 10_000, 80 * METERS_IN_DEGREE);
  for (const { x, y } of pair) {
    for (let i = 0; i < x.length; i++) {
      x[i] = 10 + x[i] / (METERS_IN_DEGREE * Math.cos(45 * DEGREE));
      y[i] = 45 + y[i] / METERS_IN_DEGREE;
    }
  }
  return pair;
}

/** 30° across, by the azimuthal equidistant projection, so that a ring stays a circle. */
function onSphere(pair: Pair): Pair {
  fit(pair, 30, 80);
  for (const { x, y } of pair) {
    for (let i = 0; i < x.length; i++) {
      const [arc, bearing] = [Math.hypot(x[i], y[i]) * DEGREE, Math.atan2(y[i], x[i])];
      x[i] = Math.atan2(Math.sin(arc) * Math.cos(bearing), Math.cos(arc)) / DEGREE;
      y[i] = Math.asin(Math.sin(arc) * Math.sin(bearing)) / DEGREE;
    }
  }
  return pair;
}

/** Spread evenly over a globe, with the usual radii in units of their spacing. */
function wholeGlobe({ space, size }: Input): Pair {
  // In the square of the unit of the radii.
  const area = space === "wgs84" ? 5.10066e14 : 41_253;
  const pair = families.uniform(size);
  const side = Math.sqrt(size);
  for (const { x, y, r } of pair) {
    for (let i = 0; i < size; i++) {
      x[i] = (360 * x[i]) / side - 180;
      y[i] = Math.asin((2 * y[i]) / side - 1) / DEGREE;
      r[i] *= Math.sqrt(area) / side;
    }
  }
  return pair;
}

/** Uniform input with each radius of a side changed in place. */
function withRadii(input: Input, ...changes: ((radius: number) => number)[]): Pair {
  const pair = makeInput({ ...input, family: "uniform" });
  for (const [side, { r }] of pair.entries()) for (let i = 0; i < r.length; i++) r[i] = changes[side](r[i]);
  return pair;
}

/** Inputs of single rows of the benchmarks, which are no hard family. */
const others: Record<string, (input: Input) => Pair> = {
  "whole globe": wholeGlobe,
  crowded: ({ size }) => [square(size, Math.sqrt(size), [0, 0], 1), square(size, Math.sqrt(size), [1, 3], 2)],
  "like radii": (input) =>
    withRadii(
      input,
      (r) => r,
      (r) => 0.3 * (r - 0.5),
    ),
  "a third of the radii": (input) =>
    withRadii(
      input,
      (r) => r / 3,
      (r) => r / 3,
    ),
  "unit circles through one point": ({ size }) => {
    const circles: Bodies = new Sampler(1).ring(size, 1, 1);
    return [circles, circles];
  },
};

export function makeInput(input: Input): Pair {
  const { family, space, size, seed } = input;
  if (family in others) return others[family](input);
  const pair = families[family](size, seed, space === "3d" ? 3 : 2);
  if (space === "wgs84") return onEllipsoid(pair);
  return space === "sphere" ? onSphere(pair) : pair;
}
