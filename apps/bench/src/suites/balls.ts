import { type DiscSet, type PointSet3d, seededRandom } from "@discgeom/geom-primitives";
import { solve } from "@discgeom/solver";
import { scipyHausdorff } from "../hausdorff-peers";
import { formatMs, table, timed } from "../report";
import { SCIPY_SKIPPED } from "../scipy";

/** Synthetic balls, uniform in a cube with one to a unit of volume, and with radii uniform in a range. */
function cube(count: number, radii: [number, number], seed: number): DiscSet & PointSet3d {
  const random = seededRandom(seed);
  const column = (low: number, high: number): Float64Array =>
    new Float64Array(count).map(() => low + (high - low) * random());
  const side = Math.cbrt(count);
  return { x: column(0, side), y: column(0, side), z: column(0, side), r: column(...radii) };
}

/** The proven range in three dimensions against SciPy's time for the plain distance. An argument sets the size. */
export async function run([size = "1e6"]: string[]): Promise<void> {
  const p = cube(Number(size), [0, 0.3], 1);
  const row = table(`Uniform balls, ${size} against ${size}`, ["Work", "Time", "Ratio", "Target"]);
  const centers = cube(Number(size), [0, 0], 2);
  const scipy = scipyHausdorff(p, centers, "tree");
  row(`T: SciPy ${scipy?.version ?? ""} \`cKDTree\``, scipy ? formatMs(scipy.ms) : SCIPY_SKIPPED, "", "");
  // Radii like those of P, as in two measurements of one sample, and then so large that the balls compete.
  for (const radii of [
    [0, 0.3],
    [0.5, 1.5],
  ] satisfies [number, number][]) {
    const q = cube(Number(size), radii, 2);
    const { ms, result } = await timed(() => solve(p, q, { space: "3d" }), 5);
    const { nominal, min, max } = result;
    if (scipy && !(Math.abs(scipy.result - nominal.value) <= 1e-12 * nominal.value))
      throw new Error(`SciPy gives ${scipy.result}, and we give ${nominal.value}`);
    row(
      `\`solve\`, radii of Q in ${radii.join(" to ")}, ${min.exact && max.exact ? "proven" : "NOT proven"}`,
      formatMs(ms),
      scipy ? `${(ms / scipy.ms).toFixed(2)} T` : "",
      "1 T",
    );
  }
}
