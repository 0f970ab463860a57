import { DiscGeomError } from "@discgeom/geom-primitives";
import type { AlignOptions, InputErrorDetails, PointFile } from "../types";
import { radiusBeyond } from "./gaussian";

type Side = "p" | "q";
type Label = NonNullable<AlignOptions["optionLabel"]>;

/** The factors for the radii of each file, and what there is to say about them. */
interface Scaling {
  factors: Record<Side, number>;
  notes: string[];
  warnings: string[];
  caveat?: string;
}

function countUncertain({ discs: { r } }: PointFile): number {
  let count = 0;
  for (let i = 0; i < r.length; i++) if (r[i] > 0) count++;
  return count;
}

const namesOf = (sides: Side[]): string =>
  sides.join(" and ").replace(/\b[pq]\b/g, (side) => side.toUpperCase());

function caveatFor(sides: Side[], files: Record<Side, PointFile>, label: Label): string | undefined {
  if (sides.length === 0) return undefined;
  const kinds = new Set(sides.map((side) => files[side].radiusIs));
  return `The radii of ${namesOf(sides)} are statistical (${[...kinds].join(", ")}), not bounds: the range holds only if every point is within its radius. To scale them, give ${label("confidence", sides[0])}.`;
}

/**
 * Scales statistical radii to the confidence that each file asks for. If each of n points is outside with a chance of
 * at most (1 − c) / n, all are inside with a chance of at least c, independent or not (the union bound).
 */
export function scaleToConfidence(files: Record<Side, PointFile>, dimensions: 2 | 3, label: Label): Scaling {
  const all: Side[] = ["p", "q"];
  const uncertain = all
    .filter((side) => files[side].confidence || files[side].sigmaPerRadius)
    .filter((side) => files[side].discs.r.some((radius) => radius > 0));
  const unknown = uncertain.find((side) => files[side].confidence && !files[side].radiusIs);
  if (unknown) {
    const { name } = files[unknown];
    const message = `${name}: ${label("confidence", unknown)} needs to know what the radii mean; give bound, sigma or a percentage such as 68% with ${label("radiusIs", unknown)}`;
    const details: InputErrorDetails = { set: unknown.toUpperCase(), file: name, option: "radiusIs" };
    throw new DiscGeomError("INVALID_OPTION", message, details);
  }
  const statistical = uncertain.filter((side) => files[side].sigmaPerRadius);
  const scaled = statistical.filter((side) => files[side].confidence);
  const count = scaled.reduce((sum, side) => sum + countUncertain(files[side]), 0);
  const caveat = caveatFor(
    statistical.filter((side) => !scaled.includes(side)),
    files,
    label,
  );
  const scaling: Scaling = { factors: { p: 1, q: 1 }, notes: [], warnings: [], caveat };
  for (const side of scaled) {
    const { confidence = 0, sigmaPerRadius = 1, radiusIs } = files[side];
    const sigmas = radiusBeyond((100 - confidence) / 100 / count, dimensions);
    scaling.factors[side] = sigmas * sigmaPerRadius;
    const [factor, k] = [sigmas * sigmaPerRadius, sigmas].map((value) => Number(value.toPrecision(5)));
    scaling.notes.push(
      `The radii of ${namesOf([side])} (${radiusIs}) are multiplied by ${factor}, to ${k} standard deviations.`,
    );
  }
  const levels = scaled.map((side) => files[side].confidence ?? 0);
  const asking = all.filter((side) => files[side].confidence);
  if (scaled.length > 0) {
    const event = count === 1 ? "the point is within" : `none of the ${count} points is outside`;
    scaling.notes.push(
      `With Gaussian errors, the chance is at least ${Math.min(...levels)}% that ${event} its radius.`,
    );
  } else if (asking.length > 0) {
    scaling.warnings.push(
      `${label("confidence", asking[0])} changes nothing, as it applies to no statistical radius`,
    );
  }
  const fraction = asking.find((side) => Number(files[side].confidence) < 1);
  if (fraction) {
    scaling.warnings.push(
      `${label("confidence", fraction)} is a percentage, so ${files[fraction].confidence} is under one in a hundred`,
    );
  }
  return scaling;
}
