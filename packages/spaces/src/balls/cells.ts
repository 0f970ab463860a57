// Cells in three dimensions. They are listed with outward rounding, so a few may be false. One is refuted only by a
// dual certificate, which is checked in exact arithmetic.
import { exactIntegers } from "@discgeom/geom-primitives/internal";
import { ANYWHERE, type Cells, type Confirmation, type Work } from "../seam/cells";
import { allocate, type Balls, copyPoint, distance } from "./balls";
import { maximalOverlaps } from "./overlaps";
import { BallStar, type Obstacle } from "./star";

/** The work of a star, for each member. */
const MEMBER_COST = 2;

export class BallCells implements Cells {
  readonly maxNeighbors: number = 80;
  private readonly targets: Balls;
  private readonly hosts: Balls;
  private readonly star: BallStar;

  constructor(targets: Balls, hosts: Balls) {
    this.targets = targets;
    this.hosts = hosts;
    this.star = new BallStar(targets, hosts);
  }

  list(members: number[], growth: number, host: number): Int32Array[] {
    const { targets, hosts } = this;
    const last = members.length;
    const balls = allocate(host === ANYWHERE ? last : last + 1);
    for (const [k, i] of members.entries()) {
      copyPoint(balls, k, targets, i);
      balls.r[k] = (targets.r[i] + growth) * (1 + Number.EPSILON);
    }
    if (host === ANYWHERE) return maximalOverlaps(balls, -1).map((cell) => Int32Array.from(cell));
    copyPoint(balls, last, hosts, host);
    balls.r[last] = hosts.r[host];
    return maximalOverlaps(balls, last).flatMap((cell) =>
      cell.length > 1 ? [Int32Array.from(cell.slice(0, -1))] : [],
    );
  }

  /** Balls that share a spot share one in the hull of their centers, so a host around those confines nothing. */
  confines(members: number[], _growth: number, host: number): boolean {
    const { targets, hosts } = this;
    return members.some((i) => distance(targets, i, hosts, host) * (1 + 4 * Number.EPSILON) > hosts.r[host]);
  }

  identify(host: number): string {
    const { x, y, z, r } = this.hosts;
    return `${x[host]} ${y[host]} ${z[host]} ${r[host]}`;
  }

  confirm(members: number[], growth: number, host: number, work: Work): Confirmation {
    const { star } = this;
    work.left -= MEMBER_COST * members.length;
    const value = star.solve(members, members.length, host);
    if (value > growth) {
      const obstacle = star.obstacle(members, growth, host);
      if (this.isProof(obstacle, growth, host)) return { conflict: obstacle.targets };
    }
    const spot = allocate(1);
    copyPoint(spot, 0, star.center, 0);
    return { spot, value };
  }

  /**
   * At a shared spot every weighted sum of the powers, distance² − radius², is at most 0. The sum is least at the
   * weighted mean of the centers, and is positive there if Σw · Σw(|center|² − radius²) > |Σw · center|².
   */
  private isProof({ targets, weights, hostWeight }: Obstacle, growth: number, host: number): boolean {
    const row = ({ x, y, z, r }: Balls, i: number): number[] => [x[i], y[i], z[i], r[i]];
    const lengths = exactIntegers([
      ...targets.flatMap((i) => [...row(this.targets, i), growth]),
      ...row(this.hosts, host),
      0,
    ]);
    let [total, powers, sumX, sumY, sumZ] = [0n, 0n, 0n, 0n, 0n];
    for (const [k, weight] of exactIntegers([...weights, hostWeight]).entries()) {
      const [x, y, z, r, grown] = lengths.slice(5 * k);
      total += weight;
      powers += weight * (x * x + y * y + z * z - (r + grown) ** 2n);
      sumX += weight * x;
      sumY += weight * y;
      sumZ += weight * z;
    }
    return total * powers > sumX * sumX + sumY * sumY + sumZ * sumZ;
  }
}
