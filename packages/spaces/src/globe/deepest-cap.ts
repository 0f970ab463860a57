// The deepest point of a few weighted caps on the unit sphere: the one that the most weight covers. It is a center
// or a corner where two rims cross. Positions are given as in a chart: by angle and direction from the north pole.

/** Caps weighed for one spot. The work is cubic in this, so beyond it only the heaviest count. */
const CAPACITY = 40;
/** How far a cosine may fall short, so that a corner counts as inside its own two caps. */
const SLACK = 1e-12;

/** The unit vectors whose product with (x, y, z) is at least `cosine`. */
interface Cap {
  x: number;
  y: number;
  z: number;
  cosine: number;
  weight: number;
}

export class DeepestCap {
  x = Number.NaN;
  y = Number.NaN;
  private caps: Cap[] = [];
  private total = 0;
  private best = 0;

  clear(): void {
    this.caps.length = 0;
  }

  /** The spot must lie in any cap of infinite weight. */
  add(x: number, y: number, radius: number, weight: number): void {
    const angle = Math.sqrt(x * x + y * y);
    const scale = angle > 0 ? Math.sin(angle) / angle : 1;
    const cosine = Math.cos(Math.min(radius, Math.PI));
    this.caps.push({ x: scale * x, y: scale * y, z: Math.cos(angle), cosine, weight });
  }

  /** Whether some spot has more finite weight than `toBeat`. If so, {@link x} and {@link y} are the deepest. */
  solve(toBeat: number): boolean {
    const caps = this.caps.sort((a, b) => b.weight - a.weight || 0);
    caps.length = Math.min(caps.length, CAPACITY);
    this.total = caps.reduce((sum, { weight }) => (weight < Infinity ? sum + weight : sum), 0);
    this.best = toBeat;
    for (const { x, y, z } of caps) this.consider(x, y, z);
    for (let i = 1; i < caps.length && this.best < this.total; i++)
      for (let j = 0; j < i; j++) this.considerCorners(caps[i], caps[j]);
    return this.best > toBeat;
  }

  /** The planes of two rims meet in a line along the normal a × b, through the point u · a + v · b. */
  private considerCorners(a: Cap, b: Cap): void {
    const nx = a.y * b.z - a.z * b.y;
    const ny = a.z * b.x - a.x * b.z;
    const nz = a.x * b.y - a.y * b.x;
    const squared = nx * nx + ny * ny + nz * nz;
    const product = a.x * b.x + a.y * b.y + a.z * b.z;
    const u = (a.cosine - product * b.cosine) / squared;
    const v = (b.cosine - product * a.cosine) / squared;
    const along = Math.sqrt((1 - u * a.cosine - v * b.cosine) / squared);
    if (!(along < Infinity)) return;
    const x = u * a.x + v * b.x;
    const y = u * a.y + v * b.y;
    const z = u * a.z + v * b.z;
    this.consider(x + along * nx, y + along * ny, z + along * nz);
    this.consider(x - along * nx, y - along * ny, z - along * nz);
  }

  private consider(x: number, y: number, z: number): void {
    const { caps, best } = this;
    let served = this.total;
    for (let k = 0; k < caps.length && served > best; k++) {
      const cap = caps[k];
      if (x * cap.x + y * cap.y + z * cap.z < cap.cosine - SLACK) served -= cap.weight;
    }
    if (served <= best) return;
    this.best = served;
    const out = Math.sqrt(x * x + y * y);
    const angle = Math.atan2(out, z);
    this.x = out > 0 ? (angle * x) / out : angle;
    this.y = out > 0 ? (angle * y) / out : 0;
  }
}
