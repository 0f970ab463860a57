import { readFileSync } from "node:fs";
import { readPoints } from "@discgeom/point-io";
import { solve } from "@discgeom/solver";
import { test } from "vitest";
import { expectGlobeReference } from "./support/globe-checks";
import { sharedPath } from "./support/reference";

const cases = JSON.parse(readFileSync(sharedPath("reference", "real-spaces.json"), "utf8"));

async function read(file, flags) {
  const skip = (flag) => (flags.includes(flag) ? "skip" : undefined);
  const options = { missingRadius: skip("--missing-radius"), missingPosition: skip("--missing-position") };
  const { discs } = await readPoints(readFileSync(sharedPath("data", file), "utf8"), options);
  return Array.from(discs.x, (x, i) => [x, discs.y[i], discs.r[i]]);
}

test.each(cases.filter(({ space, outliers }) => space === "wgs84" && outliers === 0))(
  "proves $p against $q",
  async (known) => {
    const [p, q] = [await read(known.p, known.flags), await read(known.q, known.flags)];
    expectGlobeReference(p, q, await solve(p, q, { space: "wgs84" }), known);
  },
  60_000,
);
