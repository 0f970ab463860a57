import type { Reading } from "../reading";
import { radiusBeyond } from "../spaces/gaussian";
import type { PointFile } from "../types";
import { percentage } from "../units";
import { quote } from "../wording";
import type { Units } from "./choose-units";
import { matches } from "./known-exports";
import type { Choice, Table, TableColumn } from "./table";

/** The radius of a circle that holds the point with some chance: CEP (circular error probable), CEP95, CE90 or R95. */
const circularError: RegExp = /^(?:cep|(?:cep?|r)(50|6[78]|9[059]))$/;

/** What a column's name alone says of its radii. */
function meaningOfName({ name, stem, leaf = stem }: TableColumn): string | undefined {
  const circle = circularError.exec(leaf);
  if (circle) return `${circle[1] ?? 50}%`;
  const percent = /(?<![\d.])([5-9]\d(?:\.\d+)?) ?%/.exec(name)?.[1];
  if (percent) return `${percent}%`;
  const isDeviation = /^(xy|pos|position)?(sigma|sd|std|stdev|stddev)(xy)?$/.test(leaf);
  return isDeviation || /(?<![\d.])1[ _-]?(σ|sigma|sd)\b/i.test(name) ? "sigma" : undefined;
}

/**
 * In how many dimensions a radius holds its percentage. An accuracy beside degrees is horizontal, as is a circular error. An axial error is
 * along one line, which gives the larger deviation, and so is safe for the lateral error too.
 */
function dimensionsOf({ z, r, secondError }: Choice, { earth }: Units): 1 | 2 | 3 {
  if (secondError) return 1;
  return z && !earth && !matches(circularError, r ?? z) ? 3 : 2;
}

/** What the radii mean, by the option, by the export that their column is known from, or by its name. */
export function meaningOfRadii(
  choice: Choice,
  units: Units,
  { options }: Reading,
): Pick<PointFile, "radiusIs" | "sigmaPerRadius" | "confidence"> {
  const { r, known } = choice;
  const radiusIs =
    options.radiusIs ??
    known.sure.find(({ radius }) => r && matches(radius, r))?.radiusIs ??
    (r && meaningOfName(r));
  const percent = percentage(radiusIs);
  const ofPercent =
    percent > 0 ? 1 / radiusBeyond((100 - percent) / 100, dimensionsOf(choice, units)) : undefined;
  const confidence = options.confidence === undefined ? undefined : percentage(options.confidence);
  return { radiusIs, sigmaPerRadius: radiusIs === "sigma" ? 1 : ofPercent, confidence };
}

/** Correlation tilts an error ellipse, whose long axis is then up to √2 times the larger error of a coordinate. */
export function warnOfCorrelation({ secondError }: Choice, { columns }: Table, reading: Reading): void {
  const { confidence, radiusScale = 1 } = reading.options;
  const correlation = columns.find(({ stem }) => /^rade(c)?corr?$/.test(stem));
  if (!correlation || !secondError || confidence === undefined || radiusScale >= Math.SQRT2) return;
  reading.warn(
    `${reading.label("confidence")} takes the errors as uncorrelated, and ignores ${quote(correlation.name)}; to allow for any correlation, give 1.42 with ${reading.label("radiusScale")}`,
  );
}
