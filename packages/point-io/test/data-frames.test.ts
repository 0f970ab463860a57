import { expect, test } from "vitest";
import { readPoints } from "../src/index";
import { endless, fault, read, triples } from "./support";

const points = [
  [1.5, -2.5, 0.5],
  [4, 5, 6],
];

test.each([
  ["R's write.table with commas", '"x","y","r"\n"1",1.5,-2.5,0.5\n"2",4,5,6\n'],
  ["R's write.table of a subset", '"x" "y" "r"\n"17" 1.5 -2.5 0.5\n"3" 4 5 6\n'],
  ["pandas's to_json", '{"r":{"3":0.5,"8":6},"x":{"3":1.5,"8":4},"y":{"8":5,"3":-2.5}}'],
  ["pandas's split", '{"columns":["r","y","x"],"index":[0,1],"data":[[0.5,-2.5,1.5],[6,5,4]]}'],
  ["names beside rows", '{"fields":["r","y","x"],"rows":[[0.5,-2.5,1.5],[6,5,4]]}'],
  ["an id, and a tab at each row's end", "id\tx\ty\tr\tn\n1\t1.5\t-2.5\t0.5\t9\t\n2\t4\t5\t6\t9\t\n"],
  [
    "an acronym before a word",
    "GPSLongitude,GPSLatitude,locationHorizontalAccuracy(m)\n1.5,-2.5,0.5\n4,5,6\n",
  ],
  ["a circle's attributes", "cx,cy,r\n1.5,-2.5,0.5\n4,5,6\n"],
])("%s", async (_, text) => {
  const { discs, warnings } = await readPoints(text);
  expect([triples(discs), warnings]).toEqual([points, []]);
});

test.each([
  ["R's write.csv of a matrix", '"","V1","V2","V3"\n"1",1.5,-2.5,0.5\n"2",4,5,6\n'],
  ["pandas's to_csv of an array", ",0,1,2\n0,1.5,-2.5,0.5\n1,4,5,6\n"],
])("%s has no names, so its radius is pointed out", async (_, text) => {
  const { discs, warnings } = await readPoints(text);
  expect([triples(discs), warnings]).toEqual([points, [expect.stringContaining("column 4 has no name")]]);
});

test("a first row of 0, 1, 2 is pointed out, and the header option settles it", async () => {
  const text = "0,1,2\n1.5,-2.5,0.5\n4,5,6\n";
  expect((await readPoints(text, { r: 3 })).warnings).toEqual([
    expect.stringMatching(/line 1: .*option header/),
  ]);
  expect(await read(text, { header: true })).toEqual(points);
  expect((await readPoints(text, { header: false, r: 3 })).warnings).toEqual([]);
});

test.each([
  ['"x","y"\n1,5,2\n2,5,3\n', "line 2"],
  ['"name","x","y"\n"a",1,5,2\n"b",2,5,3\n', "line 2"],
  ['"id","x","y"\n"1",1,5,2\n"2",2,5,3\n', "line 2"],
  ['{"columns":["x","y"],"data":[[1,2],[3,4,5]]}', "item 2"],
])("an extra field in %j is not taken for row names", async (text, place) => {
  expect((await fault(text)).message).toContain(place);
});

test.each([
  ["x,E/W,y,N/S\n1,W,2,S\n", '"E/W", "N/S" are ignored'],
  ["lon,lat,accuracy,accuracy_unit\n1,2,3,ft\n", "option radiusUnit"],
  ['{"units":["m","m"],"x":[1],"y":[2]}', '"units" is ignored'],
  ['{"x":[1],"y":[2],"units":"km"}', '"units" is ignored'],
])("%j has a column that changes the meaning", async (text, warning) => {
  expect((await readPoints(text)).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a negative radius names the options that choose another column", async () => {
  expect((await fault("1,2,-3\n")).message).toMatch(/line 1, column 3: -3 .*option r\b/);
});

test("endless blank lines are refused long before the limit on lines", async () => {
  expect((await fault(endless("x,y\n1,2\n", "\n"))).message).toContain("lines in a row with no point");
});
