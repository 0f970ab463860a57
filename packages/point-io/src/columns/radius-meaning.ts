import type { Reading } from "../reading";
import { radiusBeyond } from "../spaces/gaussian";
import type { PointFile } from "../types";
import { percentage } from "../units";
import type { Units } from "./choose-units";
import { matches } from "./known-exports";
import type { Choice } from "./table";

/**
 * In how many dimensions a radius holds its percentage. An accuracy beside degrees is horizontal. An axial error is
 * along one line, which gives the larger deviation, and so is safe for the lateral error too.
 */
function dimensionsOf({ z, secondError }: Choice, { earth }: Units): 1 | 2 | 3 {
  if (secondError) return 1;
  return z && !earth ? 3 : 2;
}

/** What the radii mean, by the option or by the export that their column is known from. */
export function meaningOfRadii(
  choice: Choice,
  units: Units,
  { options }: Reading,
): Pick<PointFile, "radiusIs" | "sigmaPerRadius" | "confidence"> {
  const { r, known } = choice;
  const radiusIs = options.radiusIs ?? known.sure.find(({ radius }) => r && matches(radius, r))?.radiusIs;
  const percent = percentage(radiusIs);
  const ofPercent =
    percent > 0 ? 1 / radiusBeyond((100 - percent) / 100, dimensionsOf(choice, units)) : undefined;
  const confidence = options.confidence === undefined ? undefined : percentage(options.confidence);
  return { radiusIs, sigmaPerRadius: radiusIs === "sigma" ? 1 : ofPercent, confidence };
}
