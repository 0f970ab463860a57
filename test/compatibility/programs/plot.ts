import assert from "node:assert/strict";
import { plotSvg } from "@discgeom/plot";
import { solve } from "@discgeom/solver";
import { doubles, p, q, refuses } from "./common.js";

// A solution as the release gave it, such as from a file.
const witness = { p: 0, q: 2 };
const placed = (...y: number[]) => ({
  p: { x: doubles(10, 0), y: doubles(0, 0) },
  q: { x: doubles(0, 30, 10), y: doubles(...y) },
});
const stored = {
  nominal: { value: 4, witness },
  min: {
    value: 2,
    witness,
    placement: placed(2, 0, 2),
    lowerBound: 2,
    exact: true,
    core: { p: [0], q: [2] },
    method: "stored",
  },
  max: { value: 6, witness, placement: placed(3, 0, 6) },
};

for (const solution of [stored, await solve(p, q)]) {
  const svg: string = plotSvg(p, q, solution, {
    unit: "furlong",
    labels: { p: "route", q: "fixes" },
    pointName: (set, index) => `${set}-number-${index}`,
    undirected: false,
    reversed: false,
  });
  assert.match(svg, /<svg[\s\S]*<\/svg>\s*$/);
  assert.doesNotMatch(svg, /NaN|undefined/);
  for (const text of ["furlong", "route", "fixes", "q-number-2"]) assert.ok(svg.includes(text), text);
}
assert.notEqual(plotSvg(p, q, stored, { undirected: true }), plotSvg(p, q, stored));
assert.notEqual(plotSvg(q, p, stored, { reversed: true }), plotSvg(p, q, stored));
await refuses(() => plotSvg(q, p, stored), { code: "INVALID_INPUT" });
