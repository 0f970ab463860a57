/** A convex polygon that is cut down by one half-plane at a time (Sutherland–Hodgman clipping). */
export class Polygon {
  /** The mean of the corners, set by {@link findMiddle}. */
  x = Number.NaN;
  y = Number.NaN;
  /** x and y of each corner. */
  private corners: number[] = [];
  private spare: number[] = [];

  /** Starts again as a square around the origin. */
  reset(half: number): void {
    this.corners.length = 0;
    this.corners.push(-half, -half, half, -half, half, half, -half, half);
  }

  /** Keeps the part where offset + slopeX · x + slopeY · y ≥ 0, and says whether there is any. */
  clip(offset: number, slopeX: number, slopeY: number): boolean {
    const { corners, spare } = this;
    spare.length = 0;
    for (let k = 0, last = corners.length - 2; k < corners.length; last = k, k += 2) {
      const before = offset + slopeX * corners[last] + slopeY * corners[last + 1];
      const here = offset + slopeX * corners[k] + slopeY * corners[k + 1];
      if (before >= 0 !== here >= 0) {
        const share = before / (before - here);
        spare.push(
          corners[last] + share * (corners[k] - corners[last]),
          corners[last + 1] + share * (corners[k + 1] - corners[last + 1]),
        );
      }
      if (here >= 0) spare.push(corners[k], corners[k + 1]);
    }
    this.corners = spare;
    this.spare = corners;
    return spare.length > 0;
  }

  findMiddle(): void {
    const { corners } = this;
    this.x = this.y = 0;
    for (let k = 0; k < corners.length; k += 2) {
      this.x += (2 * corners[k]) / corners.length;
      this.y += (2 * corners[k + 1]) / corners.length;
    }
  }
}
