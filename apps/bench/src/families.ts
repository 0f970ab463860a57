import type { DiscSet } from "@discgeom/geom-primitives";
import { type Bodies, centerColumns, type Pair, Sampler } from "./synthetic";

export type { Pair };

/** What a family is made from: about `n` a side, a sampler for each set, and the side of a box of volume n. */
interface Recipe {
  n: number;
  side: number;
  p: Sampler;
  q: Sampler;
}

/** Discs uniform in a square, with radii uniform in a range. */
export function square(count: number, side: number, radii: [number, number], seed: number): DiscSet {
  return new Sampler(seed).box(count, side, radii);
}

function uniform({ n, side, p, q }: Recipe): Pair {
  return [p.box(n, side, [0, 0.3]), q.box(n, side, [0.5, 1.5])];
}

function sortedByX(bodies: Bodies): Bodies {
  const order = Int32Array.from(bodies.x.keys()).sort((a, b) => bodies.x[a] - bodies.x[b]);
  for (const column of [...centerColumns(bodies), bodies.r])
    column.set(column.map((_, i) => column[order[i]]));
  return bodies;
}

const precise = (): number => 0;

const random: Record<string, (recipe: Recipe) => Pair> = {
  uniform,
  "one track twice": ({ n, p, q }) => {
    const path = (i: number, axis: number): number => (axis ? 300 * Math.sin(i / 1000 / axis) : i);
    const log = (from: Sampler): Bodies =>
      from.bodies(
        n,
        (i, axis) => path(i, axis) + from.between(-3, 3),
        () => from.between(5, 15),
      );
    return [log(p), log(q)];
  },
  "tight clusters": (recipe) => {
    const pair = uniform(recipe);
    const centers = centerColumns(recipe.p.box(100, recipe.side, [0, 0]));
    for (const bodies of pair) {
      for (const [axis, column] of centerColumns(bodies).entries()) {
        for (let i = 0; i < recipe.n; i++) column[i] = centers[axis][i % 100] + column[i] / recipe.side;
      }
    }
    return pair;
  },
  "heavy-tailed radii": ({ n, side, p, q }) => {
    const scatter = (from: Sampler): Bodies =>
      from.bodies(
        n,
        () => from.between(0, side),
        () => 0.1 / (1 - from.between(0, 1)),
      );
    return [scatter(p), scatter(q)];
  },
  "heavy-tailed radii in Q alone": (recipe) => {
    const [p, q] = uniform(recipe);
    return [p, { ...q, r: q.r.map((r) => 0.3 / (1.5 - r)) }];
  },
  "ring around P": ({ n, p, q }) => [
    p.bodies(
      n,
      () => p.between(-1, 1),
      () => p.between(1, 2),
    ),
    q.ring(n, n / (2 * Math.PI), 1),
  ],
  "far apart": (recipe) => {
    const [p, q] = uniform(recipe);
    return [p, { ...q, x: q.x.map((x) => x + 100 * recipe.side) }];
  },
  "one giant disc a side": (recipe) => {
    const [p, q] = uniform(recipe);
    p.r[0] = recipe.side / 8;
    q.r[0] = 10 * recipe.side;
    return [p, q];
  },
  "sorted by x": (recipe) => uniform(recipe).map(sortedByX) as Pair,
  "stationary log": ({ n, p, q }) => [
    p.bodies(n, () => p.normal(3), precise),
    q.bodies(
      n,
      (_, axis) => (axis ? 0 : 1) + q.normal(3),
      () => q.between(5, 15),
    ),
  ],
  "clusters against rounded centers": ({ n, p, q }) => {
    const centers = centerColumns(p.box(10, 1, [0, 0]));
    return [
      p.bodies(n, (i, axis) => centers[axis][i % 10] + p.normal(0.02), precise),
      q.bodies(
        n,
        () => Math.round(50 + q.normal(15)) / 100,
        () => q.logNormal(0.1),
      ),
    ];
  },
  "noisy tracks": ({ n, p, q }) => {
    const path = (i: number, axis: number): number => (axis ? 0.3 * Math.sin((9 * i) / n / axis) : i / n);
    const log = (from: Sampler, radius: () => number): Bodies =>
      from.bodies(n, (i, axis) => path(i, axis) + from.normal(0.002), radius);
    return [log(p, precise), log(q, () => q.logNormal(0.01))];
  },
};

const regular: Record<string, (recipe: Recipe) => Pair> = {
  "grid and shifted copy": ({ side, p, q }) => [
    p.lattice(Math.round(side), 1, [0.375, 0.25, 0.125], 0.25),
    q.lattice(Math.round(side), 1, [0, 0, 0], 0.125),
  ],
  "identical discs": ({ n, p, q }) => {
    const copies = (from: Sampler, center: number[], radius: number): Bodies =>
      from.bodies(
        n,
        (_, axis) => center[axis],
        () => radius,
      );
    return [copies(p, [0.1, 0.2, 0.4], 0.3), copies(q, [3, 1.7, 0.9], 1)];
  },
  // A coarse pixel covers three fine ones along each axis, and its disc reaches its corners.
  "coarse pixels against fine": ({ side, p, q }) => {
    const coarse = Math.round(side / 3);
    return [
      p.lattice(coarse, 3, [1, 1, 1], p.axes === 2 ? 2.121 : 2.598),
      q.lattice(3 * coarse, 1, [0, 0, 0], 0.5),
    ];
  },
  "two rings": ({ n, p, q }) => [p.ring(n, 0.5, 0.05), q.ring(Math.round(0.9 * n), 0.5, 1)],
};

/** Whether a family is the same for every seed. */
export const isRegular = (family: string): boolean => family in regular;

/** Synthetic pairs of about n discs a side, or balls with three axes: the easy case, then those that are hard. */
export const families: Record<string, (n: number, seed?: number, axes?: number) => Pair> = Object.fromEntries(
  Object.entries({ ...random, ...regular }).map(([name, make]) => [
    name,
    (n: number, seed = 1, axes = 2): Pair =>
      make({
        n,
        side: axes === 2 ? Math.sqrt(n) : Math.cbrt(n),
        p: new Sampler(2 * seed - 1, axes),
        q: new Sampler(2 * seed, axes),
      }),
  ]),
);
