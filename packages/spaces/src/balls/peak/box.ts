// Boxes with sides along the axes. All rounding is outward.
import { type Balls, length } from "../balls";

/** The least coordinate on each axis, and then the greatest. */
export type Box = number[];

export const below = (value: number): number => value - Number.EPSILON * Math.abs(value);
export const above = (value: number): number => value + Number.EPSILON * Math.abs(value);

export function boxAround({ x, y, z, r }: Balls, numbers: number[]): Box {
  const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (const [axis, column] of [x, y, z].entries()) {
    for (const i of numbers) {
      box[axis] = Math.min(box[axis], below(column[i] - r[i]));
      box[axis + 3] = Math.max(box[axis + 3], above(column[i] + r[i]));
    }
  }
  return box;
}

export function middleOf(box: Box): number[] {
  return [(box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2];
}

export function diameterOf(box: Box): number {
  return length(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
}

/** No spot of the box is nearer to center i. */
export function leastDistance(box: Box, { x, y, z }: Balls, i: number): number {
  const dx = Math.max(box[0] - x[i], x[i] - box[3], 0);
  const dy = Math.max(box[1] - y[i], y[i] - box[4], 0);
  const dz = Math.max(box[2] - z[i], z[i] - box[5], 0);
  return length(dx, dy, dz) * (1 - 4 * Number.EPSILON);
}

/** No spot of the box is farther from center i. */
export function greatestDistance(box: Box, { x, y, z }: Balls, i: number): number {
  const dx = Math.max(x[i] - box[0], box[3] - x[i]);
  const dy = Math.max(y[i] - box[1], box[4] - y[i]);
  const dz = Math.max(z[i] - box[2], box[5] - z[i]);
  return length(dx, dy, dz) * (1 + 4 * Number.EPSILON);
}

/** The halves of a box across its longest side, or none if the grid of its coordinates is too coarse. */
export function halve(box: Box): Box[] {
  const side = (axis: number): number => box[axis + 3] - box[axis];
  const axis = [0, 1, 2].reduce((a, b) => (side(b) > side(a) ? b : a));
  const middle = (box[axis] + box[axis + 3]) / 2;
  if (!(box[axis] < middle && middle < box[axis + 3])) return [];
  return [axis + 3, axis].map((moved) => box.map((value, k) => (k === moved ? middle : value)));
}
