import { execFileSync } from "node:child_process";
import { approximateMinHausdorff, hausdorff, maxHausdorff } from "@discgeom/imprecise-hausdorff";
import { type Solution, solve } from "@discgeom/solver";
import { families, type Pair, square } from "../families";
import { firstCall } from "../fresh-process";
import { flatbushHausdorff, jstsHausdorff, scipyHausdorff } from "../hausdorff-peers";
import { repositoryPath } from "../paths";
import { formatMs, type Timed, table, timed } from "../report";
import { SCIPY_SKIPPED } from "../scipy";

/** The whole range against the time that peers take for the plain distance. */
export async function run(): Promise<void> {
  await largeInputs();
  await smallInputs();
  await peers();
}

function compare(peer: string, theirs: number, ours: number): void {
  if (!(Math.abs(theirs - ours) <= 1e-12 * ours))
    throw new Error(`${peer} gives ${theirs}, and we give ${ours}`);
}

async function largeInputs(): Promise<void> {
  const [p, q] = families.uniform(1e6);
  const wide = [square(1e5, Math.sqrt(1e5), [0, 0], 1), square(1e5, Math.sqrt(1e5), [1, 3], 2)] as Pair;
  const scipy = scipyHausdorff(p, q, "tree");
  if (scipy) compare("SciPy", scipy.result, hausdorff(p, q).value);
  const row = table("Uniform discs", ["Work", "Time", "Ratio", "Target"]);
  row(
    `T: SciPy ${scipy?.version ?? ""} \`cKDTree\`, 1e6`,
    scipy ? formatMs(scipy.ms) : SCIPY_SKIPPED,
    "",
    "",
  );
  const measure = async (name: string, target: number, work: () => unknown): Promise<void> => {
    const { ms, result } = await timed(work, 5);
    const proof = (result as Partial<Solution>).min;
    const label = proof ? `${name}, ${proof.exact ? "proven" : "NOT proven"}` : name;
    row(label, formatMs(ms), scipy ? `${(ms / scipy.ms).toFixed(2)} T` : "", `${target} T`);
  };
  await measure("`hausdorff`, 1e6", 0.25, () => hausdorff(p, q));
  await measure("`maxHausdorff`, 1e6", 0.35, () => maxHausdorff(p, q));
  await measure("`approximateMinHausdorff`, 1e6", 1, () => approximateMinHausdorff(p, q));
  await measure("`solve`, 1e6", 2, () => solve(p, q));
  await measure("`solve`, 1e5, precise P, radii of Q in 1 to 3", 2, () => solve(...wide));
  row(
    "`solve`, 1e6, peak memory with the input",
    `${Math.round(firstCall({ family: "uniform", space: "plane", size: 1e6, seed: 1 })?.bytesPerDisc ?? Number.NaN)} bytes a disc`,
    "",
    "300",
  );
}

async function smallInputs(): Promise<void> {
  const row = table("Small inputs", ["Work", "Time", "Target"]);
  const times: number[] = [];
  for (let seed = 0; seed < 2000; seed++) {
    const pair = [
      square(10, Math.sqrt(10), [0, 0.3], 2 * seed),
      square(10, Math.sqrt(10), [0.5, 1.5], 2 * seed + 1),
    ] as Pair;
    const start = performance.now();
    await solve(...pair);
    if (seed >= 1000) times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  row(
    "`solve`, 10 against 10, warm: median and 90th percentile of 1,000 inputs",
    `${formatMs(times[500])}, ${formatMs(times[900])}`,
    "1 ms",
  );
  const node = (...args: string[]): Promise<Timed<unknown>> =>
    timed(() => execFileSync(process.execPath, args, { stdio: "ignore" }), 31);
  const bare = await node("-e", "");
  const command = await node(
    ...["apps/cli/dist/main.js", "examples/p.csv", "examples/q.csv"].map(repositoryPath),
  );
  row(
    "The command on the example",
    `${formatMs(command.ms)}, ${(command.ms / bare.ms).toFixed(1)} × a bare \`node\``,
    "3 ×",
  );
}

async function peers(): Promise<void> {
  const row = table("Other peers, distance between centers only", [
    "Peer",
    "Points a side",
    "Its time",
    "`hausdorff`",
    "`solve`",
  ]);
  const contenders: [
    string,
    number,
    (...pair: Pair) => Promise<Timed<number>> | Timed<number> | undefined,
  ][] = [
    ["SciPy `directed_hausdorff`", 1e5, (p, q) => scipyHausdorff(p, q, "directed_hausdorff")],
    ["flatbush, a query for each point", 1e6, flatbushHausdorff],
    ["jsts `DiscreteHausdorffDistance`", 1e4, jstsHausdorff],
  ];
  for (const [name, size, peer] of contenders) {
    const pair = families.uniform(size);
    const theirs = await peer(...pair);
    const plain = await timed(() => hausdorff(...pair));
    if (theirs) compare(name, theirs.result, plain.result.value);
    const whole = await timed(() => solve(...pair));
    row(
      name,
      size.toLocaleString("en"),
      theirs ? formatMs(theirs.ms) : SCIPY_SKIPPED,
      formatMs(plain.ms),
      formatMs(whole.ms),
    );
  }
}
