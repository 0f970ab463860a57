import { checkOptions, type OptionRule, optionRules } from "@discgeom/geom-primitives/internal";

/** The wording of a plot. All of it is written as text, never as markup, and shortened when it is long. */
export interface PlotOptions {
  /** The unit of the coordinates and radii, such as `m`. Default: none. */
  unit?: string;
  /** What the legend calls the two sets, such as their file names. */
  labels?: {
    /** The name of P. */
    p?: string;
    /** The name of Q. */
    q?: string;
  };
  /** Sentences to print below the legend, such as how many rows of a file were skipped. */
  notes?: readonly string[];
  /** What a caption calls a point, such as its line in a file. Default: its set and index, as in `P[3]`. */
  pointName?: (set: "p" | "q", index: number) => string;
  /** Whether the solution is of the undirected distance. Needed only if the solution does not say so itself. */
  undirected?: boolean;
  /** Whether the solution is of `solve(q, p)`. P and Q then keep their names and colors. Default false. */
  reversed?: boolean;
  /** The solver's option of this name, for the title. Without it, the title counts the points left out. */
  percentile?: number;
}

/** The options of `plotSolution`. */
export interface SpacePlotOptions extends PlotOptions {
  /** The solver's option of this name. Default `plane`. In `wgs84` the unit is `m`, and in `sphere` it is `deg`. */
  space?: "plane" | "wgs84" | "sphere" | "3d";
  /** In `3d`, whether the coordinates are Earth-centered. The views then follow local east, north and up. */
  earthCentered?: boolean;
}

const spaces: unknown[] = ["plane", "wgs84", "sphere", "3d"];

export const plotRules: Record<keyof PlotOptions, OptionRule> = {
  unit: optionRules.text,
  labels: ["an object { p, q }", (value) => typeof value === "object" && value !== null],
  notes: [
    "an array of strings",
    (value) => Array.isArray(value) && value.every((note) => typeof note === "string"),
  ],
  pointName: optionRules.callback,
  undirected: optionRules.boolean,
  reversed: optionRules.boolean,
  percentile: [
    "a number above 0, at most 100",
    (value) => typeof value === "number" && value > 0 && value <= 100,
  ],
};

export const spacePlotRules: Record<keyof SpacePlotOptions, OptionRule> = {
  ...plotRules,
  space: [`one of ${spaces.join(", ")}`, (value) => spaces.includes(value)],
  earthCentered: optionRules.boolean,
};

export function checkPlotOptions(options: PlotOptions, rules: Record<string, OptionRule>): void {
  checkOptions(options, rules);
  checkOptions(options.labels, { p: optionRules.text, q: optionRules.text });
}
