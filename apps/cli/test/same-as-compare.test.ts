import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compare } from "@discgeom/compare";
import { beforeAll, expect, test } from "vitest";
import { uniformDiscs } from "../../../test/support/arbitraries";
import { useCommand } from "./command";

const { folder, run, file } = useCommand();
const open = (name) => new File([readFileSync(join(folder, name))], name);

beforeAll(() => {
  file("m.csv", "x [m],y [m]\n0,0\n\n10,0\n");
  file("km.csv", "x_km;y_km;sigma\n0;0,003;0,001\n0,01;0,004;0,002\n");
  file("fixes.csv", "lon,lat,accuracy\n179.99,-17,\n179.98,-17,5\n-179.98,-17.1,50\n");
  file("sites.json", '{"type":"MultiPoint","coordinates":[[-179.99,-17],[179.9,-17.05]]}');
  // Longer than the slices in which the command prints a list.
  file("long.csv", `x_m,y_m,r\n${uniformDiscs(1, 9000, 100, [0, 0.1]).join("\n")}\n`);
});

test.each([
  ["m.csv km.csv --q-r sigma", { q: { r: "sigma" } }],
  [
    "m.csv km.csv --q-r sigma --radius-scale 2 --within 3m --placements --method separated-set",
    { q: { r: "sigma" }, radiusScale: 2, within: "3m", placements: true, method: "separatedSet" },
  ],
  [
    "fixes.csv sites.json --missing-radius skip --q-radius 1km --undirected --placements --seed 4 --time-limit 60",
    {
      missingRadius: "skip",
      q: { radius: "1km" },
      undirected: true,
      placements: true,
      seed: 4,
      timeLimit: 60,
    },
  ],
  ["fixes.csv sites.json --radius 50 --percentile 60", { radius: 50, percentile: 60 }],
  ["long.csv m.csv --placements", { placements: true }],
])("compare returns what --json prints for %s", async (line, options) => {
  const args = line.split(" ");
  const { stdout } = await run([...args, "--json"]);
  // Each names an option as its own caller writes it.
  const printed = JSON.parse(stdout.replaceAll("--confidence", "option confidence"));
  expect(await compare(open(args[0]), open(args[1]), options)).toStrictEqual(printed);
});

test("compare's perPoint has the rows that --per-point writes", async () => {
  const { stdout } = await run([
    "fixes.csv",
    "sites.json",
    "--radius",
    "9",
    "--undirected",
    "--per-point",
    "-",
  ]);
  const options = { radius: 9, undirected: true, perPoint: true };
  const { perPoint } = await compare(open("fixes.csv"), open("sites.json"), options);
  expect(stdout).toBe(`${[Object.keys(perPoint[0]), ...perPoint.map(Object.values)].join("\n")}\n`);
});
