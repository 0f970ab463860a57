import type { Vocabulary } from "@discgeom/compare/internal";
import type { Method } from "@discgeom/solver";
import { type Field, fieldLabels } from "./files/fields";

export const methodTitles: Record<Method, string> = {
  auto: "Exact search",
  separatedSet: "Separated set",
  placeTogether: "Place together",
  independentSets: "Independent sets",
  grownDiscs: "Grown discs",
  centerPoints: "Center points",
  disjointUnitDiscs: "Disjoint unit discs",
};

const sharedLabels: Record<string, string> = { percentile: "Percentile", confidence: "Confidence" };

/** Messages name options and methods as the page labels their controls. */
export const pageLabels: Vocabulary = {
  option: (name, side) =>
    `“${fieldLabels[name as Field] ?? sharedLabels[name] ?? name}”${side ? ` of ${side.toUpperCase()}` : ""}`,
  method: (method) => `“${methodTitles[method]}”`,
};
