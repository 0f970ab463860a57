import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { workbook, zip } from "./archives";
import { damage, fault, inChunks, open, outcome, read, triples } from "./support";

const kml = (...placemarks) =>
  `<?xml version="1.0"?>\n<kml><Document><LookAt><longitude>9</longitude></LookAt>\n${placemarks.map((body) => `<Placemark>${body}</Placemark>\n`).join("")}</Document></kml>`;
const point = (text, more = "") => `<Point><coordinates>${text}</coordinates>${more}</Point>`;
const track = kml(
  `${point(" 1, 2,0 ")}<ExtendedData><Data name="accuracy"><displayName>9</displayName><value>3</value></Data></ExtendedData>`,
  '<gx:Track><when>2020</when>\n<gx:coord>4 5 0</gx:coord>\n<gx:coord>7 8 0</gx:coord><ExtendedData><SchemaData><gx:SimpleArrayData name="accuracy"><gx:value>6</gx:value><gx:value>9</gx:value></gx:SimpleArrayData></SchemaData></ExtendedData></gx:Track>',
);

describe("KML", () => {
  test.each([
    ["KML", track],
    ["KMZ", zip({ "doc.kml": track, "files/icon.png": "" })],
  ])("%s has points and tracks", async (_, source) => {
    const { discs, rows, space, format, warnings } = await open(source);
    expect([triples(discs), [...rows], space, format, warnings]).toEqual([
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
      [3, 5, 6],
      "wgs84",
      "kml",
      [],
    ]);
  });

  test("lines, rings and models give their vertices", async () => {
    const ring =
      "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 1,0\n1,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon>";
    const model = "<Model><Location><latitude>6</latitude><longitude>5</longitude></Location></Model>";
    const file = await open(
      kml(
        `<ExtendedData><SimpleData name="r">2</SimpleData></ExtendedData><MultiGeometry>${ring}${model}</MultiGeometry>`,
      ),
    );
    expect([triples(file.discs), file.warnings]).toEqual([
      [
        [0, 0, 2],
        [1, 0, 2],
        [1, 1, 2],
        [5, 6, 2],
      ],
      [expect.stringContaining("vertices")],
    ]);
  });

  test("an altitude is a height if it is absolute, and 0 on the ground is none", async () => {
    const height = (body) =>
      open(kml(body), { "3d": true }).then(({ geodetic, warnings }) => [geodetic.z[0], warnings.length]);
    expect(await height(point("1,2,0", "<altitudeMode>absolute</altitudeMode>"))).toEqual([0, 0]);
    expect(await height(point("1,2,30"))).toEqual([30, 1]);
    await expect(height(point("1,2,0"))).rejects.toThrow("none is assumed");
  });

  test.each([
    [kml(point("1,5,2,5,0")), "MALFORMED"],
    [kml(point("1,x")), "NOT_A_NUMBER"],
    [kml(point("1,2"), "<name>a</name>"), "MISSING_POSITION"],
    [track.replace("<gx:value>6</gx:value>", ""), "LENGTH_MISMATCH"],
    ["<kml><NetworkLink/></kml>", "EMPTY_SET"],
    [track.slice(0, -9), "MALFORMED"],
  ])("fault %# is refused", async (text, code) => expect((await fault(text)).code).toBe(code));
});

describe("WKT", () => {
  test.each([
    ["WKT,id,r\nPOINT (1 2),a,3", [[1, 2, 3]]],
    ['Layer\n\nid;geometry;r\n1;"Point Z (1.5 2 9)";3,5', [[1.5, 2, 3.5]]],
    [
      'WKT\n"MULTIPOINT ((1 2),(3 4))"\n"MULTIPOINT(5 6,7e0 -8)"',
      [
        [1, 2, 0],
        [3, 4, 0],
        [5, 6, 0],
        [7, -8, 0],
      ],
    ],
    [
      "LINESTRING (1 2, 3 4)\nPOINT(5 6)",
      [
        [1, 2, 0],
        [3, 4, 0],
        [5, 6, 0],
      ],
    ],
    [
      "id\tshape\n1\tGEOMETRYCOLLECTION(POINTM(1 2 3),POLYGON((0 0,1 1,0 0)))",
      [
        [1, 2, 0],
        [0, 0, 0],
        [1, 1, 0],
      ],
    ],
    ["lon,lat,footprintWKT\n1,2,POINT (8 9)", [[1, 2, 0]]],
    [
      workbook({
        S: [
          ["WKT", "r"],
          ["POINT (1 2)", 3],
        ],
      }),
      [[1, 2, 3]],
    ],
  ])("form %# is read", async (text, discs) => expect(await read(text)).toEqual(discs));

  test("it is degrees only if an SRID or the option says so", async () => {
    expect(await open("id,geom\n1,SRID=4326;POINT(1 2)")).toMatchObject({ space: "wgs84", warnings: [] });
    expect(await open("WKT\nPOINT (1 2)", { unit: "deg" })).toMatchObject({ space: "wgs84", warnings: [] });
    expect(await open("WKT\nPOINT (1 2)")).toMatchObject({
      space: "plane",
      warnings: [expect.stringContaining("--unit")],
    });
    expect((await open("WKT\nSRID=32633;POINT (500000 2)")).crs).toBe("EPSG:32633");
  });

  test("Z is a height and M is not", async () => {
    for (const text of ["POINT Z (1 2 3)", "POINT(1 2 3)", "POINT ZM (1 2 3 4)"])
      expect((await open(`WKT\n${text}`, { "3d": true })).discs.z[0]).toBe(3);
    expect((await fault("WKT\nPOINT M (1 2 3)", { "3d": true })).code).toBe("MISSING_COLUMN");
  });

  test("a damaged first row is reported as such", async () => {
    expect((await fault("WKT,r\nPOINT (1 2) a,3\nPOINT (1 2),3")).message).toMatch(/line 2.*not valid WKT/);
  });

  test("of two geometries, one is chosen", async () => {
    const text = "from,to\nPOINT (1 2),POINT (3 4)";
    expect([(await fault(text)).code, await read(text, { x: "to" })]).toEqual([
      "AMBIGUOUS_COLUMN",
      [[3, 4, 0]],
    ]);
  });

  test.each([
    "POINT (1 2x)",
    "POINT (1)",
    "POINT (1 2) 3",
    "POINT (1 2",
    "POINT (1 2,3 4)",
    "POINT EMPTY",
    "CIRCLE (1 2)",
    "GEOMETRYCOLLECTION(".repeat(99),
  ])("fault %# is refused with its line", async (text) =>
    expect((await fault(`WKT,r\nPOINT (0 0),1\n"${text}",1`)).details.row).toBe(3),
  );
});

/** PLY with a face before the vertices, whose properties are x, a list, y, z and a radius. */
function ply(encoding, rows, newline = "\n") {
  const header = [
    "ply",
    `format ${encoding} 1.0`,
    "comment ünï",
    "element face 1",
    "property list uchar int index",
    `element vertex ${rows.length}`,
    "property double x",
    "property list uchar short tags",
    "property float y",
    "property int z",
    "property uchar radius",
    "end_header",
    "",
  ];
  const items = [
    [
      ["Uint8", 1],
      ["Int32", 10],
    ],
    ...rows.map(([x, y, z, r]) => [
      ["Float64", x],
      ["Uint8", 2],
      ["Int16", 7],
      ["Int16", 7],
      ["Float32", y],
      ["Int32", z],
      ["Uint8", r],
    ]),
  ];
  const binary = ([type, value]) => {
    const view = new DataView(new ArrayBuffer(type.match(/\d+/)[0] / 8));
    view[`set${type}`](0, value, encoding.includes("little"));
    return Buffer.from(view.buffer);
  };
  const body =
    encoding === "ascii"
      ? items.map((item) => Buffer.from(item.map(([, value]) => value).join(" ") + newline))
      : items.flat().map(binary);
  return Buffer.concat([Buffer.from(header.join(newline)), ...body]);
}

describe.each(["ascii", "binary_little_endian", "binary_big_endian"])("PLY in %s", (encoding) => {
  const finite = { noNaN: true, noDefaultInfinity: true };
  const row = fc
    .tuple(fc.double(finite), fc.float(finite), fc.integer(), fc.nat(255))
    .map((values) => values.map((value) => value + 0));

  test("is read back exactly", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(row, { minLength: 1 }),
        fc.constantFrom("\n", "\r\n"),
        fc.integer({ min: 3, max: 400 }),
        async (rows, newline, size) => {
          const { x, y, z, r } = (await open(inChunks(ply(encoding, rows, newline), size), { "3d": true }))
            .discs;
          expect(Array.from(x, (_, i) => [x[i], y[i], z[i], r[i]])).toEqual(rows);
        },
      ),
      { numRuns: 60 },
    ));

  test("may be packed, and is refused if it is cut short or too large", async () => {
    const bytes = ply(encoding, [
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
    for (const packed of [gzipSync(bytes), zip({ "a.ply": bytes })])
      expect(await read(packed)).toEqual([
        [1, 2, 4],
        [5, 6, 8],
      ]);
    for (let end = 20; end < bytes.length - 1; end++)
      expect((await fault(bytes.subarray(0, end))).code).toBe("MALFORMED");
    expect(
      (await fault(Buffer.from(bytes.toString("latin1").replace("vertex 2", "vertex 99999999999"), "latin1")))
        .code,
    ).toBe("TOO_LARGE");
  });
});

test("damaged KML, WKT and PLY end in points or in our error, however they are cut into chunks", () => {
  const samples = [
    track,
    'id,WKT,r\n1,"SRID=4326;MULTIPOLYGON Z (((0 0 1,1 1 1,0 0 1)))",2\n2,"SRID=4326;GEOMETRYCOLLECTION (POINT (1 2))",3\n',
    ...["ascii", "binary_big_endian"].map((encoding) =>
      ply(encoding, [
        [1, 2, 3, 4],
        [5, 6, 7, 8],
      ]).toString("latin1"),
    ),
  ];
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samples).chain(damage),
      fc.boolean(),
      fc.integer({ min: 5, max: 40 }),
      async (text, spatial, size) => {
        const bytes = Buffer.from(text, "latin1");
        expect(await outcome(inChunks(bytes, size), { "3d": spatial })).toEqual(
          await outcome(bytes, { "3d": spatial }),
        );
      },
    ),
    { numRuns: 1000 },
  );
});

describe("what a file holds beyond the usual places", () => {
  const placemark = (more, position = "1,2") =>
    `<kml><Placemark>${more}<Point><coordinates>${position}</coordinates></Point></Placemark></kml>`;

  test("KML's extended data may have a namespace of its own", async () => {
    expect(await read(placemark("<ExtendedData><a:accuracy>3</a:accuracy></ExtendedData>"))).toEqual([
      [1, 2, 3],
    ]);
  });

  test.each([
    ["<![CDATA[<td>Accuracy</td>\n<td>500</td>]]>", 1],
    ["accuracy: 5 m", 1],
    ["Mapped with great accuracy. Built in 1900", 0],
  ])("the description %j gets %i warnings", async (text, count) => {
    const source = placemark(`<description>${text}</description>`);
    expect((await open(source)).warnings).toHaveLength(count);
    expect((await open(source, { radius: 5 })).warnings).toEqual([]);
  });

  test("a KML position without commas is a fault, not a gap to skip", async () => {
    expect((await fault(placemark("", "1 2"))).code).toBe("MALFORMED");
  });

  test("PLY that goes on after its last vertex is refused", async () => {
    const file = (format, body) =>
      `ply\nformat ${format} 1.0\nelement vertex 1\nproperty uchar x\nproperty uchar y\nelement face 0\nend_header\n${body}`;
    for (const [format, body] of [
      ["ascii", "1 2\n"],
      ["binary_big_endian", "\x01\x02"],
    ]) {
      expect(await read(file(format, `${body}\r\n`))).toEqual([[1, 2, 0]]);
      expect((await fault(file(format, body + body))).message).toContain("more than its header declares");
    }
  });
});
