// Slow oracles that share no code with the packages. Discs are [x, y, r].

// Several times quicker than `Math.hypot`, and the oracles do little else.
export function distance(a, b) {
  const dx = a[0] - b[0];
  const dy = a[1] - b[1];
  return Math.sqrt(dx * dx + dy * dy);
}

export const rows = ({ x, y }) => Array.from(x, (value, i) => [value, y[i]]);

export const pick = (discs, indices) => indices.map((i) => discs[i]);

export function plainHausdorff(p, q, undirected = false) {
  const directed = (from, to) =>
    from.reduce(
      (worst, a) =>
        Math.max(
          worst,
          to.reduce((best, b) => Math.min(best, distance(a, b)), Infinity),
        ),
      0,
    );
  return undirected ? Math.max(directed(p, q), directed(q, p)) : directed(p, q);
}

function crossings(a, b) {
  if (a[2] > b[2]) return crossings(b, a);
  const d = distance(a, b);
  if (d === 0) return [];
  const along = (d * d + a[2] ** 2 - b[2] ** 2) / (2 * d);
  const across = Math.sqrt(Math.max(0, a[2] ** 2 - along ** 2));
  const [ux, uy] = [(b[0] - a[0]) / d, (b[1] - a[1]) / d];
  return [across, -across].map((h) => [a[0] + along * ux - h * uy, a[1] + along * uy + h * ux]);
}

const corners = (discs) => discs.flatMap((a, i) => discs.slice(0, i).flatMap((b) => crossings(a, b)));

/** The least d in [0, high] that passes a monotone test. */
function bisect(high, passes) {
  let [low, top] = [0, high];
  if (passes(0)) return 0;
  for (let step = 0; step < 48; step++) {
    const middle = (low + top) / 2;
    if (passes(middle)) top = middle;
    else low = middle;
  }
  return top;
}

/** The least d at which a point of the host is within d of all targets, to about 1e-11 for lengths near 10. */
export function oneHostMinimum(targets, host) {
  return bisect(Math.max(...targets.map((a) => distance(a, host))), (d) => {
    const discs = [host, ...targets.map(([x, y, r]) => [x, y, r + d])];
    return [...discs, ...corners(discs)].some((spot) =>
      discs.every((c) => distance(spot, c) <= c[2] + 1e-12),
    );
  });
}

/** `oneHostMinimum` for each subset of the targets, by bit mask. By Helly's theorem, three targets decide it. */
function subsetCosts(targets, host) {
  const costs = [0];
  for (let mask = 1; mask < 1 << targets.length; mask++) {
    const members = [...targets.keys()].filter((i) => (mask >> i) & 1);
    costs[mask] =
      members.length > 3
        ? Math.max(...members.map((i) => costs[mask ^ (1 << i)]))
        : oneHostMinimum(pick(targets, members), host);
  }
  return costs;
}

/** The directed minimum, over every assignment of p to q. */
export function exhaustiveMinimum(p, q) {
  const all = (1 << p.length) - 1;
  let best = Array.from({ length: all + 1 }, (_, mask) => (mask === 0 ? 0 : Infinity));
  for (const host of q) {
    const cost = subsetCosts(p, host);
    const before = best;
    best = before.map((value, mask) => {
      let least = value;
      for (let part = mask; part > 0; part = (part - 1) & mask) {
        least = Math.min(least, Math.max(cost[part], before[mask ^ part]));
      }
      return least;
    });
  }
  return best[all];
}

/** The directed maximum: the least d at which the balls of radius d − r around q cover every disc of p. */
export function exhaustiveMaximum(p, q) {
  const high = Math.max(...p.map((a) => Math.min(...q.map((c) => distance(a, c) + a[2] + c[2]))));
  return bisect(1.01 * high + 1, (d) => {
    const slack = 1e-12 + 8 * Number.EPSILON * d;
    const meet = (a, b) => distance(a, b) <= a[2] + b[2] + 4 * slack;
    const balls = q
      .map(([x, y, r]) => [x, y, d - r])
      .filter((ball) => ball[2] >= 0 && p.some((a) => meet(a, ball)));
    const onBoth = (spot, ...circles) => circles.every((c) => Math.abs(distance(spot, c) - c[2]) < slack);
    const exposed = (spot) => balls.every((ball) => distance(spot, ball) > ball[2] - slack);
    const free = (a, b) =>
      meet(a, b) ? crossings(a, b).filter((spot) => exposed(spot) && onBoth(spot, a, b)) : [];
    const rimIsExposed = (a) =>
      exposed([a[0] + a[2], a[1]]) || balls.some((ball) => free(a, ball).length > 0);
    const isHole = (spot) => p.some((a) => distance(spot, a) <= a[2]);
    return (
      !p.some(rimIsExposed) && !balls.some((a, i) => balls.some((b, k) => k < i && free(a, b).some(isHole)))
    );
  });
}
