import assert from "node:assert/strict";
import { DiscIndex } from "@discgeom/geom-primitives";
import * as library from "@discgeom/imprecise-hausdorff";
import { reducePlanarSat } from "@discgeom/imprecise-hausdorff/reduction";
import { doubles, has, p, q, refuses } from "./common.js";

const undirected = true;
const witness = { p: 0, q: 2 };
const asGiven = (discs: library.DiscsLike) => discs;

for (const form of [asGiven, (discs: library.DiscsLike) => DiscIndex.from(discs)]) {
  const [from, to] = [form(p), form(q)];
  has(library.hausdorff(from, to), { value: 4, witness });
  has(library.hausdorff(from, to, { undirected }), { value: 20, witness: { p: 0, q: 1 } });
  has(library.maxHausdorff(from, to), {
    value: 6,
    witness,
    placement: { p: { x: doubles(10, 0), y: doubles(0, 0) }, q: { y: { 2: 6 } } },
  });
  has(library.maxHausdorff(from, to, { undirected }).value, 21);
  has(library.perPoint(from, to), { min: doubles(2, 2), max: doubles(6, 4) });
  has(library.approximateMinHausdorff(from, to), { value: 2, lowerBound: 2, exact: true });
  has(library.approximateMinHausdorff(from, to, { undirected }), { value: 19, lowerBound: 19 });
  has(library.placeTogether(to, from), {
    value: 19,
    exact: true,
    witness: { p: 1, q: 0 },
    core: { p: [1], q: [0] },
    method: "placeTogether",
  });
  has(library.centerPoints(from, to), { value: 4, lowerBound: 2, exact: false, method: "centerPoints" });
  has(library.independentSetsThreshold(to), (Math.sqrt(5 - 2 * Math.sqrt(3)) - 1) / 2);
  has(library.independentSets(from, to), undefined);
  has(library.independentSets(from, form([[5, 0, 50]])), {
    value: 5,
    exact: true,
    method: "independentSets",
  });
  has(library.candidates(from, form([[5, 0, 50]])), [0, 5]);
  has(library.candidates(from, form([[5, 0, 50]]), { min: 1, max: 6 }), [5]);
  for (const { value, lowerBound } of [
    library.grownDiscs(from, to),
    library.disjointUnitDiscs(
      from,
      form([
        [0, 3, 1],
        [10, 3, 1],
      ]),
    ),
  ])
    assert.ok(lowerBound > 0 && lowerBound <= 2 && value > 2 - 1e-9 && value < 8);

  // Results as the release gave them, such as from a file.
  const fixed = { x: doubles(10, 0), y: doubles(0, 0) };
  const merged = library.mergeDirected(
    from,
    to,
    {
      value: 2,
      lowerBound: 2,
      exact: true,
      method: "stored",
      witness,
      core: { p: [0], q: [2] },
      placement: { p: fixed, q: { x: doubles(0, 30, 10), y: doubles(2, 0, 2) } },
    },
    {
      value: 19,
      lowerBound: 19,
      exact: true,
      method: "stored",
      witness: { p: 1, q: 0 },
      core: { p: [1], q: [0] },
      placement: { p: { x: doubles(0, 29, 10), y: doubles(2, 0, 2) }, q: fixed },
    },
  );
  has(merged, { value: 19, lowerBound: 19, exact: true, witness: { p: 0, q: 1 }, core: { p: [0], q: [1] } });
}

let asked = 0;
const covering: library.Covering = {
  factor: 2,
  centers(points, radius, limit) {
    asked++;
    has([points.x.constructor, typeof radius, typeof limit], [Float64Array, "number", "number"]);
    return radius >= 5 ? [[5, 0]] : points;
  },
};
const grown = library.grownDiscs(p, [[5, 3, 50]], { covering });
assert.ok(asked > 0 && grown.lowerBound <= 5 && grown.value >= 5);

assert.throws(() => library.hausdorff([], q), library.DiscGeomError);
await refuses(() => library.placeTogether(p, q), { code: "PRECONDITION", details: { set: "Q", field: "r" } });
await refuses(
  () =>
    library.independentSets(p, [
      [0, 0, 2],
      [1, 0, 2],
    ]),
  { code: "PRECONDITION", details: { indices: [0, 1] } },
);
const many = Array.from({ length: 2000 }, (_, i) => ({ x: i, y: (i * i) % 101 }));
await refuses(() => library.candidates(many, q), { code: "TOO_LARGE" });

const reduction = reducePlanarSat({ variables: 3, above: [[1, -2, 3]], below: [[-1, 2]] }, { epsilon: 2 });
const placed: library.PointSet = reduction.place([true, true, false]);
has(
  [reduction.epsilon, library.hausdorff(reduction.p, placed).value, placed.x.length],
  [2, 2, reduction.q.r.length],
);
has(reduction.read(placed), [true, true, false]);
