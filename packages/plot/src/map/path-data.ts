import { pixels } from "../markup";
import type { PathSink } from "./globe-map";

/** A corner nearer than this many pixels to the one before it adds bytes, and nothing to see. */
const leastStep: number = 0.6;

/** The data of an SVG path, from a routine that draws on a canvas. Its arcs must be whole circles. */
export function pathData(trace: (sink: PathSink) => void): string {
  let [data, lastX, lastY] = ["", 0, 0];
  const add = (command: string, x: number, y: number): void => {
    data += `${command}${pixels(x)} ${pixels(y)}`;
    [lastX, lastY] = [x, y];
  };
  trace({
    beginPath() {},
    moveTo: (x, y) => add("M", x, y),
    lineTo(x, y) {
      if (Math.hypot(x - lastX, y - lastY) >= leastStep) add("L", x, y);
    },
    arc(_x, _y, radius, _start, _end, counterclockwise) {
      const [r, sweep] = [pixels(radius), counterclockwise ? 0 : 1];
      data += `a${r} ${r} 0 1 ${sweep} ${-2 * r} 0a${r} ${r} 0 1 ${sweep} ${2 * r} 0`;
    },
    closePath() {
      data += "Z";
    },
  });
  return data;
}
