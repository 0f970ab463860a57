import { toDiscSet } from "@discgeom/geom-primitives";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../src/scene/link";
import { versionOneLink } from "./links";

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
  const origin = fc.record({ unit: fc.string({ unit: "binary", maxLength: 8 }) });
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

test("every cut and every changed character is refused", () => {
  for (let k = 0; k < versionOneLink.length; k++) {
    const [head, tail] = [versionOneLink.slice(0, k), versionOneLink.slice(k + 1)];
    for (const link of [head, head + tail, head + (versionOneLink[k] === "7" ? "3" : "7") + tail]) {
      expect(() => readLink(link), link).toThrow(/^This link/);
    }
  }
});

test("a later format and bad content each get their own message", () => {
  expect(() => readLink("v=2&anything")).toThrow(/format 2, which needs a newer version/);
  const scene = readLink(versionOneLink);
  const reopen = (change) => () => readLink(writeLink({ ...scene, ...change }));
  expect(reopen({ q: { x: [0], y: [0], r: [-1] } })).toThrow("Q[0] is not a disc");
  expect(reopen({ p: { x: [0, NaN], y: [0, 0], r: [0, 0] } })).toThrow("P[1] is not a disc");
  expect(reopen({ p: { x: [], y: [], r: [] } })).toThrow("P[0] is not a disc");
  expect(reopen({ direction: "up" })).toThrow("direction");
});

test.each([
  ["v=2&space=wgs84&dir=pq&unit=m&p=179,-17,5&q=179,-17,5&sum=", { space: "wgs84" }, {}],
  [
    "v=2&space=earth-centered&dir=pq&unit=m&p=179,-17,8,5&q=179,-17,8,5&sum=",
    { space: "3d", earthCentered: true },
    { z: Float64Array.of(8) },
  ],
])("a scene outside the plane is written as %s", (start, setting, height) => {
  const discs = { x: Float64Array.of(179), y: Float64Array.of(-17), r: Float64Array.of(5), ...height };
  const scene = { p: discs, q: discs, direction: "pq", origin: { unit: "m", ...setting } };
  const link = writeLink(scene);
  expect(link.slice(0, -8)).toBe(start);
  expect(readLink(link)).toMatchObject(scene);
  expect(() => readLink(link.replace(/space=[\w-]+/, "space=sphere"))).toThrow(/cut short or changed/);
});
