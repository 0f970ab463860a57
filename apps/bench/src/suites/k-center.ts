import { type PointSet, seededRandom } from "@discgeom/geom-primitives";
import { coverPoints, kCenter, smallKCenter } from "@discgeom/k-center";
import { square } from "../families";
import { formatMs, table, timed } from "../report";
import { tsplib } from "../tsplib";

/** The textbook O(mk) loop, on typed arrays. */
function plainFarthestFirst({ x, y }: PointSet, k: number): number {
  const squared = new Float64Array(x.length).fill(Infinity);
  let greatest = 0;
  for (let round = 0, next = 0; round < k; round++) {
    const centerX = x[next];
    const centerY = y[next];
    greatest = 0;
    for (let i = 0; i < x.length; i++) {
      const distance = (x[i] - centerX) * (x[i] - centerX) + (y[i] - centerY) * (y[i] - centerY);
      if (distance < squared[i]) squared[i] = distance;
      if (squared[i] <= greatest) continue;
      greatest = squared[i];
      next = i;
    }
  }
  return Math.sqrt(greatest);
}

/** Synthetic points in even directions from the origin. */
function around(count: number, radius: (random: () => number, index: number) => number): PointSet {
  const random = seededRandom(1);
  const radii = new Float64Array(count).map((_, i) => radius(random, i));
  return {
    x: radii.map((r, i) => r * Math.cos((2 * Math.PI * i) / count)),
    y: radii.map((r, i) => r * Math.sin((2 * Math.PI * i) / count)),
  };
}

async function farthestFirst(): Promise<void> {
  const points = square(1e6, 1, [0, 0], 1);
  const row = table("1,000,000 uniform points", ["k", "kCenter", "Plain loop", "coverPoints at that radius"]);
  for (const k of [10, 100, 1000, 100_000]) {
    const ours = await timed(() => kCenter(points, k).radius);
    const plain = k <= 1000 ? await timed(() => plainFarthestFirst(points, k), 1) : undefined;
    if (plain && plain.result !== ours.result) {
      throw new Error(`k = ${k}: the plain loop gives ${plain.result}, and kCenter gives ${ours.result}`);
    }
    const cover = await timed(() => coverPoints(points, ours.result));
    row(k, formatMs(ours.ms), plain ? formatMs(plain.ms) : "not run", formatMs(cover.ms));
  }
}

async function smallK(): Promise<void> {
  const row = table("smallKCenter", ["Points", "k = 2", "k = 3", "k = 4"]);
  const inputs: [string, PointSet][] = [
    ["5,000 in a square", square(5000, 1, [0, 0], 1)],
    ["5,000 in a disc", around(5000, (random) => Math.sqrt(random()))],
    ["5,000 on a circle", around(5000, () => 1)],
    ["5,000 on a circle and near its center", around(5000, (random, i) => (i % 2 ? 1 : random() / 10))],
    ["1,000,000 in a square", square(1e6, 1, [0, 0], 1)],
  ];
  for (const [name, points] of inputs) {
    const times: string[] = [];
    for (const k of [2, 3, 4]) times.push(formatMs((await timed(() => smallKCenter(points, k))).ms));
    row(name, ...times);
  }
}

/** `pnpm bench k-center tsplib` runs only the exact search, which takes most of the time. */
export async function run(args: string[]): Promise<void> {
  if (!args.includes("tsplib")) {
    await farthestFirst();
    await smallK();
  }
  await tsplib();
}
