// Slow oracles on the globe, which call GeographicLib and share no code with the packages. Discs are
// [longitude, latitude, r].
//
// A region that is bounded by circles has a corner where two of them cross, or has a whole circle for a border, or is
// everything. So finitely many spots decide whether it is empty, convex or not, and bisection finds an optimum.
import geographiclib from "geographiclib-geodesic";

const { Geodesic, DISTANCE, AZIMUTH } = geographiclib.Geodesic;
const DEGREE = Math.PI / 180;

export const antipode = ([x, y]) => [x + 180, -y];

function globe(a, flattening) {
  const geodesic = new Geodesic(a, flattening);
  const inverse = (from, to) => geodesic.Inverse(from[1], from[0], to[1], to[0], DISTANCE | AZIMUTH);
  const distance = (from, to) => geodesic.Inverse(from[1], from[0], to[1], to[0], DISTANCE).s12;
  const diameter = distance([0, -90], [0, 90]);
  /** How far a spot may miss a circle: 2e-8 m on the Earth. */
  const slack = 3e-15 * a;

  /** The end of a geodesic, and after it the azimuth there. */
  function follow(from, azimuth, length) {
    const { lon2, lat2, azi2 } = geodesic.Direct(from[1], from[0], azimuth, length);
    return [lon2, lat2, azi2];
  }
  const travel = (from, azimuth, length) => follow(from, azimuth, length).slice(0, 2);

  /** The azimuth of the rim's farthest spot from a point, where the geodesic to that point goes straight on. */
  function farthestAzimuth(circle, point, opposite) {
    const bend = (azimuth) => {
      const spot = follow(circle, azimuth, circle[2]);
      return Math.sin((inverse(spot, point).azi1 - spot[2]) * DEGREE);
    };
    let azimuth = opposite;
    for (let step = 0; step < 3; step++) {
      const here = bend(azimuth);
      azimuth -= Math.max(-30, Math.min(30, (0.01 * here) / (bend(azimuth + 0.01) - here) || 0));
    }
    return azimuth;
  }

  /** Where the rim of `circle` meets that of `other`, or else comes closest, between two azimuths. */
  function crossing(circle, other, from, to) {
    // On a sphere the haversine of the distance is linear in u, so the method of false position needs few steps.
    const at = (u) => {
      const spot = travel(circle, from + ((to - from) * Math.asin(Math.sqrt(u))) / (Math.PI / 2), circle[2]);
      const miss = distance(spot, other) - other[2];
      const [half, middle] = [miss / 2, other[2] + miss / 2].map((length) => (Math.PI * length) / diameter);
      return { u, spot, miss, haversine: Math.sin(half) * Math.sin(middle) };
    };
    let [kept, last] = [at(0), at(1)];
    if (kept.miss >= 0) return kept.spot;
    if (last.miss <= 0) return last.spot;
    for (let step = 0; step < 40 && Math.abs(last.miss) > slack / 4 && kept.u !== last.u; step++) {
      const next = at(last.u + ((kept.u - last.u) * last.haversine) / (last.haversine - kept.haversine));
      if (next.miss > 0 !== last.miss > 0) kept = last;
      else kept.haversine /= 2;
      last = next;
    }
    return last.spot;
  }

  function crossings(circle, other) {
    const width = ([, , r]) => Math.min(r, diameter - r);
    if (width(circle) > width(other)) return crossings(other, circle);
    const { s12: apart, azi1: toward } = inverse(circle, other);
    if (circle[2] <= 0 || width(circle) <= 0 || Math.abs(apart - other[2]) > circle[2] + slack) return [];
    if (circle[2] > apart + other[2] + slack) return [];
    const wraps = flattening > 0 && apart + circle[2] > diameter;
    const away = wraps ? farthestAzimuth(circle, other, toward + 180) : toward + 180;
    return [crossing(circle, other, toward, away), crossing(circle, other, toward, away - 360)];
  }

  const landmarks = (circle) => [circle, antipode(circle), travel(circle, 0, Math.max(0, circle[2]))];
  const spotsOf = (circles) =>
    circles.flatMap((circle, i) => [
      ...landmarks(circle),
      ...circles.slice(0, i).flatMap((other) => crossings(circle, other)),
    ]);
  const spotsIn = (disc, circles, shared) =>
    [...landmarks(disc), ...shared, ...circles.flatMap((circle) => crossings(disc, circle))].filter(
      (spot) => distance(spot, disc) <= disc[2] + slack,
    );

  /** The d nearest to `wanted` that passes a monotone test, which `safe` is known to pass. */
  function bisect(wanted, safe, passes) {
    if (passes(wanted)) return wanted;
    let [failed, passed] = [wanted, safe];
    while (Math.abs(passed - failed) > slack + 1e-13 * passed) {
      const middle = (failed + passed) / 2;
      if (passes(middle)) passed = middle;
      else failed = middle;
    }
    return passed;
  }

  /** The sets of targets, as bit masks, that one point in each host can serve within d. */
  function servable(p, q, d) {
    const grown = p.map(([x, y, r]) => [x, y, r + d]);
    const shared = spotsOf(grown);
    const masks = new Map();
    const maskOf = (spot) => {
      const add = (mask, circle, i) => mask | ((distance(spot, circle) <= circle[2] + slack) << i);
      if (!masks.has(spot)) masks.set(spot, grown.reduce(add, 0));
      return masks.get(spot);
    };
    let reached = [0];
    for (const host of q) {
      const cells = [...new Set(spotsIn(host, grown, shared).map(maskOf))];
      reached = [...new Set(reached.flatMap((mask) => cells.map((cell) => mask | cell)))];
    }
    return reached;
  }

  const overPairs = (p, q, length) => Math.max(...p.map((a) => Math.min(...q.map((b) => length(a, b)))));

  /** The directed minimum. */
  const minimum = (p, q) =>
    bisect(
      overPairs(p, q, (a, b) => Math.max(0, distance(a, b) - a[2] - b[2])),
      overPairs(p, q, (a, b) => Math.max(0, distance(a, b) - a[2])),
      (d) => servable(p, q, d).includes(2 ** p.length - 1),
    );

  /** How far a point of a disc can get from a spot. Near the antipode of an ellipsoid, it may get farther still. */
  function farthest(spot, disc) {
    const extended = distance(spot, disc) + disc[2];
    if (flattening === 0 || extended <= Math.PI * a * (1 - flattening)) return Math.min(extended, diameter);
    const { s12, azi1 } = inverse(disc, antipode(spot));
    if (s12 <= disc[2]) return diameter;
    const azimuths = [azi1, inverse(disc, spot).azi1 + 180];
    return Math.max(...azimuths.map((azimuth) => distance(spot, travel(disc, azimuth, disc[2]))));
  }

  /** The greatest distance that all of q can keep from a spot of one disc. */
  function peak(disc, q) {
    const height = (spot) => Math.min(...q.map((site) => farthest(spot, site)));
    const lipschitz = overPairs([disc], q, (a, b) => distance(a, b) + a[2] + b[2]);
    let best = height(disc);
    bisect(Math.min(lipschitz, diameter), best, (d) => {
      const circles = q
        .map(([x, y, r]) => [x, y, d - r])
        .filter((circle) => circle[2] > 0 && distance(circle, disc) <= circle[2] + disc[2] + slack);
      best = Math.max(best, ...spotsIn(disc, circles, spotsOf(circles)).map(height));
      return best >= d - slack;
    });
    return best;
  }

  return {
    a,
    flattening,
    diameter,
    distance,
    azimuth: (from, to) => inverse(from, to).azi1,
    travel,
    /** A random spot of a disc, often on its rim. */
    sample: (disc, random) =>
      travel(disc, 360 * random(), Math.min(disc[2], diameter) * Math.min(1, 1.5 * random())),
    hausdorff: (p, q, undirected = false) =>
      Math.max(overPairs(p, q, distance), undirected ? overPairs(q, p, distance) : 0),
    servable,
    minimum,
    /** The directed maximum. */
    maximum: (p, q) => Math.max(...p.map((disc) => peak(disc, q))),
  };
}

export const globes = { wgs84: globe(6_378_137, 1 / 298.257223563), sphere: globe(1 / DEGREE, 0) };
