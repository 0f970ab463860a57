import { distance, exhaustiveMinimum, exhaustivePeak, plainHausdorff, rows } from "../support/balls";
import { compareExactly3d } from "../support/exact";

/** The truth about a problem in three dimensions, by brute force. The fields are those of `planeOracle`. */
export function ballsOracle({ p, q, options: { undirected } }) {
  const all = [...p, ...q];
  const [origin] = p;
  const extent = Math.max(...all.map((ball) => distance(ball, origin)));
  const largest = Math.max(...all.map((ball) => distance(ball, [0, 0, 0])));
  const moved = new Map();
  const local = (ball) =>
    moved.get(ball) ??
    moved
      .set(
        ball,
        ball.map((value, k) => (k < 3 ? value - origin[k] : value)),
      )
      .get(ball);
  const minimum = (from, to) => exhaustiveMinimum(from.map(local), to.map(local));
  const peaks = new Map();
  const peakOf = (ball, sites) => {
    const key = JSON.stringify([ball, sites]);
    if (!peaks.has(key)) peaks.set(key, exhaustivePeak(local(ball), sites.map(local)));
    return peaks.get(key);
  };
  const maximum = (from, to) => Math.max(...from.map((ball) => peakOf(ball, to)));
  const either = (directed) => Math.max(directed(p, q), undirected ? directed(q, p) : 0);
  return {
    min: either(minimum),
    max: either(maximum),
    minimum,
    maximum,
    kCenter: (balls, k) =>
      minimum(
        balls.map(([x, y, z]) => [x, y, z, 0]),
        Array(k).fill([...origin.slice(0, 3), 2 * extent]),
      ),
    measure: (from, to) => plainHausdorff(from, to, undirected),
    distance,
    contains: (ball, point) => point.every(Number.isFinite) && compareExactly3d(ball, point, ball[3]) <= 0,
    rows,
    error: (length) => 1e-12 * extent + 2e-12 * length,
    rounding: 16 * Number.EPSILON * largest,
    tolerance: 1e-9,
  };
}
