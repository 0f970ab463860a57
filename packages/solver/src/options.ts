import { outlierRules, searchOptionRules } from "@discgeom/disc-cover/internal";
import { DiscGeomError } from "@discgeom/geom-primitives";
import { checkOptions, type OptionRule, optionRules } from "@discgeom/geom-primitives/internal";
import { spaceRule } from "@discgeom/spaces/internal";
import { isPlanar, type Method, methods } from "./methods";
import type { SolveOptions } from "./types";

const rules: Record<string, OptionRule> = {
  undirected: optionRules.boolean,
  method: [`one of ${methods.join(", ")}`, (value) => methods.includes(value as Method)],
  space: spaceRule,
  onWarning: optionRules.callback,
  onStage: optionRules.callback,
  detectStrays: optionRules.boolean,
  ...outlierRules,
  ...searchOptionRules,
};

export function checkSolveOptions(options: SolveOptions): void {
  checkOptions(options, rules);
  const { method = "auto", space = "plane", percentile = 100, outliers = 0 } = options ?? {};
  if ((percentile < 100 || outliers > 0) && isPlanar(method)) {
    const conflict = outliers > 0 ? "outliers" : "percentile";
    const message = `the method ${method} cannot leave points out, but ${conflict} is ${options[conflict]}; use auto or separatedSet`;
    throw new DiscGeomError("INVALID_OPTION", message, { field: "method", value: method, conflict });
  }
  if (space !== "plane" && isPlanar(method)) {
    const message = `the method ${method} is planar, but space is "${space}"; use auto or separatedSet, or project the points`;
    throw new DiscGeomError("INVALID_OPTION", message, { field: "method", value: method });
  }
}
