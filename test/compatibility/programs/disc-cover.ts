import assert from "node:assert/strict";
import {
  type BoundedPlacement,
  coverDiscs,
  coverEach,
  DiscGeomError,
  exactKCenter,
  type Progress,
  type SearchOptions,
  searchOptionRules,
} from "@discgeom/disc-cover";
import { checkOptions, DiscIndex } from "@discgeom/geom-primitives";
import { doubles, has, integers, p, q, refuses } from "./common.js";

const { signal } = new AbortController();
const steps: Progress[] = [];
const options: SearchOptions = {
  timeLimitMs: Infinity,
  tolerance: 1e-9,
  seed: 3,
  signal,
  stopSignal: signal,
  onProgress: (step) => steps.push(step),
  highsUrl: "unused.wasm",
};
checkOptions(options, searchOptionRules);

// Only the second host can serve, and it must serve both targets.
const hosts = { x: [90, 5], y: [0, 13], r: 1 };
const best = {
  value: 13,
  lowerBound: 13,
  exact: true,
  warning: undefined,
  points: { x: { 1: 5 }, y: { 1: 12 } },
};
const cover = await coverDiscs(p, hosts, options);
has([cover, cover.core.hosts, cover.core.targets.length > 0], [best, [1], true]);
has([steps.at(-1), typeof steps[0].elapsedMs], [{ value: 13, lowerBound: 13 }, "number"]);
has(await coverDiscs(DiscIndex.from(p), DiscIndex.from(hosts)), best);

const start: BoundedPlacement = {
  points: { x: doubles(90, 5), y: doubles(0, 12.5) },
  lowerBound: 1,
  core: { targets: [0], hosts: [1] },
};
has(await coverDiscs(p, hosts, { start }), best);
has(await coverDiscs(p, hosts, { start: cover, timeLimitMs: 0 }), best);
assert.ok((await coverDiscs(p, hosts, { threshold: 12.5 })).lowerBound > 12.5);
const each = await coverEach(
  [
    { targets: DiscIndex.from(p), hosts, start },
    { targets: p, hosts: q },
  ],
  { ...options, threshold: undefined },
);
has([each.length, each[0]], [2, best]);
assert.ok(each[1].lowerBound <= 2 && each[1].value > 2 - 1e-9);

has(await exactKCenter(p, 1, options), {
  radius: 5,
  lowerBound: 5,
  exact: true,
  centers: { x: doubles(5), y: doubles(0) },
  assignment: integers(0, 0),
});

await assert.rejects(coverDiscs([], q), DiscGeomError);
await assert.rejects(coverDiscs(p, q, { signal: AbortSignal.abort("why") }), (reason) => reason === "why");
await refuses(() => coverEach([]), { code: "INVALID_INPUT" });
await refuses(() => coverDiscs(p, q, { start }), { code: "LENGTH_MISMATCH" });
