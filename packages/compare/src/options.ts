import { checkOptions, type OptionRule, optionRules } from "@discgeom/geom-primitives/internal";
import { DiscGeomError, parseLength } from "@discgeom/point-io";
import { type Method, methods, type SolveOptions } from "@discgeom/solver";
import { sides } from "./sides";
import type { CompareOptions, ReadingOptions } from "./types";

// The reader checks these values, and names them in the caller's words.
const leftToReader: OptionRule = ["", () => true];

const readingRules: Record<keyof ReadingOptions, OptionRule> = {
  x: leftToReader,
  y: leftToReader,
  z: leftToReader,
  r: leftToReader,
  "3d": leftToReader,
  sky: leftToReader,
  zUnit: leftToReader,
  radiusIs: leftToReader,
  confidence: leftToReader,
  table: leftToReader,
  unit: leftToReader,
  radiusUnit: leftToReader,
  radius: leftToReader,
  missingRadius: leftToReader,
  missingPosition: leftToReader,
  radiusScale: leftToReader,
  metersPerHdop: leftToReader,
  delimiter: leftToReader,
  decimal: leftToReader,
  header: leftToReader,
  encoding: leftToReader,
};

/** The method that a name stands for, as the solver spells it or as the command does. */
export function methodNamed(name: unknown): Method | undefined {
  const letters = typeof name === "string" && name.replaceAll("-", "").toLowerCase();
  return methods.find((method) => method.toLowerCase() === letters);
}

/** Whether a method is one of the paper's, which work only in a plane. */
export const isPlanar = (method: Method = "auto"): boolean => method !== "auto" && method !== "separatedSet";

/** Whether the options ask for any point to be left out. */
export const leavesOut = ({
  percentile = 100,
  outliers = 0,
}: Pick<SolveOptions, "percentile" | "outliers">): boolean => percentile < 100 || outliers > 0;

/** Whether a value is a length. Whether its unit converts is known only once the sources are read. */
export function isLength(value: unknown): boolean {
  try {
    parseLength(value as string);
    return true;
  } catch (error) {
    return error instanceof DiscGeomError && error.code === "UNIT_MISMATCH";
  }
}

const oneSide: OptionRule = [
  "an object of reading options",
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
];

const rules: Record<keyof CompareOptions, OptionRule> = {
  undirected: optionRules.boolean,
  percentile: [
    "a number above 0 and at most 100",
    (value) => typeof value === "number" && value > 0 && value <= 100,
  ],
  outliers: ["an integer of at least 0", (value) => Number.isSafeInteger(value) && (value as number) >= 0],
  within: ["a length of at least 0, such as 5 or 2km", isLength],
  placements: optionRules.boolean,
  perPoint: optionRules.boolean,
  timeLimit: ["seconds, at least 0", optionRules.nonNegative[1]],
  tolerance: ["a number from 0 to below 1", (value) => typeof value === "number" && value >= 0 && value < 1],
  seed: optionRules.integer,
  method: [`one of ${methods.join(", ")}`, (value) => methodNamed(value) !== undefined],
  ...readingRules,
  p: oneSide,
  q: oneSide,
  signal: optionRules.signal,
  stopSignal: optionRules.signal,
  onStage: optionRules.callback,
  onProgress: optionRules.callback,
  highsUrl: optionRules.text,
};

/** Refuses unknown options, and bad options for the search, before any source is read. */
export function checkCompareOptions(options: CompareOptions): void {
  checkOptions(options, rules);
  for (const side of sides) {
    const prefixed = <T>(record: Record<string, T>): Record<string, T> =>
      Object.fromEntries(Object.entries(record).map(([name, value]) => [`${side}.${name}`, value]));
    checkOptions(prefixed({ ...options[side] }), prefixed({ name: optionRules.text, ...readingRules }));
  }
}

/** The reading options that are set among some options. One that is `undefined` counts as absent. */
export function readingOptionsIn(options: ReadingOptions = {}): ReadingOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([name, value]) => name in readingRules && value !== undefined),
  );
}

export function toSolveOptions(options: CompareOptions): SolveOptions {
  const { undirected, percentile, outliers, timeLimit, tolerance, seed } = options;
  const { signal, stopSignal, onStage, onProgress, highsUrl } = options;
  const [timeLimitMs, method] = [timeLimit && 1000 * timeLimit, methodNamed(options.method)];
  const search = { timeLimitMs, tolerance, seed, method, signal, stopSignal, onStage, onProgress, highsUrl };
  return { undirected, percentile, outliers, ...search };
}
