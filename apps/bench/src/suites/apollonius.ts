import { execFileSync } from "node:child_process";
import { ApolloniusDiagram } from "@discgeom/apollonius-diagram";
import { type DiscSet, seededRandom } from "@discgeom/geom-primitives";
import { runFresh } from "../fresh-process";
import { columnsFile, compilePeer } from "../peer-files";
import { formatMs, table, timed } from "../report";

const SIZES = [100_000, 1_000_000];
const RUNS = 3;
const PARTS = ["cgal", "memory", "families"];

/** Site i of n, where `side` is √n rounded up. */
type Family = (i: number, n: number, side: number, random: () => number) => [x: number, y: number, r: number];

function onCircle(i: number, n: number, r: number): [number, number, number] {
  return [n * Math.cos((2 * Math.PI * i) / n), n * Math.sin((2 * Math.PI * i) / n), r];
}

const uniform: Family = (_i, _n, side, random) => [side * random(), side * random(), 0.3 * random()];

const FAMILIES: Record<string, Family> = {
  Uniform: uniform,
  Grid: (i, _n, side) => [i % side, Math.floor(i / side), 0.25],
  "Grid, three radii": (i, _n, side, random) => [
    2 * (i % side),
    2 * Math.floor(i / side),
    Math.floor(3 * random()),
  ],
  Line: (i) => [i, 0, 0.25],
  "Slanted line, random radii": (i, _n, _side, random) => [0.1 * i, 0.3 * i + 0.7, 0.1 * random()],
  Circle: (i, n) => onCircle(i, n, 1),
  "100 tight clusters": (i, _n, side, random) => [
    1e6 * Math.sin((i % 100) ** 2) + random(),
    1e6 * Math.cos(7 * (i % 100)) + random(),
    (3 * random()) / side,
  ],
  "One giant among uniform": (i, n, side, random) =>
    i === 0 ? [side / 2, side / 2, side / 3] : uniform(i, n, side, random),
  "One giant that all neighbor": (i, n, _side, random) =>
    i === 0 ? [0, 0, n - 1] : onCircle(i, n, random()),
};

function generate(family: Family, n: number): DiscSet {
  const random = seededRandom(1);
  const side = Math.ceil(Math.sqrt(n));
  const sites = { x: new Float64Array(n), y: new Float64Array(n), r: new Float64Array(n) };
  for (let i = 0; i < n; i++) [sites.x[i], sites.y[i], sites.r[i]] = family(i, n, side, random);
  return sites;
}

// As the peer prints them: visible sites, pairs of neighbors, and a checksum of the pairs.
function fingerprint(diagram: ApolloniusDiagram): string {
  let [visible, pairs, checksum] = [0, 0, 0];
  for (let i = 0; i < diagram.size; i++) {
    if (!diagram.isHidden(i)) visible++;
    for (const j of diagram.neighbors(i)) {
      if (j < i) continue;
      pairs++;
      checksum = (checksum + Math.imul(i + 1, j + 1)) >>> 0;
    }
  }
  return `${visible} ${pairs} ${checksum}`;
}

async function againstCgal(): Promise<void> {
  const program = compilePeer("apollonius", "CGAL/version_macros.h", ["-frounding-math", "-lgmp", "-lmpfr"]);
  const row = table("Apollonius diagram of uniform sites", [
    "Sites",
    "Ours",
    "CGAL",
    "Ratio",
    "Same neighbors",
  ]);
  for (const n of SIZES) {
    const sites = generate(uniform, n);
    const { ms, result } = await timed(() => ApolloniusDiagram.from(sites), RUNS);
    if (program === undefined) {
      row(n.toLocaleString("en"), formatMs(ms), "skipped: apt-get install g++ libcgal-dev", "", "");
      continue;
    }
    const file = columnsFile([sites.x, sites.y, sites.r]);
    const [time, ...answer] = execFileSync(program, [file, String(RUNS)], { encoding: "utf8" })
      .trim()
      .split(" ");
    const same = answer.join(" ") === fingerprint(result);
    if (!same) process.exitCode = 1;
    const peerMs = Number(time);
    row(
      n.toLocaleString("en"),
      formatMs(ms),
      formatMs(peerMs),
      (ms / peerMs).toFixed(2),
      same ? "yes" : "NO",
    );
  }
}

/** Bytes a site that building takes at its peak, and that the diagram keeps. Needs a process of its own. */
export function measureMemory(n: number): [peak: number, kept: number] {
  const held = (): number => {
    // The second collection waits for the buffers that the first let go.
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const sites = generate(uniform, n);
  const before = held();
  const resident = process.memoryUsage.rss();
  const diagram = ApolloniusDiagram.from(sites);
  const peak = 1024 * process.resourceUsage().maxRSS - resident;
  // Both are used after the measurement, so that neither is collected before it.
  return [peak / n, (held() - before) / Math.min(diagram.size, sites.x.length)];
}

function memory(): void {
  const row = table("Apollonius diagram, bytes a site", ["Sites", "Peak (resident)", "Kept"]);
  for (const n of SIZES) {
    const script = `import(${JSON.stringify(import.meta.url)}).then((m) => console.log(m.measureMemory(${n}).join()))`;
    const [peak, kept] = runFresh(["--expose-gc", "-e", script]).split(",").map(Number);
    row(n.toLocaleString("en"), Math.round(peak), Math.round(kept));
  }
}

async function families(): Promise<void> {
  const columns = ["Family", ...SIZES.map((n) => n.toLocaleString("en")), "Growth"];
  const row = table("Apollonius diagram of ten times the sites", columns);
  for (const [name, family] of Object.entries(FAMILIES)) {
    const times: number[] = [];
    for (const n of SIZES) {
      const sites = generate(family, n);
      times.push((await timed(() => ApolloniusDiagram.from(sites), RUNS)).ms);
    }
    row(name, ...times.map(formatMs), (times[1] / times[0]).toFixed(1));
  }
}

/** Runs the parts named in `args` (cgal, memory, families), or all of them. */
export async function run(args: string[]): Promise<void> {
  const unknown = args.find((part) => !PARTS.includes(part));
  if (unknown !== undefined) throw new Error(`unknown part "${unknown}"; the parts are ${PARTS.join(", ")}`);
  const parts = args.length > 0 ? args : PARTS;
  if (parts.includes("cgal")) await againstCgal();
  if (parts.includes("memory")) memory();
  if (parts.includes("families")) await families();
}
