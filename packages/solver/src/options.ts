import { searchOptionRules } from "@discgeom/disc-cover/internal";
import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import { type Method, methods } from "./methods";
import type { SolveOptions } from "./types";

export function checkSolveOptions(options: SolveOptions): void {
  checkOptions(options, {
    undirected: optionRules.boolean,
    method: [`one of ${methods.join(", ")}`, (value) => methods.includes(value as Method)],
    onWarning: optionRules.callback,
    ...searchOptionRules,
  });
}
