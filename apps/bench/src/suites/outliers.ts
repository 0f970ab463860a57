import { solve } from "@discgeom/solver";
import { families, type Pair } from "../families";
import { scipyHausdorff } from "../hausdorff-peers";
import { formatMs, table, timed } from "../report";
import { SCIPY_SKIPPED } from "../scipy";

/** The uniform family with a third of its radii. */
function smallDiscs(size: number): Pair {
  const pair = families.uniform(size);
  for (const discs of pair) discs.r.set(discs.r.map((radius) => radius / 3));
  return pair;
}

function formatGap(low: number, high: number, exact: boolean): string {
  return exact ? "proven" : `${((100 * (high - low)) / low).toFixed(2)}%`;
}

/** The 95th percentile against T, and what it costs to ask whether a few points decide a plain result. */
export async function run(): Promise<void> {
  const million = families.uniform(1e6);
  const scipy = scipyHausdorff(...million, "tree");
  const columns = ["Discs a side", "Time", "Ratio", "Minimum's gap", "Maximum's gap", "Target"];
  const row = table("The 95th percentile of uniform discs, at a third of the usual radii", columns);
  row("T", scipy ? formatMs(scipy.ms) : SCIPY_SKIPPED, "", "", "", "");
  const cases: [size: number, runs: number, target: string][] = [
    [1e5, 3, "Minimum proven in 3 T"],
    [1e6, 1, "Both gaps within 5%"],
  ];
  for (const [size, runs, target] of cases) {
    const [p, q] = smallDiscs(size);
    const { ms, result } = await timed(() => solve(p, q, { percentile: 95 }), runs);
    const { min, max } = result;
    const gaps = [
      formatGap(min.lowerBound, min.value, min.exact),
      formatGap(max.value, max.upperBound, max.exact),
    ];
    row(
      size.toLocaleString("en-US"),
      formatMs(ms),
      scipy ? `${(ms / scipy.ms).toFixed(2)} T` : "",
      ...gaps,
      target,
    );
  }

  const hint = table("Looking for strays in a million uniform discs a side", ["`detectStrays`", "Time"]);
  for (const detectStrays of [false, true]) {
    const { ms } = await timed(() => solve(...million, { detectStrays }), 5);
    hint(String(detectStrays), formatMs(ms));
  }
}
