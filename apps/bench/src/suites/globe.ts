import type { DiscSet } from "@discgeom/geom-primitives";
import { type SpaceName, solve } from "@discgeom/solver";
import { families, square } from "../families";
import { scipyHausdorff } from "../hausdorff-peers";
import { formatMs, table, timed } from "../report";
import { SCIPY_SKIPPED } from "../scipy";

const SIZE = 1e6;
/** The surface of each globe, in the square of its unit. */
const AREAS: [SpaceName, number][] = [
  ["wgs84", 5.10066e14],
  ["sphere", 41_253],
];

/** Synthetic discs spread evenly over a globe, with radii in units of their spacing. */
function spread(area: number, radii: [number, number], seed: number): DiscSet {
  const { x, y, r } = square(SIZE, 1, radii, seed);
  return {
    x: x.map((share) => 360 * share - 180),
    y: y.map((share) => (Math.asin(2 * share - 1) * 180) / Math.PI),
    r: r.map((radius) => radius * Math.sqrt(area / SIZE)),
  };
}

/** The uniform family on the whole of each globe, against T. */
export async function run(): Promise<void> {
  const scipy = scipyHausdorff(...families.uniform(SIZE), "tree");
  const row = table("Uniform discs on a globe, 1e6 a side", ["Work", "Time", "Ratio"]);
  row("T", scipy ? formatMs(scipy.ms) : SCIPY_SKIPPED, "");
  for (const [space, area] of AREAS) {
    const [p, q] = [spread(area, [0, 0.3], 1), spread(area, [0.5, 1.5], 2)];
    const { ms, result } = await timed(() => solve(p, q, { space }), 5);
    const proof = result.min.exact && result.max.exact ? "proven" : "NOT proven";
    row(`\`solve\` in \`${space}\`, ${proof}`, formatMs(ms), scipy ? `${(ms / scipy.ms).toFixed(2)} T` : "");
  }
}
