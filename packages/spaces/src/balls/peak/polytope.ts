// What is left of a box around the origin after cuts by planes. It is kept as one polygon for each plane, clipped
// by all the others (Sutherland-Hodgman). The polygons share nothing, so no degeneracy can make them disagree, and
// each clip leaves a margin, so that rounding never loses a point.
import { length, perpendiculars } from "../balls";

/** Further cuts are ignored, which bounds both the work and the rounding. */
const MAX_PLANES = 40;
/** As a share of the box's radius. A clip moves a corner by under 6 ε of that, and a polygon has up to 40 of them. */
const MARGIN = 256 * Number.EPSILON;

export class Polytope {
  /** Four numbers a plane: the unit normal and the offset. Points with normal · point ≤ offset are kept. */
  private planes: number[] = [];
  /** Three numbers a corner. */
  private faces: number[][] = [];
  private radius = 0;
  private readonly axes: Float64Array = new Float64Array(6);

  get isEmpty(): boolean {
    return this.faces.length === 0;
  }

  /** Starts again from the box that reaches this far along each axis. */
  reset(x: number, y: number, z: number): void {
    this.radius = length(x, y, z);
    this.planes = [];
    this.faces = [];
    for (const side of [-1, 1]) {
      const [a, b, c] = [side * x, side * y, side * z];
      this.planes.push(side, 0, 0, x, 0, side, 0, y, 0, 0, side, z);
      this.faces.push(
        [a, y, z, a, -y, z, a, -y, -z, a, y, -z],
        [x, b, z, -x, b, z, -x, b, -z, x, b, -z],
        [x, y, c, -x, y, c, -x, -y, c, x, -y, c],
      );
    }
  }

  /** Keeps the points with a·x + b·y + c·z ≤ limit, and says whether that removed any. */
  cut(a: number, b: number, c: number, limit: number): boolean {
    const { planes, faces, radius } = this;
    const norm = length(a, b, c);
    if (!(limit < norm * radius) || this.isEmpty) return false;
    if (limit < -2 * norm * radius) {
      this.faces = [];
      return true;
    }
    if (planes.length === 4 * MAX_PLANES) return false;
    const [x, y, z, offset] = [a / norm, b / norm, c / norm, limit / norm];
    const margin = MARGIN * radius;
    let kept = 0;
    let removed = false;
    for (const face of faces) {
      const clipped = clip(face, x, y, z, offset + margin);
      removed ||= clipped !== face;
      if (clipped.length > 0) faces[kept++] = clipped;
    }
    faces.length = kept;
    if (!removed) return false;
    let cap = this.square(x, y, z, offset);
    for (let k = planes.length - 4; k >= 0 && cap.length > 0; k -= 4)
      cap = clip(cap, planes[k], planes[k + 1], planes[k + 2], planes[k + 3] + margin);
    if (cap.length > 0) faces.push(cap);
    planes.push(x, y, z, offset);
    return true;
  }

  /** The least coordinate on each axis and then the greatest, rounded outward. */
  bounds(): number[] {
    const margin = MARGIN * this.radius;
    const box = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
    for (const face of this.faces) {
      for (let k = 0; k < face.length; k++) {
        box[k % 3] = Math.min(box[k % 3], face[k] - margin);
        box[3 + (k % 3)] = Math.max(box[3 + (k % 3)], face[k] + margin);
      }
    }
    return box;
  }

  /** The mean of the corners. */
  middle(): number[] {
    const sum = [0, 0, 0];
    let count = 0;
    for (const face of this.faces) {
      for (let k = 0; k < face.length; k++) sum[k % 3] += face[k];
      count += face.length / 3;
    }
    return sum.map((value) => value / count);
  }

  /** A square in a plane that holds all of the plane's part in the box. */
  private square(x: number, y: number, z: number, offset: number): number[] {
    const { axes } = this;
    perpendiculars(x, y, z, axes);
    const corners: number[] = [];
    for (let k = 0; k < 4; k++) {
      const reach = (k < 2 ? 1.5 : -1.5) * this.radius;
      const at = 3 * (k & 1);
      corners.push(
        offset * x + reach * axes[at],
        offset * y + reach * axes[at + 1],
        offset * z + reach * axes[at + 2],
      );
    }
    return corners;
  }
}

/** The part of a convex polygon on the inner side of a plane. It is the same array if that is all of it. */
function clip(face: number[], x: number, y: number, z: number, offset: number): number[] {
  let k = 0;
  while (k < face.length && x * face[k] + y * face[k + 1] + z * face[k + 2] <= offset) k += 3;
  if (k === face.length) return face;
  const clipped: number[] = [];
  let last = face.length - 3;
  let before = x * face[last] + y * face[last + 1] + z * face[last + 2] - offset;
  for (k = 0; k < face.length; last = k, k += 3) {
    const beyond = x * face[k] + y * face[k + 1] + z * face[k + 2] - offset;
    if (before > 0 !== beyond > 0) {
      const share = before / (before - beyond);
      for (let axis = 0; axis < 3; axis++)
        clipped.push(face[last + axis] + share * (face[k + axis] - face[last + axis]));
    }
    if (beyond <= 0) clipped.push(face[k], face[k + 1], face[k + 2]);
    before = beyond;
  }
  return clipped;
}
