import { DiscArrangement, groupPoints, maximalCells } from "@discgeom/disc-arrangement";
import type { DiscSet } from "@discgeom/geom-primitives";
import { square } from "../families";
import { firstCall } from "../fresh-process";
import { formatMs, formatSpread, table, timed } from "../report";

const uniform = (n: number): DiscSet => square(n, Math.sqrt(n), [0.5, 1.5], 1);

function nested(n: number): DiscSet {
  const discs = square(n, 0.5, [0, 0], 1);
  return { ...discs, r: discs.r.map((_, k) => k + 1) };
}

function touchingGrid(side: number): DiscSet {
  const column = (value: (k: number) => number): Float64Array =>
    new Float64Array(side * side).map((_, k) => value(k));
  return { x: column((k) => k % side), y: column((k) => Math.floor(k / side)), r: column(() => 0.5) };
}

async function arrangements(): Promise<void> {
  const row = table("Arrangement of synthetic discs", ["Discs", "Vertices", "Faces", "Build", "One locate"]);
  const inputs: [string, DiscSet][] = [
    ["10,000 uniform", uniform(1e4)],
    ["100,000 uniform", uniform(1e5)],
    ["1,000 heavily overlapping", square(1000, 2, [1, 1], 1)],
    ["100,000 nested", nested(1e5)],
    ["10,000 touching, in a grid", touchingGrid(100)],
  ];
  for (const [name, discs] of inputs) {
    const { ms, result } = await timed(() => DiscArrangement.from(discs));
    result.validate();
    const side = discs.x.reduce((most, x, i) => Math.max(most, x + discs.r[i]), 0);
    const { x, y } = square(20_000, side, [0, 0], 2);
    const locate = await timed(() => x.map((_, i) => result.locate(x[i], y[i]).index));
    row(name, result.vertexCount, result.faceCount, formatMs(ms), formatMs(locate.ms / x.length));
  }
}

async function queries(): Promise<void> {
  const row = table("Light queries on synthetic discs", ["Query", "Results", "Time"]);
  const within = { x: 1, y: 1, r: 1 };
  for (const n of [3, 8, 20, 300, 1000]) {
    const inputs = Array.from({ length: Math.ceil(2e5 / n ** 2) }, (_, seed) => square(n, 2, [1, 1], seed));
    const { ms, result } = await timed(() =>
      inputs.reduce((sum, discs) => sum + maximalCells(discs, { within }).length, 0),
    );
    const name = `maximalCells, ${n} heavily overlapping discs`;
    row(name, Math.round(result / inputs.length), formatMs(ms / inputs.length));
  }
  const discs = uniform(1e5);
  const points = square(1e6, Math.sqrt(1e5), [0, 0], 2);
  const cells = await timed(() => maximalCells(discs).length);
  row("maximalCells, 100,000 uniform discs", cells.result, formatMs(cells.ms));
  const groups = await timed(() => groupPoints(points, discs).length);
  row("groupPoints, 1,000,000 points in 100,000 discs", groups.result, formatMs(groups.ms));
}

/** Rounding splits the common point into hundreds of slivers, each of which needs exact arithmetic. */
function throughOnePoint(): void {
  const row = table("First call of `from` and `faces`", ["Discs", "Faces", "Median of 5 (least to most)"]);
  const family = "unit circles through one point";
  const runs = Array.from({ length: 5 }, () =>
    firstCall({ work: "arrangement", family, space: "plane", size: 40, seed: 1 }),
  );
  row(
    `40 ${family}`,
    runs[0].result ?? "",
    formatSpread(
      runs.map(({ ms }) => ms),
      formatMs,
    ),
  );
}

/** Takes no arguments. */
export async function run(_args: string[]): Promise<void> {
  throughOnePoint();
  await arrangements();
  await queries();
}
