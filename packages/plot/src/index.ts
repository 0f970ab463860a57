export type { PlotOptions, SpacePlotOptions } from "./options";
export { plotSolution } from "./plot-solution";
export { plotSvg } from "./plot-svg";
