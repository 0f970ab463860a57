import type { DiscsLike } from "./geom-primitives.js";
import type { Solution } from "./solver.js";

declare function plotSvg(p: DiscsLike, q: DiscsLike, solution: Solution, options?: PlotOptions): string;

export { type PlotOptions, plotSvg };

interface PlotOptions {
  unit?: string;
  labels?: {
    p?: string;
    q?: string;
  };
  pointName?: (set: "p" | "q", index: number) => string;
  undirected?: boolean;
  reversed?: boolean;
}
