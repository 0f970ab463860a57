import type { Range, RoundedRange } from "./figures";
import { element, pixels, text } from "./markup";

/** A range that would take less of the axis than `least` is enlarged to `enlarged` of it. */
const shares = { least: 0.2, enlarged: 0.7 } as const;

/** The bar on an axis from 0, which is cut if the range is narrow. It is hatched where unproven, and starts at the origin. */
export function rangeBar(
  solution: Range,
  figures: RoundedRange,
  width: number,
  format: (length: number) => string,
): string {
  const { min, nominal, max } = solution;
  const top = max.upperBound ?? max.value;
  const extent = top - min.lowerBound;
  // Ends that print alike differ only by rounding, which must not be enlarged into a range.
  const isCut = figures.low < figures.high && extent > top * 1e-9 && extent < top * shares.least;
  const axisLength = isCut ? extent / shares.enlarged : top;
  const at = (value: number): number => (top > 0 ? (1 - (top - value) / axisLength) * width : 0);
  const [bound, low, middle, high] = [min.lowerBound, min.value, nominal.value, max.value].map(at);
  const parts = [
    text("text", { class: "muted", x: -6, y: 4.5, "text-anchor": "end" }, "0"),
    element("rect", { class: "track", y: -1, width, height: 2 }),
    element("rect", { class: "range", x: low - 1, y: -6, width: high - low + 2, height: 12 }),
    element("path", { class: "line", d: `M${pixels(middle)} -13v19` }),
  ];
  if (isCut) parts.push(axisCut(40));
  if (!min.exact) parts.push(hatching(bound, low));
  if (max.exact === false) parts.push(hatching(high, width));

  const label = (x: number, y: number, content: string, right: number = width): void => {
    const half = content.length * 3.7;
    const [anchor, position] = x < half ? ["start", 0] : x > right - half ? ["end", right] : ["middle", x];
    parts.push(text("text", { x: position, y, "text-anchor": anchor }, content));
  };
  const between = (from: number, to: number): string =>
    from === to ? format(from) : `between ${format(from)} and ${format(to)}`;
  const maximum = `maximum ${between(figures.worst, figures.high)}`;
  const minimum = `minimum ${between(figures.low, figures.best)}`;
  label(middle, -19, `centers ${format(figures.nominal)}`);
  label(width, 24, maximum);
  label((bound + low) / 2, 24, minimum, width - maximum.length * 8 - 20);
  return parts.join("");
}

function axisCut(x: number): string {
  return element(
    "g",
    { class: "cut" },
    element("rect", { class: "paper", x: x - 3, y: -3, width: 6, height: 6 }) +
      element("path", { class: "line", d: `M${x - 6} 7l6-14m0 14l6-14` }) +
      text("text", { class: "muted", x, y: 24, "text-anchor": "middle" }, "axis cut"),
  );
}

export function hatching(left: number, right: number): string {
  let d = `M${pixels(left)} -5.5H${pixels(right)}v11H${pixels(left)}z`;
  for (let x = left; x + 5 <= right; x += 5) d += `M${pixels(x)} 5.5l5-11`;
  return element("path", { class: "hatch", d });
}
