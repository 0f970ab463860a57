import { ballsOracle } from "./balls-oracle";
import { ballsProblem } from "./balls-problems";
import { checkKCenter, checkPerPoint, checkSolve, checkWithin } from "./claims";
import { globeOracle } from "./globe-oracle";
import { globeProblem } from "./globe-problems";
import { withOutliers } from "./outliers";
import { planeOracle } from "./plane-oracle";
import { planeProblem } from "./plane-problems";

const globeFamily = (space) => ({
  generate: (random) => globeProblem(space, random),
  oracle: globeOracle,
  checks: [checkSolve, checkWithin, checkPerPoint, checkKCenter],
  quickCount: 40,
});

/**
 * The kinds of problem that the soak covers. Each has:
 *
 * - `generate(random)`: a problem `{ p, q, k, options }` that survives JSON. `k` is for `exactKCenter`.
 * - `oracle(problem)`: the truth about it, with the fields of `planeOracle`. All geometry is there.
 * - `checks`: those of claims.ts that apply.
 * - `quickCount`, if the oracle is slow: the cases that `npm test` runs.
 */
const plain = {
  plane: {
    generate: planeProblem,
    oracle: planeOracle,
    checks: [checkSolve, checkWithin, checkPerPoint, checkKCenter],
  },
  balls: {
    generate: ballsProblem,
    oracle: ballsOracle,
    checks: [checkSolve, checkWithin, checkPerPoint, checkKCenter],
  },
  wgs84: globeFamily("wgs84"),
  sphere: globeFamily("sphere"),
};

/** Each kind is also soaked with points left out, under a name such as `plane-outliers`. */
export const families = {
  ...plain,
  ...Object.fromEntries(
    Object.entries(plain).map(([name, family]) => [`${name}-outliers`, withOutliers(family)]),
  ),
};
