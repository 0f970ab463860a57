// Names that a release offered but that only the solver had a use for. They keep working, and are left out of
// the docs.
import * as cover from "./cover-discs";
import * as options from "./options";
import type * as types from "./types";

/** @deprecated Call `coverDiscs` for each problem. @hidden */
export const coverEach: typeof cover.coverEach = cover.coverEach;
/** @deprecated Call `coverDiscs` for each problem. @hidden */
export type CoverProblem = types.CoverProblem;
/** @deprecated Each function checks its own options. @hidden */
export const searchOptionRules: typeof options.searchOptionRules = options.searchOptionRules;
