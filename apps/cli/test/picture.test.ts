import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useCommand } from "./command";

const { folder, run, file } = useCommand();

test.each([
  ["lon,lat\n179,-17", "lon,lat\n-179,-17", [], /212.9 to 213 km.*class="coast".*179.5°W/s],
  ["ra,dec\n10,60", "ra,dec\n10,60.01", [], /: 36 arcsec.*δ \+60/s],
  ["lon,lat,ele\n8,47,0", "lon,lat,ele\n8,47.001,50", ["--3d"], /Top view: east →, north ↑/],
])("--svg draws %j in its own space", async (p, q, flags, pattern) => {
  await run([file("p", p), file("q", q), ...flags, "--svg", "picture.svg"]);
  expect(readFileSync(join(folder, "picture.svg"), "utf8")).toMatch(pattern);
});
