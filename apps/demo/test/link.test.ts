import { toDiscSet } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { withDisc, withoutDisc } from "../src/scene/edits";
import { lessons } from "../src/scene/lessons";
import { linkSize, readLink, readView, writeLink } from "../src/scene/link";
import { checksum } from "../src/scene/link-fields";
import { discName } from "../src/scene/naming";
import { presetScene, presets } from "../src/scene/presets";
import { defaultView } from "../src/scene/view";
import { versionOneLink, versionTwoLink } from "./links";

const content = ({ p, q, direction, origin }) => ({ p, q, direction, unit: origin.unit });
const pinned = {
  p: toDiscSet([
    [0, 0, 1],
    [-2.5, 1e-7, 0],
  ]),
  q: toDiscSet([[6, 8, 2]]),
  direction: "qp",
  unit: "µm",
};

test("a version 1 link opens, also after a mail program has escaped it", () => {
  expect(content(readLink(versionOneLink))).toEqual(pinned);
  expect(content(readLink(versionOneLink.replace(/[,;]/g, encodeURIComponent)))).toEqual(pinned);
});

test("any scene comes back unchanged", () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const discs = fc
    .array(fc.tuple(number, number, number.map(Math.abs)), { minLength: 1 })
    .map((all) => toDiscSet(all));
  const origin = fc.record({
    unit: fc.string({ unit: "binary", maxLength: 8 }),
    labels: fc.record({ p: fc.string(), q: fc.string() }),
  });
  fc.assert(
    fc.property(
      fc.record({ p: discs, q: discs, direction: fc.constantFrom("pq", "qp", "both"), origin }),
      (scene) => {
        const { hash } = new URL(`#${writeLink(scene)}`, "http://localhost/");
        expect(content(readLink(hash.slice(1)))).toEqual(content(scene));
      },
    ),
  );
});

test.each([versionOneLink, versionTwoLink])(
  "every cut and every changed character of %s is refused",
  (whole) => {
    for (let k = 0; k < whole.length; k++) {
      const [head, tail] = [whole.slice(0, k), whole.slice(k + 1)];
      for (const link of [head, head + tail, head + (whole[k] === "7" ? "3" : "7") + tail]) {
        expect(() => readLink(link), link).toThrow(/^This link/);
      }
    }
  },
);

test("a later format and bad content each get their own message", () => {
  expect(() => readLink("v=3&anything")).toThrow(/format 3, which needs a newer version/);
  const scene = readLink(versionOneLink);
  const reopen = (change) => () => readLink(writeLink({ ...scene, ...change }));
  expect(reopen({ q: { x: [0], y: [0], r: [-1] } })).toThrow("Q[0] is not a disc");
  expect(reopen({ p: { x: [0, NaN], y: [0, 0], r: [0, 0] } })).toThrow("P[1] is not a disc");
  expect(reopen({ p: { x: [], y: [], r: [] } })).toThrow("P[0] is not a disc");
  expect(reopen({ direction: "up" })).toThrow("direction");
});

test("a version 2 link opens whole, and is written as it was", () => {
  const [scene, view] = [readLink(versionTwoLink), readView(versionTwoLink)];
  expect(scene).toMatchObject({
    percentile: 95,
    p: { z: Float64Array.of(3) },
    origin: { space: "3d", labels: { p: "a.csv" } },
  });
  expect(discName(scene, { side: "q", index: 0 })).toBe("Q item 9");
  expect(view).toEqual({
    ...defaultView,
    placement: "max",
    axisView: "side",
    core: false,
    grown: true,
    guess: 2.5,
  });
  expect(writeLink(scene, view)).toBe(versionTwoLink);
});

test("a link keeps its confidence, under the checksum", () => {
  const scene = readLink(versionTwoLink);
  const linkWith = (confidence, scaled) =>
    writeLink({ ...scene, origin: { ...scene.origin, confidence, scaled } });
  const link = linkWith(99.5, ["q"]);
  expect(readLink(link).origin).toMatchObject({ confidence: 99.5, scaled: ["q"] });
  for (const field of ["&confidence=99.5", "&scaled=q"])
    expect(() => readLink(link.replace(field, ""))).toThrow("cut short");
  expect(() => readLink(linkWith(100, []))).toThrow("confidence is out of range");
  expect(() => readLink(linkWith(95, ["r"]))).toThrow("scaled set is unknown");
});

test("a version 1 link takes nothing from the fields of version 2", () => {
  const link = `${versionOneLink}&space=wgs84&percentile=50&preset=start&show=max`;
  expect([readLink(link), readView(link)]).toEqual([readLink(versionOneLink), defaultView]);
});

const start = presetScene(presets[0]);
const numbered = (discs) => ({ kind: "line", numbers: Uint32Array.from(discs.x, (_, i) => 10 + 2 * i) });
const loaded = {
  ...start,
  origin: { ...start.origin, id: "files", rows: { p: numbered(start.p), q: numbered(start.q) } },
};
const namesIn = (scene, side) => Array.from(scene[side].x, (_, index) => discName(scene, { side, index }));

test("any edits come back from a link, and each disc keeps its row", () => {
  const edit = fc.tuple(fc.constantFrom("p", "q"), fc.constantFrom("add", "change", "remove"), fc.nat(99));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 20 }), (edits) => {
      let scenes = [start, loaded];
      const names = { p: namesIn(loaded, "p"), q: namesIn(loaded, "q") };
      for (const [side, kind, n] of edits) {
        const size = names[side].length;
        const ref = { side, index: kind === "add" ? size : n % size };
        if (kind === "remove" && size === 1) continue;
        scenes = scenes.map((scene) =>
          kind === "remove" ? withoutDisc(scene, ref) : withDisc(scene, ref, { x: n, y: 1 - n, r: 1 }),
        );
        if (kind === "remove") names[side].splice(ref.index, 1);
        else names[side][ref.index] = names[side][ref.index]?.replace(/(?<=\d)$/, " (edited)") ?? "(added)";
      }
      const reopened = scenes.map((scene) => readLink(writeLink(scene)));
      expect(reopened.map(content)).toEqual(scenes.map(content));
      for (const scene of [scenes[1], reopened[1]]) {
        for (const side of ["p", "q"])
          expect(namesIn(scene, side).map((name) => name.replace(/^.\[\d+\] /, ""))).toEqual(names[side]);
      }
    }),
  );
});

test("the presets that links name never change", () => {
  const scenes = [...presets, ...lessons].map(presetScene);
  const sums = scenes.map(
    ({ p, q, origin }) => `${origin.id} ${checksum([p, q].flatMap(({ x, y, r }) => [x, y, r].map(String)))}`,
  );
  expect(sums).toMatchInlineSnapshot(`
    [
      "start 1836f12a",
      "route 34e59e10",
      "microscopy 20003e86",
      "depots 94940ba0",
      "grid e9e01f4d",
      "contacts b8dd0f51",
      "k-center 1d98f22f",
      "satisfiable f8e80d6b",
      "unsatisfiable b24c567b",
      "large b3c4c22e",
      "tour-distance d79e9f40",
      "tour-range dda548e7",
      "tour-maximum a07854a1",
      "tour-minimum 3e036b8b",
      "tour-core bb26f8b3",
    ]
  `);
  expect(scenes.map(linkSize)).toEqual(scenes.map(() => 0));
});
