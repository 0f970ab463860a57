// Euclidean distance in three dimensions, over the index of three coordinates.

import type { BallsLike } from "@discgeom/geom-primitives";
import { buildTree, LARGEST, ROOT, refuseLarge, requireScale } from "@discgeom/geom-primitives/internal";
import { toBallSet } from "@discgeom/geom-primitives/internal/balls";
import type { Metric } from "../seam/metric";
import type { FreeCenters } from "../seam/placer";
import type { Steps } from "../seam/steps";
import { type Ruler, selectXyz } from "../xyz/discs";
import { XyzIndex } from "../xyz/xyz-index";
import { type Balls, distance, layout, length } from "./balls";

export type BallIndex = XyzIndex;

const isWithin = (a: Balls, i: number, b: Balls, j: number, limit: number): boolean =>
  distance(a, i, b, j) <= limit;

/** The distance is the chord. */
const ruler: Ruler = {
  ratio: 1,
  leastStretch: 1,
  longChord: Infinity,
  distance,
  roughDistance: distance,
  roughError: () => 0,
  isWithin,
  atLeast: (_a, _i, _b, _j, chord) => chord,
  chordAtMost: (distance) => distance,
};

function index(balls: Balls): BallIndex {
  const tree = buildTree(balls, layout);
  return new XyzIndex(tree, ruler, tree.order);
}

/** The least coordinate of the centers on each axis, and then the greatest. */
export function boundsOf({ tree }: BallIndex): Float64Array {
  return tree.boxes.subarray(6 * ROOT, 6 * ROOT + 6);
}

export function diagonalOf(balls: BallIndex): number {
  const box = boundsOf(balls);
  return length(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
}

export function largestCoordinate(balls: BallIndex): number {
  return Math.max(...boundsOf(balls).map(Math.abs));
}

function indexSet(balls: Balls, name: string): BallIndex {
  const indexed = index(balls);
  if (Math.max(largestCoordinate(indexed), indexed.maxRadius) > LARGEST) refuseLarge(balls, name);
  return indexed;
}

function checkScale(sets: BallIndex[], names: readonly string[]): void {
  const radii = sets.map(({ maxRadius }) => maxRadius);
  requireScale(Math.max(...sets.map(largestCoordinate)) || Math.max(...radii), names);
}

export const ballMetric: Metric = {
  *read(
    p: BallsLike,
    q: BallsLike,
    names: readonly [string, string] = ["P", "Q"],
  ): Steps<[BallIndex, BallIndex]> {
    const first = indexSet(toBallSet(p, { name: names[0] }) as Balls, names[0]);
    const { x, y, z, r } = toBallSet(q, { name: names[1] });
    const copy = { x: x.slice(), y: y.slice(), z: z.slice(), r: r.slice() } as Balls;
    yield;
    const pair: [BallIndex, BallIndex] = [first, indexSet(copy, names[1])];
    checkScale(pair, names);
    return pair;
  },
  index,
  select: (balls: Balls, numbers: ArrayLike<number>) => selectXyz(layout, balls, numbers),
  distance,
  isWithin,
  reducedLength: (apart: number) => apart,
  work: 0,
};

export const ballKCenter: FreeCenters = {
  *read(input: BallsLike): Steps<BallIndex> {
    const points = indexSet(toBallSet(input, { name: "points", ignoreRadius: true }) as Balls, "points");
    checkScale([points], ["points"]);
    yield;
    return points;
  },

  freeHosts(points: BallIndex, numbers: number[]): BallIndex {
    const hosts = selectXyz(layout, points.discs, numbers);
    hosts.r.fill(2 * diagonalOf(points));
    return index(hosts);
  },
};
