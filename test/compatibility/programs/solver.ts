import assert from "node:assert/strict";
import {
  DiscGeomError,
  type Method,
  methods,
  type Progress,
  perPoint,
  type SolveOptions,
  solve,
  type Verdict,
  within,
} from "@discgeom/solver";
import { doubles, has, p, q, refuses } from "./common.js";

const { signal } = new AbortController();
const steps: Progress[] = [];
const options: SolveOptions = {
  undirected: false,
  timeLimitMs: Infinity,
  tolerance: 1e-9,
  seed: 3,
  method: "auto",
  signal,
  stopSignal: signal,
  onProgress: (step) => steps.push(step),
  highsUrl: "unused.wasm",
};
const witness = { p: 0, q: 2 };
const fixed = { x: doubles(10, 0), y: doubles(0, 0) };
const solution = await solve(p, q, options);
has(solution, {
  nominal: { value: 4, witness },
  min: {
    value: 2,
    lowerBound: 2,
    exact: true,
    warning: undefined,
    placement: { p: fixed, q: { y: { 2: 2 } } },
  },
  max: { value: 6, witness, placement: { p: fixed, q: { y: { 2: 6 } } } },
});
has(
  [steps.at(-1), typeof steps[0].elapsedMs, typeof solution.min.method],
  [{ value: 2, lowerBound: 2 }, "number", "string"],
);
has(
  await solve(
    [
      { x: 10, y: 0 },
      { x: 0, y: 0 },
    ],
    { x: [0, 30, 10], y: [3, 0, 4], r: [1, 1, 2] },
    { undirected: true },
  ),
  {
    nominal: { value: 20 },
    min: { value: 19, witness: { p: 0, q: 1 }, core: { p: [0], q: [1] } },
    max: { value: 21 },
  },
);
has(perPoint(p, q), { min: doubles(2, 2), max: doubles(6, 4) });

const verdicts: Verdict[] = [await within(p, q, 7), await within(p, q, 3, options), await within(p, q, 1)];
has(verdicts, ["always", "possibly", "never"]);
has(await within(p, q, 7, { undirected: true }), "never");
has(await within(p, q, 3, { method: "centerPoints", timeLimitMs: 0 }), "undecided");

const released: Method[] = [
  "auto",
  "separatedSet",
  "placeTogether",
  "independentSets",
  "grownDiscs",
  "centerPoints",
  "disjointUnitDiscs",
];
has(methods.slice(0, released.length), released);
for (const method of released) {
  const { min } = await solve([[0, 0]], [[10.5, 0, method === "placeTogether" ? 0 : 10]], { method });
  const least = method === "placeTogether" ? 10.5 : 0.5;
  assert.ok(
    min.lowerBound <= least && min.value > least - 1e-9 && (method === "auto" || min.method === method),
    method,
  );
}

await assert.rejects(solve([], q), DiscGeomError);
await assert.rejects(solve(p, q, { signal: AbortSignal.abort("why") }), (reason) => reason === "why");
await refuses(() => solve([], q), { code: "EMPTY_SET", details: { set: "P" } });
await refuses(() => solve(p, [[0, 0, -1]]), {
  code: "NEGATIVE_RADIUS",
  details: { set: "Q", index: 0, field: "r", value: -1 },
});
await refuses(() => solve(p, [[Infinity, 0]]), { code: "NOT_FINITE" });
await refuses(() => solve(p, q, { timeLimitMs: -1 }), {
  code: "INVALID_OPTION",
  details: { field: "timeLimitMs" },
});
await refuses(() => solve(p, q, JSON.parse('{"undirectd":true}')), { code: "UNKNOWN_OPTION" });
await refuses(() => solve(p, q, { method: "placeTogether" }), { code: "PRECONDITION" });
await refuses(() => within(p, q, -1), { code: "INVALID_INPUT", details: { field: "d" } });
