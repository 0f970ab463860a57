import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { workbook, workbookFiles, zip } from "./archives";
import { damage, endless, fault, inChunks, open, outcome, read, rejection, triples } from "./support";

const csv = "x,y,r\n1,2,3\n4.5,5,6\n";
const discs = [
  [1, 2, 3],
  [4.5, 5, 6],
];
const rows = [["x", "y", "r"], ...discs];
const field = (index, term) => `<field index="${index}" term="http://rs.tdwg.org/dwc/terms/${term}"/>`;
const described = (tag, file, skip, more = "") =>
  `<${tag} fieldsTerminatedBy="\\t" fieldsEnclosedBy="" ignoreHeaderLines="${skip}"><files><location>${file}</location></files><id index="0"/>${field(1, "decimalLongitude")}${field(2, "decimalLatitude")}${field(3, "coordinateUncertaintyInMeters")}${more}</${tag}>`;
const darwin = (skip, more) => ({
  "meta.xml": `<archive>${described("core", "occurrence.txt", skip, more)}${described("extension", "verbatim.txt", 0)}</archive>`,
  "occurrence.txt": `${skip ? "id\ta\tb\tc\tnote\n" : ""}#a\t1\t2\t3\t"open\nb\t4.5\t5\t6\tclosed"\n`,
  "verbatim.txt": "a\t7\t8\t9\n",
  "citations.txt": "Cite 1 2\n",
});

describe("zip", () => {
  test.each([
    ["one file", zip({ "a.csv": csv })],
    ["a stored file", zip({ "a.csv": csv }, { method: 0 })],
    ["gzip inside", zip({ "a.csv.gz": gzipSync(csv) })],
    [
      "clutter",
      zip({
        "d/": "",
        "__MACOSX/d/._a.csv": "1,2",
        "README.txt": "Version 1 of 2",
        "e.xml": "<?xml version='1.0'?><eml/>",
        "sums.csv": "a,b\n1,2",
        "d/a.csv": csv,
      }),
    ],
    ["Darwin Core", zip(darwin(1))],
    ["Darwin Core with no header", zip(darwin(0))],
    ["a workbook", workbook({ Notes: [["Read me"]], Empty: [], Points: rows })],
  ])("%s", async (_, bytes) => {
    const file = await open(inChunks(bytes, 100));
    expect([triples(file.discs), file.warnings]).toEqual([discs, []]);
  });

  test.each(
    [
      [zip({ "a.csv": "x,y\n0,0", "d/Two.csv": csv, "c.txt": "notes" }), '"a.csv", "d/Two.csv"'],
      [zip({ "a.zip": zip({ "a.csv": csv }), Two: csv }), '"a.zip", "Two"'],
      [workbook({ One: [[0, 0]], Two: rows }), '"One", "Two"'],
      [
        workbook({
          One: [[0, 0]],
          Two: rows,
          Sums: [
            ["a", "b"],
            [1, 2],
          ],
        }),
        '"One", "Two"',
      ],
      [JSON.stringify({ One: [[0, 0]], Two: discs }), '"One", "Two"'],
    ].map(([source, list]) => ({ source, list })),
  )("$list need a choice", async ({ source, list }) => {
    expect((await rejection(open(source))).message).toContain(`any of ${list}; choose with --table`);
    for (const table of ["two", 2, "2"]) expect(await read(source, { table })).toEqual(discs);
    expect((await fault(source, { table: "three" })).code).toBe("INVALID_OPTION");
  });

  test("bare numbers do not win over a table with unknown names", async () => {
    const source = zip({ "a.csv": "Rechtswert,Hochwert\n1,2", "b.csv": "3,4" });
    expect((await fault(source)).details.value).toEqual(["a.csv", "b.csv"]);
  });

  test("a generalization of all rows is pointed out", async () => {
    const file = await open(zip(darwin(1, '<field term="dwc/dataGeneralizations" default="rounded"/>')));
    expect(file.warnings).toEqual([expect.stringMatching(/"rounded".*coarsened/)]);
  });

  test("an extension of Darwin Core can be chosen, and a default radius is pointed out", async () => {
    expect(await read(zip(darwin(1)), { table: "verbatim" })).toEqual([[7, 8, 9]]);
    const file = await open(zip(darwin(1, '<field term="dwc/coordinateUncertaintyInMeters" default="30"/>')));
    expect([[...file.rows], file.warnings]).toEqual([
      [2, 3],
      [expect.stringMatching(/"30".*--missing-radius/)],
    ]);
  });

  test.each([
    ["a wrong checksum", zip({ "a.csv": csv }, { crc: 1 }), "damaged"],
    ["an understated size", zip({ "a.csv": csv.repeat(1e5) }, { size: 20 }), "damaged"],
    ["growth", zip({ "a.csv": csv }, { size: 2 ** 30 }), "200 times"],
    ["growth among other files", zip({ "a.csv": csv, "b.csv": csv }, { size: 2 ** 30 }), "200 times"],
    ["a password", zip({ "a.csv": csv }, { flags: 1 }), "encrypted"],
    ["bzip2", zip({ "a.csv": csv }, { method: 12 }), "other than deflate"],
    ["an archive inside", zip({ "a.zip": zip({ "a.csv": csv }) }), "inside another"],
    ["a shapefile", zip({ "a.shp": "", "a.dbf": "" }), "shapefile"],
    ["no files", zip({}), "no table"],
    [
      "too many tables",
      zip(Object.fromEntries(Array.from({ length: 101 }, (_, k) => [`t${k}`, ""]))),
      "option table",
    ],
    ["no end", endless("PK\x03\x04", "a"), "limit of 1024 MiB"],
    ["a bad value", zip({ "a.csv": `${csv}7,z,1` }), 'f, "a.csv", line 4, column "y"'],
  ])("%s is refused", async (_, source, message) => {
    expect((await fault(source)).message).toContain(message);
  });

  test("an archive that is cut short is refused, wherever it ends", async () => {
    const bytes = zip({ "a.csv": csv });
    for (let end = 4; end < bytes.length; end++)
      expect((await fault(bytes.subarray(0, end))).message).toContain("cut short");
  });

  test("a damaged byte gives our error or the same points", () => {
    const bytes = zip({ "a.csv": csv });
    return fc.assert(
      fc.asyncProperty(fc.integer({ min: 4, max: bytes.length - 1 }), fc.nat(255), async (at, byte) => {
        const result = await outcome(Buffer.from(bytes).fill(byte, at, at + 1));
        if (typeof result !== "string") expect(result).toEqual(discs);
      }),
      { numRuns: 300 },
    );
  });
});

describe("xlsx", () => {
  test("a table under a title keeps its row numbers, and formulas their saved values", async () => {
    const formula = { xml: "><f>1/0</f><v>4.5</v>" };
    const inline = { xml: ' t="inlineStr"><is><t>y [m]</t></is>' };
    const sheet = [
      ["Survey, 2020"],
      [],
      [null, "x [m]", inline, "r", "note"],
      [null, 1, 2, 3, 'a,\n"b"'],
      [],
      [null, formula, "5", 6, null, null, "aside"],
    ];
    const file = await open(workbook({ S: sheet }));
    expect([triples(file.discs), [...file.rows], file.format, file.unit, file.warnings]).toEqual([
      discs,
      [4, 6],
      "xlsx",
      "m",
      [],
    ]);
  });

  test("a formula with no saved value is missing, and an entity is not expanded", async () => {
    expect((await fault(workbook({ S: [...rows, [1, { xml: "><f>1+1</f>" }, 3]] }))).code).toBe(
      "MISSING_POSITION",
    );
    const files = { ...workbookFiles({ S: rows }), "xl/strings.xml": '<!DOCTYPE a [<!ENTITY e "x">]><sst/>' };
    expect((await fault(zip(files))).message).toContain("entities");
  });

  test("formulas that were never calculated are neither an empty row nor 0", async () => {
    const [unsaved, zero, empty] = ["><f>A1</f><v/>", "><f>A1</f><v>0</v>", ' t="str"><f>""</f><v/>'].map(
      (xml) => ({ xml }),
    );
    expect((await fault(workbook({ S: [...rows, [unsaved, unsaved]] }))).code).toBe("MISSING_POSITION");
    expect(await read(workbook({ S: [...rows, [empty, empty]] }))).toEqual(discs);
    const files = workbookFiles({ S: [...rows, [7, 8, zero]] });
    expect(await read(zip(files))).toEqual([...discs, [7, 8, 0]]);
    files["xl/workbook.xml"] = files["xl/workbook.xml"].replace(
      "</sheets>",
      '$&<calcPr fullCalcOnLoad="1"/>',
    );
    expect((await fault(zip(files))).code).toBe("MISSING_RADIUS");
  });

  test("a date is no coordinate, and a number in any other style is", async () => {
    const styled = (style) => ({ xml: ` s="${style}"><v>43961</v>` });
    for (const style of [1, 2, 3, 4]) {
      const { message } = await fault(workbook({ S: [...rows, [styled(style), 8, 9]] }));
      expect(message).toMatch(/line 4, column "x": "a date or time"/);
    }
    for (const style of [0, 5, 6, 7, 8, 9]) {
      const sheet = [
        ["when", "x", "y"],
        [styled(1), styled(style), 8],
      ];
      expect(await read(workbook({ S: sheet }))).toEqual([[43961, 8, 0]]);
    }
  });

  test("rows that a filter hides count, with a warning", async () => {
    const files = workbookFiles({ S: rows });
    files["xl/worksheets/s0.xml"] = files["xl/worksheets/s0.xml"].replace('<row r="3"', '$& hidden="true"');
    const file = await open(zip(files));
    expect([triples(file.discs), file.warnings]).toEqual([
      discs,
      [expect.stringMatching(/line 3: read 1 row.*hides/)],
    ]);
  });

  test("numbers are read as stored, whatever the options for text", async () => {
    expect(
      await read(
        workbook({
          S: [
            ["x", "y"],
            [1.234, "2,5"],
          ],
        }),
        { decimal: ",", delimiter: ";" },
      ),
    ).toEqual([[1.234, 2.5, 0]]);
    const many = Array.from({ length: 5000 }, (_, i) => [i / 7, 1e-7 * i, 3]);
    expect(await read(workbook({ S: [rows[0], ...many] }))).toEqual(many);
  });
});

test("damage inside a workbook or a Darwin Core archive ends in points or in our error", () =>
  fc.assert(
    fc.asyncProperty(
      fc
        .constantFrom(workbookFiles({ A: [["note"]], B: rows }), darwin(1))
        .chain((files) =>
          fc
            .constantFrom(...Object.keys(files))
            .chain((name) => damage(files[name]).map((text) => ({ ...files, [name]: text }))),
        ),
      async (files) => {
        expect(await outcome(zip(files))).not.toHaveLength(0);
      },
    ),
    { numRuns: 300 },
  ));
