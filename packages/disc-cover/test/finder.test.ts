// Nearest discs amid a ring: the answers against a scan, and the work against an index's.
import { seededRandom } from "@discgeom/geom-primitives";
import { CENTER, FAR_SIDE, NEAR_SIDE, plane, runToEnd } from "@discgeom/spaces/internal";
import { nonplanarSpace } from "@discgeom/spaces/internal/nonplanar";
import { describe, expect, test } from "vitest";
import { polarSpaces } from "../../../test/support/polar";
import { Finder } from "../src/nearest/finder";
import { Tournament } from "../src/nearest/tournament";

const list = (length, make) => Array.from({ length }, (_, k) => make(k));

describe.each(polarSpaces)("$name", ({ name, at, error }) => {
  const create = () => (name === "plane" ? plane : nonplanarSpace(name));

  /** Queries within `width` of the middle of a ring. */
  function ring(space, count, length, width, seed = 1) {
    const random = seededRandom(seed);
    const queries = list(count / 10, () => at(360 * random(), width * random(), 0));
    const discs = list(count, (k) => at((360 * k) / count, length, 0.01 + width * width * random()));
    return runToEnd(space.metric.read(queries, discs));
  }
  const measure = ({ metric }, p, i, q, side, j) =>
    metric.distance(p.discs, i, q.discs, j) + side * q.discs.r[j];

  // From 3 on, the ring closes around the antipode.
  test.each([0.001, 1, 3, 3.13])("a tournament agrees with a scan of a ring at %d", (length) => {
    const space = create();
    for (const [seed, side] of [NEAR_SIDE, CENTER, FAR_SIDE].entries()) {
      const [p, q] = ring(space, 200, length, [1e-7, 1e-3, 0.1][seed] * length, seed);
      const tournament = new Tournament(space, q.discs, side, space.metric.select(p.discs, [0]));
      runToEnd(tournament.play());
      for (let i = 0; i < p.size; i++) {
        const all = list(q.size, (j) => measure(space, p, i, q, side, j));
        const least = Math.min(...all);
        expect(all[tournament.find(p.discs, i, Infinity, false)]).toBe(least);
        expect(all[tournament.find(p.discs, i, least, true)]).toBe(least);
        expect(tournament.find(p.discs, i, least - error, true)).toBe(-1);
      }
    }
  });

  test("amid a ring, a finder answers as the index does with a third of the work", () => {
    const space = create();
    const [p, q] = ring(space, 20_000, 0.001, 1e-8);
    const finder = new Finder(space, q, CENTER);
    const sample = list(p.size / 20, (k) => 20 * k);
    const found = list(p.size, (i) => finder.nearest(p.discs, i));
    for (const i of sample) {
      const least = measure(space, p, i, q, CENTER, q.nearest(p.discs, i, CENTER));
      expect(Math.abs(finder.distance(p.discs, i, found[i]) - least)).toBeLessThanOrEqual(error);
    }
    expect(finder.work / p.size).toBeLessThan(q.work / sample.length / 3);
  });
});

test("a finder goes back to the index where a tournament's geodesics cost more", () => {
  const { at } = polarSpaces.find(({ name }) => name === "wgs84");
  const space = nonplanarSpace("wgs84");
  const random = seededRandom(1);
  const queries = list(600, () => at(360 * random(), 0.15 * random(), 0));
  const ring = list(5000, (k) => at(0.072 * k, 1.5, 0));
  const [p, q] = runToEnd(space.metric.read(queries, ring));
  const finder = new Finder(space, q, CENTER);
  for (let i = 0; i < p.size; i++) finder.nearest(p.discs, i);
  const before = space.metric.work;
  for (let i = 0; i < p.size; i++) q.nearest(p.discs, i, CENTER);
  expect(finder.work).toBeLessThan(2.5 * (q.work + space.metric.work - before));
});
