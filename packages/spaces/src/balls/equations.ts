// The shortest vector that satisfies up to three linear equations, by Gram-Schmidt orthogonalization. It is
// backward stable: the answer is exact for equations that differ from the given ones by rounding.

/** An equation whose normal leaves the span of the earlier ones by less than this share counts as dependent. */
const DEPENDENT = 1e-14;

export class Equations {
  count = 0;
  /** The shortest solution of the equations so far. */
  x = 0;
  y = 0;
  z = 0;
  /** Orthonormal vectors, three numbers each. */
  private readonly axes: Float64Array = new Float64Array(9);
  /** Row k has the k-th normal in terms of the axes, so it is triangular. */
  private readonly normals: Float64Array = new Float64Array(9);
  /** The solution in terms of the axes. */
  private readonly along: Float64Array = new Float64Array(3);

  clear(): void {
    this.count = 0;
    this.x = this.y = this.z = 0;
  }

  /** Adds a·x + b·y + c·z = value, unless it depends on the earlier equations. Says whether it did. */
  add(a: number, b: number, c: number, value: number): boolean {
    const { axes, normals, count } = this;
    if (count === 3) return false;
    const row = 3 * count;
    let x = a;
    let y = b;
    let z = c;
    normals[row] = normals[row + 1] = 0;
    // The second pass removes what rounding left of the first.
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < count; k++) {
        const share = x * axes[3 * k] + y * axes[3 * k + 1] + z * axes[3 * k + 2];
        normals[row + k] += share;
        x -= share * axes[3 * k];
        y -= share * axes[3 * k + 1];
        z -= share * axes[3 * k + 2];
      }
    }
    const rest = Math.sqrt(x * x + y * y + z * z);
    if (!(rest > DEPENDENT * (Math.abs(a) + Math.abs(b) + Math.abs(c)))) return false;
    const step = (value - a * this.x - b * this.y - c * this.z) / rest;
    normals[row + count] = rest;
    this.along[this.count++] = step;
    axes[row] = x / rest;
    axes[row + 1] = y / rest;
    axes[row + 2] = z / rest;
    this.x += step * axes[row];
    this.y += step * axes[row + 1];
    this.z += step * axes[row + 2];
    return true;
  }

  /** Writes the multiple of each equation's normal that the solution is the sum of. */
  multipliers(out: Float64Array): void {
    const { normals, count } = this;
    for (let k = count - 1; k >= 0; k--) {
      let rest = this.along[k];
      for (let later = k + 1; later < count; later++) rest -= out[later] * normals[3 * later + k];
      out[k] = rest / normals[4 * k];
    }
  }
}
