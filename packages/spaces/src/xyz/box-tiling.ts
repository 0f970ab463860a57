// Tiles in a Euclidean space: squares in the plane, and cubes in three dimensions.
import type { Discs } from "../seam/metric";
import type { Placer } from "../seam/placer";
import type { Span, Tile, Tiling } from "../seam/tiling";

/** Discs in the plane have no z. */
type Centers = Discs & { x: Float64Array; y: Float64Array; z?: Float64Array };

/** Measured from the disc's center in radii, so that halving is exact. A square has a z of 0. */
interface Box extends Tile {
  x: number;
  y: number;
  z: number;
}

export class BoxTiling implements Tiling {
  readonly middle: Centers;
  private readonly placer: Placer;
  private readonly discs: Centers;
  private readonly dimension: number;
  private readonly found: Span = { least: 0.5, most: 0.5 };
  /** The box that was last entered, in lengths, and a hair larger for their rounding. */
  private box: Box = { x: 0.5, y: 0.5, z: 0.5, half: 0.5 };
  private disc = 0;
  private isOnRim = false;

  constructor(placer: Placer, discs: Centers) {
    this.placer = placer;
    this.discs = discs;
    this.dimension = discs.z ? 3 : 2;
    this.middle = placer.createPoints(1) as Centers;
  }

  cover(): Box[] {
    return this.parts({ x: 0, y: 0, z: 0, half: 1 });
  }

  split(i: number, box: Box): Box[] | undefined {
    const rounding = 4 * Number.EPSILON * this.placer.magnitude(this.discs, i);
    return box.half * this.discs.r[i] > rounding ? this.parts(box) : undefined;
  }

  enter(i: number, box: Box): number {
    const { discs, middle } = this;
    const r = discs.r[i];
    const { x, y, z, half } = box;
    this.box = { x: x * r, y: y * r, z: z * r, half: (half + Number.EPSILON) * r };
    this.disc = i;
    this.isOnRim = squaredLength(box, half) > 1;
    const share = shareInside(box);
    const inside = (offset: number): number => (offset - Math.sign(offset) * half * (1 - share)) * r;
    middle.x[0] = discs.x[i] + inside(x);
    middle.y[0] = discs.y[i] + inside(y);
    if (middle.z && discs.z) middle.z[0] = discs.z[i] + inside(z);
    return half * r;
  }

  span(others: Centers, j: number): Span {
    const { discs, disc, box, found } = this;
    const { half } = box;
    const x = others.x[j] - discs.x[disc];
    const y = others.y[j] - discs.y[disc];
    const z = others.z && discs.z ? others.z[j] - discs.z[disc] : 0;
    const dx = Math.abs(box.x - x);
    const dy = Math.abs(box.y - y);
    const dz = Math.abs(box.z - z);
    const size = Math.abs(x) + Math.abs(y) + Math.abs(z) + discs.r[disc];
    const error = 6 * Number.EPSILON * size + 2 ** -500;
    found.least = length(Math.max(0, dx - half), Math.max(0, dy - half), Math.max(0, dz - half)) - error;
    found.most = length(dx + half, dy + half, discs.z ? dz + half : 0) + error;
    if (this.isOnRim) this.cutAtRim(box.x - x, box.y - y, box.z - z, size);
    return found;
  }

  /**
   * Optima tend to lie on the rim, where much of a box is outside the disc. Inside, |v|² ≤ r², so a squared distance
   * is at most, for a multiplier λ > 0, or at least, for λ < 0, itself less λ(|v|² − r²). The λ here leaves that with
   * no slope across the rim, so that it changes little over the box. (dx, dy, dz) leads to the box's middle.
   */
  private cutAtRim(dx: number, dy: number, dz: number, size: number): void {
    const { x, y, z, half } = this.box;
    const { found } = this;
    const r = this.discs.r[this.disc];
    const outward = x * x + y * y + z * z;
    const multiplier = (dx * x + dy * y + dz * z) / outward;
    const sign = multiplier > 0 ? 1 : -1;
    const slope =
      Math.abs(dx - multiplier * x) + Math.abs(dy - multiplier * y) + Math.abs(dz - multiplier * z);
    const bend = Math.max(0, sign * (1 - multiplier)) * this.dimension;
    const error = 32 * Number.EPSILON * (size * size + sign * multiplier * r * r) + 2 ** -1000;
    const atMiddle = dx * dx + dy * dy + dz * dz - multiplier * (outward - r * r);
    const bound = Math.sqrt(atMiddle + sign * ((2 * slope + bend * half) * half + error));
    if (sign > 0 && bound < found.most) found.most = bound;
    if (sign < 0 && bound > found.least) found.least = bound;
  }

  /** The quarters or eighths of a box that may meet the unit ball. */
  private parts({ x, y, z, half: whole }: Box): Box[] {
    const half = whole / 2;
    const depth = this.dimension === 3 ? half : 0;
    const boxes: Box[] = [];
    for (let k = 0; k < 1 << this.dimension; k++) {
      const box = {
        x: k & 1 ? x + half : x - half,
        y: k & 2 ? y + half : y - half,
        z: k & 4 ? z + depth : z - depth,
        half,
      };
      if (squaredLength(box, -half) <= 1 + 4 * Number.EPSILON) boxes.push(box);
    }
    return boxes;
  }
}

function length(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** Of a box's middle after moving it outward along each of its axes. No box straddles an axis. */
function squaredLength({ x, y, z }: Box, move: number): number {
  return (Math.abs(x) + move) ** 2 + (Math.abs(y) + move) ** 2 + (z === 0 ? 0 : (Math.abs(z) + move) ** 2);
}

/** How much of the way from a box's innermost corner to its middle is in the unit ball. */
function shareInside(box: Box): number {
  if (squaredLength(box, 0) <= 1) return 1;
  const { x, y, z, half } = box;
  const dimension = z === 0 ? 2 : 3;
  const sum = Math.abs(x) + Math.abs(y) + Math.abs(z) - dimension * half;
  const room = Math.max(0, 1 - squaredLength(box, -half));
  return room / (half * (sum + Math.sqrt(sum * sum + dimension * room)));
}
