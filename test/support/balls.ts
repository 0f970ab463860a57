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
