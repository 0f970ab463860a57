import { execFileSync } from "node:child_process";
import { solve } from "@discgeom/solver";
import { commandOn } from "../command";
import { contest, type Entry } from "../contest";
import { formatSize, ours, sizeAndRuns } from "../entries";
import { families, type Pair, square } from "../families";
import { flatbushHausdorff, jstsHausdorff, nanoflannHausdorff, scipyHausdorff } from "../hausdorff-peers";
import { makeInput } from "../inputs";
import { repositoryPath } from "../paths";
import { formatMs, formatSpread, median, table, timed } from "../report";

/** The whole range against the time that peers take for the plain distance. Options: `--size 1e5 --runs 3`. */
export async function run(args: string[]): Promise<void> {
  const { size, runs } = sizeAndRuns(args);
  await contest(`First calls, ${formatSize(size)} a side`, inTwoDimensions(size), runs, "T");
  await contest(`Balls, ${formatSize(size)} a side`, inThreeDimensions(size), runs, "T₃");
  await contest("Slower peers", slowerPeers(size), runs);
  await smallInputs(runs);
}

function inTwoDimensions(size: number): Entry[] {
  const pair = families.uniform(size);
  const globe = { family: "whole globe", space: "wgs84", size, seed: 1 } as const;
  const rounding = 1e-6;
  return [
    { name: "T: SciPy `cKDTree`", input: "plane", ...scipyHausdorff(...pair, "tree") },
    {
      name: "SciPy `cKDTree`, unbalanced, on all cores",
      input: "plane",
      ...scipyHausdorff(...pair, "fastest tree"),
    },
    { name: "nanoflann, with an early exit", input: "plane", ...nanoflannHausdorff(...pair) },
    ours("`hausdorff`", { size, work: "hausdorff" }, "plane"),
    ours("`maxHausdorff`", { size, work: "maxHausdorff" }),
    ours("`approximateMinHausdorff`", { size, work: "approximateMinHausdorff" }),
    ours("`solve`", { size }, "plane"),
    ours(`\`solve\`, crowded, ${formatSize(size / 10)}`, { size: size / 10, family: "crowded" }),
    ours("`solve` in `wgs84`", globe, "globe"),
    ours("`solve` in `sphere`", { ...globe, space: "sphere" }),
    {
      name: "The command on two CSV files of x, y, r",
      input: "plane",
      rounding,
      run: commandOn(pair, "x,y,r"),
    },
    {
      name: "The same in longitude and latitude",
      input: "globe",
      rounding,
      run: commandOn(makeInput(globe), "longitude,latitude,radius [m]"),
    },
  ];
}

function inThreeDimensions(size: number): Entry[] {
  const [p, q] = families.uniform(size, 1, 3);
  return [
    { name: "T₃: SciPy `cKDTree`", input: "balls", ...scipyHausdorff(p, q, "tree") },
    ours("`solve`, radii of Q from 0 to 0.3", { size, space: "3d", family: "like radii" }, "balls"),
    ours("`solve`, the usual radii", { size, space: "3d" }, "balls"),
  ];
}

/** At sizes that they can finish. */
function slowerPeers(fullSize: number): Entry[] {
  const [medium, small] = [fullSize / 10, fullSize / 100];
  const at = (size: number, name: string, peer: Pick<Entry, "run" | "skipped">): Entry => ({
    name: `${name}, ${formatSize(size)}`,
    input: `${size}`,
    ...peer,
  });
  const oursAt = (size: number): Entry[] =>
    (["hausdorff", "solve"] as const).map((work) =>
      at(size, `\`${work}\``, { run: ours("", { size, work }).run }),
    );
  const [mediumPair, smallPair] = [families.uniform(medium), families.uniform(small)];
  return [
    at(medium, "SciPy `directed_hausdorff`", scipyHausdorff(...mediumPair, "directed_hausdorff")),
    at(medium, "flatbush, a query for each point", { run: () => flatbushHausdorff(...mediumPair) }),
    ...oursAt(medium),
    at(small, "jsts `DiscreteHausdorffDistance`", { run: () => jstsHausdorff(...smallPair) }),
    ...oursAt(small),
  ];
}

async function smallInputs(runs: number): Promise<void> {
  const row = table("Small inputs", ["Work", "Time"]);
  const times: number[] = [];
  for (let seed = 0; seed < 2000; seed++) {
    const pair: Pair = [
      square(10, Math.sqrt(10), [0, 0.3], 2 * seed),
      square(10, Math.sqrt(10), [0.5, 1.5], 2 * seed + 1),
    ];
    const start = performance.now();
    await solve(...pair);
    if (seed >= 1000) times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  row(
    "`solve`, 10 against 10, warm: median and 90th percentile of 1,000 inputs",
    `${formatMs(times[500])}, ${formatMs(times[900])}`,
  );
  const node = async (args: string[]): Promise<number> =>
    (await timed(() => execFileSync(process.execPath, args, { stdio: "ignore" }), 1)).ms;
  const bare: number[] = [];
  const command: number[] = [];
  // A start is short, and so is noisier than the rest.
  for (let round = 0; round < 5 * runs; round++) {
    bare.push(await node(["-e", ""]));
    command.push(
      await node(["apps/cli/dist/main.js", "examples/p.csv", "examples/q.csv"].map(repositoryPath)),
    );
  }
  const ratio = (median(command) / median(bare)).toFixed(1);
  row("The command on the example", `${formatSpread(command, formatMs)}, ${ratio} × a bare \`node\``);
}
