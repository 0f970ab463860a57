import { maximumMatching } from "@discgeom/bipartite-matching";
import { seededRandom } from "@discgeom/geom-primitives";
import { pairOf, planeGeometry, readPlane, runToEnd } from "@discgeom/spaces/internal";
import { expect, test } from "vitest";
import { HostGraph } from "../src/matching/host-graph";
import { matchToHosts, QUICK, THOROUGH } from "../src/matching/match-to-hosts";
import { overlapsMuch } from "../src/matching/overlapping";

const ROWS = 2100;
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

// Each takes a source of normal numbers and the number of hosts.
const families = {
  blob: (normal, hosts) => [
    many(ROWS, () => [normal(), normal(), 0]),
    many(hosts, () => [0.3 + normal(), normal(), 0.6 + Math.abs(0.4 * normal())]),
  ],
  track: (normal, hosts) => {
    const at = (t) => [t + 0.004 * normal(), 0.3 * Math.sin(9 * t) + 0.004 * normal()];
    return [
      many(ROWS, (i) => [...at(i / ROWS), 0]),
      many(hosts, (i) => [...at((i / hosts) ** 1.1), 0.04 * Math.exp(0.5 * normal())]),
    ];
  },
  "clusters with radii": (normal, hosts) => [
    many(ROWS, (i) => [(i % 3) + 0.05 * normal(), 0.05 * normal(), i % 7 ? 0 : 0.2]),
    many(hosts, () => [Math.round(10 + 6 * normal()) / 10, 0, 0.4 * Math.exp(0.5 * normal())]),
  ],
};

function build(family, seed, hosts) {
  const random = seededRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return pairOf(planeGeometry, ...readPlane(...families[family](normal, hosts)));
}

/** Decides a graph, checks the answer against the full list of edges, and returns whether all rows were matched. */
function decide(pair, rows, d, memory, effort = THOROUGH) {
  const [p, q] = [pair.targets.discs, pair.hosts.discs];
  const reached = (i) => {
    const hosts = [];
    for (let j = 0; j < q.r.length; j++)
      if (Math.sqrt((p.x[i] - q.x[j]) ** 2 + (p.y[i] - q.y[j]) ** 2) - p.r[i] - q.r[j] <= d) hosts.push(j);
    return hosts;
  };
  const graph = new HostGraph(pair, rows, d, memory);
  expect(overlapsMuch(graph)).toBe(true);
  const found = runToEnd(matchToHosts(graph, effort));
  if (!found) return undefined;
  const edges = new Map(Array.from(rows, (i) => [i, reached(i)]));
  expect("hostOf" in found).toBe(maximumMatching([...edges.values()]).size === rows.length);
  if ("hostOf" in found) {
    expect(new Set(found.hostOf).size).toBe(rows.length);
    expect(rows.every((i, row) => edges.get(i).includes(found.hostOf[row]))).toBe(true);
    return true;
  }
  const [targets, hosts] = [new Set(found.violator.targets), new Set(found.violator.hosts)];
  expect(hosts.size).toBeLessThan(targets.size);
  expect([...targets].every((i) => edges.get(i).every((j) => hosts.has(j)))).toBe(true);
  return false;
}

const all = Int32Array.from({ length: ROWS }, (_, i) => i);

test.each(Object.keys(families))(
  "overlapping hosts are matched or refuted as the full graph says: %s",
  (family) => {
    const outcomes = new Set();
    for (const [seed, hosts] of [ROWS - 1, ROWS, ROWS + 20, ROWS + 300].entries()) {
      const pair = build(family, seed, hosts);
      for (const d of [1e-12, 0.03, 0.3]) outcomes.add(decide(pair, all, d));
    }
    expect(outcomes).toEqual(new Set([true, false]));
  },
);

test.each(Object.keys(families))(
  "earlier matchings of other rows and distances change no answer: %s",
  (family) => {
    const pair = build(family, 9, ROWS);
    const memory = {};
    for (const [k, d] of [1, 1e-12, 0.2, 0.01, 0.1].entries()) {
      const rows = all.filter((i) => i % 25 !== k);
      decide(pair, rows, d, memory, k % 2 ? THOROUGH : QUICK);
    }
    expect(memory.hostOf.filter((host) => host >= 0).length).toBeGreaterThan(ROWS / 2);
  },
);
