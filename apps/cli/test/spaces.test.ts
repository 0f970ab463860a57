import { describe, expect, test } from "vitest";
import { useCommand } from "./command";

const { run, json, file } = useCommand();
const lines = (content) => `${content.replaceAll(" / ", "\n")}\n`;
const pair = (p, q) => [file("p", lines(p)), file("q", lines(q))];

describe("the Earth", () => {
  test.each([
    ["lat,N/S,lon,E/W / 33.9,S,70.6,W", "lat,N/S,lon,E/W / 33.9,N,70.6,E", 16_459_520, 0],
    ["lon,lat / -120,35 / 140,36", "lon,lat / -120.1,35 / 140,36", 9128.82, 2],
  ])("%s to %s is %d m", async (p, q, meters, digits) => {
    const value = expect.closeTo(meters, digits);
    expect(await json(pair(p, q))).toMatchObject({ space: "wgs84", min: { value }, max: { value } });
  });

  test.each([[[]], [["--method", "center-points"]]])(
    "109,958 m are always within 110 km %j",
    async (flags) => {
      const files = pair("lon,lat / 0,9 / 0,-9", "lon,lat / 1,9 / 0,-9");
      const { code, stdout } = await run([...files, "--within", "110km", ...flags]);
      expect([code, stdout.split(":")[0]]).toEqual([0, "always"]);
    },
  );

  test.each([
    ["lon,lat / 174,52 / 3,3", "0 m"],
    ["lon,lat,accuracy / 174,52,6 / 3,3,2", "0 to 6 m"],
  ])("rounding does not show: %s reads %s", async (p, range) => {
    expect((await run(pair(p, "lon,lat / 174,52 / 3,3"))).stdout).toContain(`from P to Q: ${range}\n`);
  });

  test("a latitude out of range is named by its row", async () => {
    expect(await run(pair("lon,lat / 0,0 / 0,91", "lon,lat / 0,0"))).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/line 3.*91/),
    });
  });
});

describe("the sky", () => {
  test.each([
    ["10,60.01", [], "0.01 deg (36 arcsec)"],
    ["10,62", [], "2 deg\n"],
    ["10,60.1", ["--q-radius", "1arcmin"], "(5 to 7 arcmin)"],
    ["10,60", ["--radius", "2mas"], "(0 to 4 mas)"],
  ])("from 10,60 to %s with %j reads %s", async (q, flags, range) => {
    expect((await run([...pair("ra,dec / 10,60", `ra,dec / ${q}`), ...flags])).stdout).toContain(range);
  });

  test.each([
    ["37arcsec", /^always: .* at most 37 arcsec/],
    ["0.009deg", /^never: .* exceeds 32.4 arcsec/],
  ])("--within %s", async (limit, line) => {
    expect((await run([...pair("ra,dec / 10,60", "ra,dec / 10,60.01"), "--within", limit])).stdout).toMatch(
      line,
    );
  });
});
