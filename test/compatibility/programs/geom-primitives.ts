import assert from "node:assert/strict";
import * as geom from "@discgeom/geom-primitives";
import { ascending, doubles, has, integers, p, q, refuses } from "./common.js";

const { DiscGeomError, DiscIndex, toDiscSet } = geom;
const discs: geom.DiscSet = toDiscSet(q);
has(discs, { x: doubles(0, 30, 10), y: doubles(3, 0, 4), r: doubles(1, 1, 2) });
has(toDiscSet([{ x: 1, y: 2 }]), { x: [1], y: [2], r: [0] });
has(toDiscSet({ x: [1], y: [2], r: -3 }, { name: "sites", allowNegativeRadius: true }).r, [-3]);
has(toDiscSet([], { allowEmpty: true }).x, []);
has(geom.selectDiscs(discs, [2, 0]), { x: [10, 0], y: [4, 3], r: [2, 1] });
const out: geom.Disc = { x: 0, y: 0, r: 0 };
assert.equal(geom.discAt(discs, 2, out), out);
has(
  [out, geom.discAt(discs, 0)],
  [
    { x: 10, y: 4, r: 2 },
    { x: 0, y: 3, r: 1 },
  ],
);

const disc = (x: number, y: number, r = 0): geom.Disc => ({ x, y, r });
has(geom.norm(3, 4), 5);
has(geom.signedGap(toDiscSet(p), 0, discs, 2), 2);
has(geom.nearestInDisc(disc(0, 0, 5), 6, 8), { x: 3, y: 4 });
has(geom.farthestInDisc(disc(0, 0, 5), 6, 8, { x: 0, y: 0 }), { x: -3, y: -4 });
has(geom.circleCrossings(disc(0, 0, 5), disc(6, 0, 5)), [
  { x: 3, y: 4 },
  { x: 3, y: -4 },
]);
has(geom.tangentCircles(disc(5, 0, 1), disc(0, 5, 1), disc(-5, 0, 1)), [disc(0, 0, 4)]);
has(geom.enclosingCircle(p), disc(5, 0, 5));
has(geom.enclosingCircle(p, { within: disc(5, 13, 1) }), disc(5, 12, 13));
has([geom.orientation(0, 0, 1, 0, 0, 1), geom.orientation(0, 0, 1, 1, 2, 2)], [1, 0]);
has(geom.inCircle(disc(5, 0), disc(0, 5), disc(-5, 0), disc(0, 0)), 1);
has([geom.compareDistance(0, 0, 3, 4, 4), geom.compareDistance(0, 0, 3, 4, 2, 3)], [1, 0]);
const [half, three] = geom.exactIntegers([0.5, 3]);
assert.ok(half > 0n && three === 6n * half);
const [first, again] = [geom.seededRandom(7), geom.seededRandom(7)];
assert.equal(first(), again());
has(first(), 0.87868935870938);

const star = new geom.Star();
has([star.solve(toDiscSet(p), [0, 1], 2), star.center], [5, { x: 5, y: 0 }]);
has([star.solve(toDiscSet(p), [0, 1], 2, disc(5, 13, 1)), star.center], [13, { x: 5, y: 12 }]);

const index: geom.DiscIndex = DiscIndex.from(q);
has([index.size, index.bounds], [3, { minX: 0, minY: 0, maxX: 30, maxY: 4, minR: 1, maxR: 2 }]);
has(geom.selectDiscs(discs, index.order), index.sorted);
has([index.inputIndex(1), index.inputIndices([2, 0, 1])], [index.order[1], [0, 1, 2]]);
has(index.toInputOrder(index.sorted), { x: discs.x, y: discs.y });
has(index.toSortedOrder(discs), { x: index.sorted.x, y: index.sorted.y });
has([index.nearest(10, 0, 0), index.distance], [2, 4]);
has([index.nearest(10, 0, -1), index.distance], [2, 2]);
has([index.nearest(10, 0, 1), index.distance], [2, 6]);
has([index.nearest(10, 0), index.nearest(10, 0, 0, 3)], [2, -1]);
has([index.some(30, 1, 0, 2), index.distance, index.some(30, 9, 0, 2)], [1, 1, -1]);
has(index.inputIndex(index.inSortedOrder().nearest(30, 1)), 1);
const found = new Int32Array(3);
has(ascending(found.subarray(0, index.within(5, 3, 0, 6, found))), [0, 2]);
assert.ok(index.work >= index.costlyWork && index.costlyWork >= 0);
const pool: geom.DiscPool = index.pool();
has([pool.takeNearest(30, 1, 2), pool.takeNearest(30, 1, 2)], [1, -1]);
has([pool.takeWithin(0, 0, 99, found), pool.takeWithin(0, 0, 99, found), typeof pool.work], [2, 0, "number"]);

const [targets, hosts] = geom.indexPair(p, index, ["A", "B"]);
assert.ok(targets instanceof DiscIndex && hosts === index);
has(geom.farthestDisc(toDiscSet(p), 0, hosts, -1), { value: 2 });
has(geom.farthestDisc(toDiscSet(p), 0, hosts, 0), { value: 4, from: 0, to: 2 });
has(geom.assignDiscs(toDiscSet(p), hosts, 0), integers(2, 0));
const bound: geom.FarthestDisc = geom.nearestBound(hosts, targets);
has([bound.value, hosts.inputIndex(bound.from), targets.inputIndex(bound.to)], [19, 1, 0]);
const precision: geom.Precision = geom.precisionOf(targets, hosts);
has(precision, { gap: 0, total: 0 });
has([geom.boundsMeet(1, 1, precision), geom.boundsMeet(1, 1.1, precision)], [true, false]);
has(geom.boundsMeet(1, 1.1, { gap: 0, total: 0 }, 0.2), true);

const even: geom.OptionRule = ["an even number", (value) => Number(value) % 2 === 0];
const rules = { ...geom.optionRules, even };
const { signal } = new AbortController();
const good = { boolean: true, text: "a", integer: -1, nonNegative: 0.5, callback: has, signal, even: 2 };
geom.checkOptions(good, rules);
for (const field of Object.keys(good))
  await refuses(() => geom.checkOptions({ [field]: {} }, rules), {
    code: "INVALID_OPTION",
    details: { field },
  });
await refuses(() => geom.checkOptions({ odd: 1 }, rules), {
  code: "UNKNOWN_OPTION",
  details: { field: "odd" },
});

await refuses(() => toDiscSet([]), { code: "EMPTY_SET" });
await refuses(() => toDiscSet(JSON.parse("5")), { code: "INVALID_INPUT" });
await refuses(() => toDiscSet([[0, Number.NaN]]), { code: "NOT_FINITE", details: { index: 0, field: "y" } });
await refuses(() => toDiscSet({ x: [1], y: [] }), { code: "LENGTH_MISMATCH" });
await refuses(() => toDiscSet([[0, 0, -1]], { name: "A" }), {
  code: "NEGATIVE_RADIUS",
  details: { set: "A", index: 0, field: "r", value: -1 },
});
await refuses(() => geom.indexPair([[1e200, 0]], q, ["A", "B"]), {
  code: "OUT_OF_RANGE",
  details: { set: "A" },
});

// A program may throw the class with a code of its own.
const own: string = "NO_FIX";
const error = new DiscGeomError(own, "no fix", { index: 3 });
const code: string = error.code;
has([code, error.message, error.details, error instanceof Error], [own, "no fix", { index: 3 }, true]);
