import { type OptionRule, optionRules } from "@discgeom/geom-primitives/internal";
import type { OutlierOptions, SearchOptions } from "./types";

/** The rules for {@link SearchOptions}, for a caller that checks them with `checkOptions` before it needs them. */
export const searchOptionRules: Readonly<Record<keyof SearchOptions, OptionRule>> = {
  timeLimitMs: optionRules.nonNegative,
  tolerance: ["a number from 0 to below 1", (value) => typeof value === "number" && value >= 0 && value < 1],
  seed: optionRules.integer,
  signal: optionRules.signal,
  stopSignal: optionRules.signal,
  onProgress: optionRules.callback,
  highsUrl: optionRules.text,
};

export const outlierRules: Readonly<Record<keyof OutlierOptions, OptionRule>> = {
  percentile: [
    "a number above 0 and at most 100",
    (value) => typeof value === "number" && value > 0 && value <= 100,
  ],
  outliers: ["an integer of at least 0", (value) => Number.isSafeInteger(value) && (value as number) >= 0],
};
