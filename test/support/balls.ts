// Geometry in three dimensions by brute force, which shares no code with the packages. Balls are [x, y, z, r].

export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** Columns from a result, as a list. */
export const rows = ({ x, y, z }) => Array.from(x, (_, i) => [x[i], y[i], z[i]]);

export function plainHausdorff(p, q, undirected) {
  const directed = (from, to) => Math.max(...from.map((a) => Math.min(...to.map((b) => distance(a, b)))));
  return Math.max(directed(p, q), undirected ? directed(q, p) : 0);
}

/** Turns a row about the x, y and z axes in turn, and keeps its radius. */
export function rotate([x, y, z, ...rest], angles) {
  for (const angle of angles)
    [x, y, z] = [y * Math.cos(angle) - z * Math.sin(angle), y * Math.sin(angle) + z * Math.cos(angle), x];
  return [x, y, z, ...rest];
}

/** Evenly spread points on a sphere around the origin: a Fibonacci lattice. */
export const onSphere = (count, radius) =>
  Array.from({ length: count }, (_, k) => {
    const [z, angle] = [1 - (2 * k + 1) / count, k * Math.PI * (3 - Math.sqrt(5))];
    const out = Math.sqrt(1 - z * z);
    return [radius * out * Math.cos(angle), radius * out * Math.sin(angle), radius * z];
  });

/** Synthetic balls, uniform in a cube, with radii uniform in a range. */
export const uniformBalls = (random, count, side, [least, greatest] = [0, 0]) =>
  Array.from({ length: count }, () => [
    side * random(),
    side * random(),
    side * random(),
    least + (greatest - least) * random(),
  ]);

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const step = (from, along, t) => [from[0] + t * along[0], from[1] + t * along[1], from[2] + t * along[2]];
const apart = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
const unit = (a) => step([0, 0, 0], a, 1 / Math.sqrt(dot(a, a)));

function clampTo(ball, point) {
  const away = apart(ball, point);
  return away <= ball[3] ? point : step(point, minus(ball, point), 1 - ball[3] / away);
}

/** The least, over the spots of a host, of the greatest distance to some targets' near sides. By the ellipsoid method. */
export function bestSpotValue(targets, host) {
  // The best spot is the host's nearest to some point in the hull of the centers.
  const spread = Math.max(...targets.map((target) => apart(target, targets[0])));
  let center = host[3] < spread ? host : clampTo(host, targets[0]);
  const radius = Math.min(host[3], spread);
  let axes = [
    [radius, 0, 0],
    [0, radius, 0],
    [0, 0, radius],
  ];
  let best = Infinity;
  for (let round = 0; round < 1500; round++) {
    const spot = clampTo(host, center);
    const worst = targets.reduce((a, b) => (apart(b, spot) - b[3] > apart(a, spot) - a[3] ? b : a));
    best = Math.min(best, apart(worst, spot) - worst[3]);
    const normal = unit(minus(center, spot === center ? worst : host));
    const shares = axes.map((axis) => dot(axis, normal));
    if (!(Math.sqrt(dot(shares, shares)) > 1e-15 * radius)) break;
    const along = unit(shares);
    const shift = axes.reduce((sum, axis, k) => step(sum, axis, along[k]), [0, 0, 0]);
    center = step(center, shift, -1 / 4);
    axes = axes.map((axis, k) =>
      step([0, 0, 0], step(axis, shift, (Math.SQRT1_2 - 1) * along[k]), Math.sqrt(9 / 8)),
    );
  }
  return best;
}

/** The directed minimum, over every way to share out the targets. */
export function exhaustiveMinimum(targets, hosts) {
  const subsets = [...Array(2 ** targets.length).keys()];
  let least = subsets.map((subset) => (subset === 0 ? 0 : Infinity));
  const known = new Map();
  for (const host of hosts) {
    if (!known.has(host)) {
      const serve = (subset) =>
        bestSpotValue(
          targets.filter((_, i) => subset & (1 << i)),
          host,
        );
      known.set(
        host,
        subsets.map((subset) => subset && serve(subset)),
      );
    }
    const [before, values] = [least, known.get(host)];
    least = subsets.map((all) =>
      Math.min(
        ...subsets
          .filter((own) => (own & all) === own)
          .map((own) => Math.max(values[own], before[all ^ own])),
      ),
    );
  }
  return least.at(-1);
}

/** A point of each circle where two spheres meet, and the points where three do. Near misses give points too. */
function crossings(spheres) {
  const points = [];
  const sorted = spheres.toSorted((a, b) => a[3] - b[3]);
  for (const [i, a] of sorted.entries()) {
    const planeOf = (b) => (apart(a, b) ** 2 + (a[3] - b[3]) * (a[3] + b[3])) / 2;
    for (let j = i + 1; j < sorted.length; j++) {
      const b = sorted[j];
      if (apart(a, b) === 0) continue;
      const u = unit(minus(b, a));
      const x = Math.max(-a[3], Math.min(a[3], planeOf(b) / apart(a, b)));
      const [middle, squared] = [step(a, u, x), (a[3] - x) * (a[3] + x)];
      points.push(
        step(middle, unit(cross(u, Math.abs(u[0]) < 0.6 ? [1, 0, 0] : [0, 1, 0])), Math.sqrt(squared)),
      );
      for (const c of squared > 0 ? sorted.slice(j + 1) : []) {
        const v = unit(cross(cross(u, minus(c, a)), u));
        const y = (planeOf(c) - x * dot(u, minus(c, a))) / dot(v, minus(c, a));
        const height = Math.sqrt(squared - y * y);
        for (const z of height >= 0 ? [height, -height] : [])
          points.push(step(step(middle, v, y), cross(u, v), z));
      }
    }
  }
  return points;
}

/** The height of a ball's peak, by bisection: what spheres around the sites leave of the ball has a crossing in it. */
export function exhaustivePeak(given, others) {
  const [ball, ...sites] = [given, ...others].map((row) => [...minus(row, given), row[3]]);
  const heightOf = (spot) =>
    sites.reduce((least, site) => Math.min(least, apart(spot, site) + site[3]), Infinity);
  let best = Math.max(heightOf(ball), heightOf(step(ball, [1, 0, 0], ball[3])));
  for (let [low, high] = [best, heightOf(ball) + ball[3]]; high - low > 1e-14 * high; ) {
    const level = (low + high) / 2;
    const spheres = sites
      .map(([x, y, z, r]) => [x, y, z, level - r])
      .filter((sphere) => sphere[3] > 0 && apart(sphere, ball) < sphere[3] + ball[3]);
    for (const point of crossings([ball, ...spheres])) best = Math.max(best, heightOf(clampTo(ball, point)));
    if (best >= level * (1 - 4e-15)) low = Math.max(level, best);
    else high = level;
  }
  return best;
}
