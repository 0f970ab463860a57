import { join } from "node:path";
import { expect, test } from "vitest";
import { checkout } from "./checkout";

// The page has no exports, so this is the one path into a source. It may follow the file.
const { readLink } = await import(join(checkout, "apps/demo/src/scene/link.ts"));

function open(link) {
  const { direction, origin, p, q } = readLink(link);
  const rows = ({ x, y, r }) => Array.from(x, (_, i) => [x[i], y[i], r[i]]);
  return { direction, unit: origin.unit, p: rows(p), q: rows(q) };
}

/** Links as the release wrote them, with the scenes that it was given. */
const written = [
  {
    link: "v=1&dir=qp&unit=%C2%B5m&p=0,0,1;-2.5,1e-7,0&q=6,8,2&sum=a5a35415",
    direction: "qp",
    unit: "µm",
    p: [
      [0, 0, 1],
      [-2.5, 1e-7, 0],
    ],
    q: [[6, 8, 2]],
  },
  {
    link: "v=1&dir=pq&unit=&p=1,2,0&q=3,4,0.5;3,4,0.5;-7,0,12&sum=8a9de9b3",
    direction: "pq",
    unit: "",
    p: [[1, 2, 0]],
    q: [
      [3, 4, 0.5],
      [3, 4, 0.5],
      [-7, 0, 12],
    ],
  },
  {
    link: "v=1&dir=both&unit=m&p=500000.123456789,5000000.1,0.30000000000000004&q=-1.5e21,5e-324,1e21&sum=d4e05c61",
    direction: "both",
    unit: "m",
    p: [[500000.123456789, 5000000.1, 0.30000000000000004]],
    q: [[-1.5e21, 5e-324, 1e21]],
  },
  {
    link: "v=1&dir=pq&unit=a%26b%20%3Dc%7C%25%2B&p=0,0,0&q=0,0,0&sum=78625640",
    direction: "pq",
    unit: "a&b =c|%+",
    p: [[0, 0, 0]],
    q: [[0, 0, 0]],
  },
];

test.each(written)("$link opens whole", ({ link, ...scene }) => {
  expect(open(link)).toEqual(scene);
});

test.each(written)("$link opens with its fields in any order, among unknown ones", ({ link, ...scene }) => {
  expect(open(["from=mail", ...link.split("&").reverse()].join("&"))).toEqual(scene);
});

test("a link of 200 discs, the most that the release wrote, opens whole", () => {
  const discs = Array.from({ length: 100 }, (_, i) => [i, 0, 1]);
  const link = `v=1&dir=pq&unit=km&p=${discs.join(";")}&q=${discs.join(";")}&sum=10f06e15`;
  expect(open(link)).toEqual({ direction: "pq", unit: "km", p: discs, q: discs });
});

test("a changed link is refused", () => {
  expect(() => open(written[0].link.replace("q=6", "q=7"))).toThrow();
});
