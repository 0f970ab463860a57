import { type Found, type Pair, type Side, sides } from "@discgeom/compare/internal";

/** JSON has them all. */
const MOST_ROWS: number = 8;

function listRows(indices: readonly number[], side: Side, { files }: Pair): string[] {
  if (indices.length === 0) return [];
  const { rows, rowKind } = files[side];
  const numbers = indices.map((index) => rows[index]).sort((a, b) => a - b);
  const more = numbers.length > MOST_ROWS ? ` and ${numbers.length - MOST_ROWS} more (see --json)` : "";
  const noun = numbers.length > 1 ? `${rowKind}s` : rowKind;
  return [`${side.toUpperCase()} ${noun} ${numbers.slice(0, MOST_ROWS).join(", ")}${more}`];
}

/** The rows that each placement leaves out, in one line if they are the same for all three. */
export function leftOutLines({ min, nominal, max }: Found, pair: Pair): string[] {
  const ends = [min, nominal, max].map(({ outliers }) => outliers);
  const lists = ends.map((outliers) =>
    sides.flatMap((side) => listRows(outliers[side], side, pair)).join("; "),
  );
  if (new Set(ends.map(({ p, q }) => `${p};${q}`)).size === 1)
    return [`  Left out: ${lists[0] || "none, as there are too few points"}`];
  return ["the minimum", "the centers", "the maximum"].map(
    (end, k) => `  Left out at ${end}: ${lists[k] || "none"}`,
  );
}
