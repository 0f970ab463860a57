import { solve } from "@discgeom/solver";
import { square } from "../families";
import { formatMs, table, timed } from "../report";

const SEEDS = 5;

/** The exact search with its default time limit, on synthetic discs. */
export async function run(): Promise<void> {
  const row = table(`Precise P against discs with radii from r/2 to 3r/2, ${SEEDS} inputs each`, [
    "m",
    "n",
    "r",
    "Square's side",
    "Proven",
    "Slowest",
    "Gaps left",
  ]);
  const settings = [
    [1e5, 1e5, 1, Math.sqrt(1e5)],
    [1e5, 1e5, 2, Math.sqrt(1e5)],
    [1000, 100, 3, Math.sqrt(1000)],
    [1000, 100, 3, 10],
  ];
  for (const [m, n, r, side] of settings) {
    const gaps: number[] = [];
    let slowest = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const [p, q] = [square(m, side, [0, 0], 2 * seed + 1), square(n, side, [r / 2, 1.5 * r], 2 * seed + 2)];
      const { ms, result } = await timed(() => solve(p, q), 1);
      slowest = Math.max(slowest, ms);
      if (!result.min.exact) gaps.push(1 - result.min.lowerBound / result.min.value);
    }
    const left = gaps.map((gap) => `${(100 * gap).toFixed(1)}%`).join(", ");
    row(
      m.toLocaleString("en"),
      n.toLocaleString("en"),
      r,
      side.toFixed(0),
      SEEDS - gaps.length,
      formatMs(slowest),
      left,
    );
  }
}
