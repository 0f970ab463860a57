import { readFileSync } from "node:fs";
import { readPoints } from "@discgeom/point-io";
import { matchPoints } from "@discgeom/point-io/internal";
import { expect, test } from "vitest";
import { sharedPath } from "../../../test/support/reference";
import { expectReference } from "../../solver/test/outlier-checks";

const pairs = JSON.parse(readFileSync(sharedPath("reference", "real-spaces.json"), "utf8"));

test.each(pairs.filter(({ outliers }) => outliers > 0))("$p with $outliers outliers", async (pair) => {
  const options = { missingRadius: "skip", ...(pair.space === "3d" && { "3d": true }) };
  const read = (name) => readPoints(readFileSync(sharedPath("data", name)), options);
  const { p, q, space } = matchPoints(await read(pair.p), await read(pair.q));
  const percentile = Number(pair.flags[pair.flags.indexOf("--percentile") + 1]);
  const { min } = await expectReference(p, q, { space, percentile }, pair);
  expect(min.outliers.p).toHaveLength(pair.outliers);
});
