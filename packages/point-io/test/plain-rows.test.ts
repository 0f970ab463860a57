import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Body } from "../src/formats/body";
import { readPoints } from "../src/index";
import { DecimalScanner } from "../src/text/decimal";
import { inChunks } from "./support";

afterEach(() => vi.restoreAllMocks());

const scanner = new DecimalScanner();

/** Undefined if the scanner does not take the whole text. */
function scan(text) {
  const values = new Float64Array(1);
  scanner.load(`${text}\n`);
  return scanner.scan(0, 46, values, 0) === text.length ? values[0] : undefined;
}

const misread = (texts) => texts.filter((text) => !Object.is(scan(text) ?? Number(text), Number(text)));
const digits = (most) =>
  fc.string({ unit: fc.constantFrom(..."01234567890099"), minLength: 1, maxLength: most, size: "max" });
const mantissa = fc.bigInt(2n ** 52n, 2n ** 53n - 1n);

test("doubles as programs print them are all taken, and rounded as Number rounds them", () => {
  const values = fc
    .sample(fc.noBias(mantissa), 5000)
    .map((bits, k) => (Number(bits) / 2 ** (20 + (k % 40))) * (-1) ** k);
  const texts = values.flatMap((value) => [
    `${value}`,
    value.toFixed(6),
    value.toPrecision(17),
    value.toExponential(18),
  ]);
  expect(texts.filter((text) => !Object.is(scan(text), Number(text)))).toEqual([]);
});

test("any digits are rounded as Number rounds them, or else declined", () => {
  const parts = fc.tuple(fc.constantFrom("", "-"), digits(20), digits(24), fc.integer({ min: -30, max: 30 }));
  const texts = fc
    .sample(parts, 5000)
    .flatMap(([sign, whole, part, power]) => [
      sign + whole,
      `${sign}${whole}.${part}`,
      `${whole}.${part}E${power}`,
    ]);
  expect(misread([...texts, "-0", "-0.0e-0", "0e999", "1e999", `1e${"9".repeat(400)}`])).toEqual([]);
});

test("so are numbers at and next to halfway between two doubles", () => {
  const texts = fc.sample(fc.noBias(mantissa), 3000).flatMap((bits, k) => {
    const [halvings, places] = [BigInt(k % 47), 1 + (k % 22)];
    const halfway = ((2n * bits + 1n) * 10n ** BigInt(places)) >> halvings;
    return [halfway - 1n, halfway, halfway + 1n].flatMap((whole) => [
      `${whole}e-${places}`,
      `${whole}`.replace(new RegExp(`\\d{${places}}$`), ".$&"),
    ]);
  });
  expect(misread(texts)).toEqual([]);
});

const outcome = (text, options, size) =>
  readPoints(inChunks(text, size), options).catch(({ name, code, message, details }) => ({
    name,
    code,
    message,
    details,
  }));

/** With no `addUnquoted`, every row goes through Papa Parse and all the checks. */
async function generalOutcome(...args) {
  const { addUnquoted } = Body.prototype;
  Body.prototype.addUnquoted = undefined;
  try {
    return await outcome(...args);
  } finally {
    Body.prototype.addUnquoted = addUnquoted;
  }
}

const number = fc.oneof(
  fc.nat(80).map(String),
  fc.nat(80_000).map((whole) => (whole / 1000).toFixed(3)),
  fc.nat(1e6).map((whole) => `${whole / 12_347}`),
  fc.nat(1e6).map((whole) => (whole / 12_347).toExponential(18)),
);
const oddCell = fc.constantFrom(
  ...[
    "",
    " ",
    "NA",
    "-",
    "-1",
    "-0",
    " 7",
    "7 ",
    "+7",
    ".5",
    "-.5",
    "5.",
    "1,234",
    "1.2.3",
    "1e",
    "1e+",
    "1e400",
    "2 m",
  ],
  ...[
    "#1",
    "//",
    "%",
    "`",
    '"3"',
    '"a\nb"',
    '"',
    "é",
    "7é",
    "\u0137",
    "\u010a",
    "😀",
    "12°",
    "3 W",
    "1:2",
    "total",
    "\n",
    "\n\n",
  ],
  "0".repeat(1200),
);
const headers = [
  "x y r",
  "lon lat accuracy",
  "name y x",
  "x y note",
  "id x y r note",
  "ra dec r",
  "x y valid",
  "1 2 3",
  "4 5",
];
const table = fc.record({
  header: fc.constantFrom(...headers),
  delimiter: fc.constantFrom(",", ",", ", ", ";", "\t", " ", "|"),
  mark: fc.constantFrom(".", ".", ","),
  cells: fc.array(number, { minLength: 60, maxLength: 60 }),
  wholeRows: fc.constantFrom(0, 0, 250),
  edits: fc.array(fc.tuple(fc.nat(59), oddCell), { maxLength: 2 }),
  last: fc.constantFrom("", "\n", "\n\n", "\ntotal", "\n# end"),
  options: fc.record(
    {
      decimal: fc.constantFrom(undefined, undefined, undefined, ".", ","),
      missingRadius: fc.constant("skip"),
      missingPosition: fc.constant("skip"),
    },
    { requiredKeys: [] },
  ),
  size: fc.constantFrom(97, 1e6),
});

function tableText({ header, delimiter, mark, cells, wholeRows, edits, last }) {
  const names = header.split(" ");
  const written = cells.map((cell) => cell.replace(".", mark));
  for (const [at, cell] of edits) written[at] = cell;
  // Whole numbers leave the decimal mark open until after the sample.
  const rows = [names, ...Array.from({ length: wholeRows }, (_, row) => names.map(() => row % 7))];
  while (written.length > 0) rows.push(written.splice(0, names.length));
  return rows.map((row) => row.join(delimiter)).join("\n") + last;
}

test("plain rows give the points, warnings and errors that the general path gives", async () => {
  let read = 0;
  await fc.assert(
    fc.asyncProperty(table, async (shape) => {
      const args = [tableText(shape), shape.options, shape.size];
      const quick = await outcome(...args);
      expect(quick).toEqual(await generalOutcome(...args));
      if (quick.discs) read++;
    }),
    { numRuns: 400 },
  );
  expect(read).toBeGreaterThan(100);
});

test.each([
  ["a row of totals", "name,x,y\na,1,2\nb,3,4\nc,5,6\ntotal,9,12\n", {}],
  ["a comment with the look of data", "name,x,y\na,1,2\n#b,3,4\nc,5,6\n", {}],
  ["a comma that is both delimiter and mark", "x,y\n1,2\n3,4,5\n", { decimal: "," }],
  ["a delimiter that a number may hold", "x-y\n1-2\n3--4\n", { delimiter: "-" }],
  ["one column in two roles", "a,b\n1,2\n3,4\n", { x: "a", y: "b", r: "b" }],
  ["text beyond ASCII", "name,x,y\né😀,1.5,2\n\u012c\u010a,3,4\n", {}],
])("they agree on %s", async (_, text, options) => {
  expect(await outcome(text, options, 1e6)).toEqual(await generalOutcome(text, options, 1e6));
});

test("only the rows that are not plain are cut into strings", async () => {
  const add = vi.spyOn(Body.prototype, "add");
  const { rows } = await readPoints("x,y,name\r\n1.5,-2,é\r\n3,+4,b\r\n\r\n5e0, 6.25,\r\n");
  expect([...rows]).toEqual([2, 3, 5]);
  expect(add.mock.calls.map(([, line]) => line)).toEqual([3, 4]);
});
