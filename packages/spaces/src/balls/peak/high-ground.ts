// A polytope that holds every spot of a box that is in one ball and above a level. Such a spot x is outside the
// sphere of radius `level − r` around each site: |x|² − 2 x·site + |site|² > (level − r)². Putting an upper bound on
// |x|² makes that a half-space, and there are two: the square of the box's radius, which errs less and less as boxes
// shrink, and what the ball allows, which is exact on its rim. So a rim along which heights tie needs no small boxes.
import { type Balls, length } from "../balls";
import { above, type Box, below, middleOf } from "./box";
import { Polytope } from "./polytope";

/** The offsets of the planes are sums of squares, each off by at most 4 ε. */
const SQUARES_ERROR = 8 * Number.EPSILON;

export class HighGround {
  /** Measured from the middle of the box. */
  private readonly polytope: Polytope = new Polytope();
  private readonly ball: Balls;
  private readonly sites: Balls;
  private box: Box = [];
  private origin: number[] = [];
  private radiusSquared = 0;

  /** `ball` is a set of one, which may change between boxes. */
  constructor(ball: Balls, sites: Balls) {
    this.ball = ball;
    this.sites = sites;
  }

  get isEmpty(): boolean {
    return this.polytope.isEmpty;
  }

  reset(box: Box): void {
    const origin = middleOf(box);
    const [x, y, z] = origin.map((middle, axis) =>
      above(Math.max(middle - box[axis], box[axis + 3] - middle)),
    );
    this.box = box;
    this.origin = origin;
    this.radiusSquared = x * x + y * y + z * z;
    this.polytope.reset(x, y, z);
    this.cutByRim(origin[0], origin[1], origin[2]);
  }

  /** Removes spots that a site keeps at or below the level, and says whether there were any. */
  cutBySite(site: number, level: number): boolean {
    const { sites, ball, polytope, radiusSquared } = this;
    const reach = level - sites.r[site];
    if (!(reach > 0)) return false;
    const [x, y, z] = this.origin;
    const [dx, dy, dz] = [sites.x[site] - x, sites.y[site] - y, sites.z[site] - z];
    const toSite = dx * dx + dy * dy + dz * dz;
    const power = toSite - reach * reach + SQUARES_ERROR * (toSite + reach * reach);
    const byBox = polytope.cut(dx, dy, dz, (power + radiusSquared * (1 + SQUARES_ERROR)) / 2);
    const toBall = (ball.x[0] - x) ** 2 + (ball.y[0] - y) ** 2 + (ball.z[0] - z) ** 2;
    const room = ball.r[0] ** 2 - toBall + SQUARES_ERROR * (ball.r[0] ** 2 + toBall);
    // The ball's bound is the better one only near its rim.
    if (room - 2 * Math.sqrt(toBall) * Math.sqrt(radiusSquared) >= radiusSquared) return byBox;
    const byBall = polytope.cut(
      sites.x[site] - ball.x[0],
      sites.y[site] - ball.y[0],
      sites.z[site] - ball.z[0],
      (power + room) / 2,
    );
    return byBox || byBall;
  }

  /** Removes what lies beyond the ball's tangent plane in the direction of a spot, and says whether there was any. */
  cutByRim(x: number, y: number, z: number): boolean {
    const { ball, origin } = this;
    const [dx, dy, dz] = [x - ball.x[0], y - ball.y[0], z - ball.z[0]];
    const [cx, cy, cz] = [ball.x[0] - origin[0], ball.y[0] - origin[1], ball.z[0] - origin[2]];
    const reach = ball.r[0] + 4 * Number.EPSILON * (ball.r[0] + length(cx, cy, cz));
    const away = length(dx, dy, dz);
    return away > 0 && this.polytope.cut(dx, dy, dz, dx * cx + dy * cy + dz * cz + away * reach);
  }

  /** A spot amid what is left. */
  middle(): number[] {
    return this.polytope.middle().map((value, axis) => this.origin[axis] + value);
  }

  /** A box around what is left. */
  bounds(): Box {
    const { box, origin } = this;
    return this.polytope
      .bounds()
      .map((value, k) =>
        k < 3 ? Math.max(box[k], below(origin[k] + value)) : Math.min(box[k], above(origin[k - 3] + value)),
      );
  }
}
