interface Palette {
  paper: string;
  panel: string;
  land: string;
  rule: string;
  ink: string;
  muted: string;
  p: string;
  q: string;
}

// Blue and orange stay apart under every common color deficiency; the sets differ in shape as well.
const light: Palette = {
  paper: "#ffffff",
  panel: "#f8f9fb",
  land: "#e4e7e4",
  rule: "#cfd5dd",
  ink: "#1a2029",
  muted: "#566170",
  p: "#0869b4",
  q: "#c46100",
};
const dark: Palette = {
  paper: "#11161d",
  panel: "#181f29",
  land: "#27303b",
  rule: "#3a4554",
  ink: "#edf1f6",
  muted: "#a3afbf",
  p: "#5cb4f2",
  q: "#f2a541",
};

export const rootClass: string = "discgeom-plot";

const shapes: Record<string, string> = {
  text: "font-family:system-ui,Helvetica,Arial,sans-serif;font-size:13px",
  ".title": "font-size:22px;font-weight:600",
  ".title.long": "font-size:18px",
  ".heading": "font-size:15px;font-weight:600",
  // The whole layer is translucent. Translucent thin strokes add up where they cross, and would bury the other set.
  ".discs": "opacity:.6;fill-opacity:.13",
  ".discs.q": "stroke-dasharray:4 2",
  ".discs.crowded": "opacity:.28;fill-opacity:.18;stroke-dasharray:none",
  ".rim.p": "fill:none;stroke-width:2",
  ".rim.q": "fill:none;stroke-width:2;stroke-dasharray:7 3",
  ".points.p": "stroke-linecap:round",
  ".points.q": "fill:none;stroke-linecap:square",
  ".line": "fill:none;stroke-width:1.5",
  ".halo": "fill:none;stroke-width:4.5;stroke-linecap:round",
  ".window": "fill:none;stroke-dasharray:2 3",
  ".graticule": "fill:none;stroke-width:.6;stroke-opacity:.35",
  ".coast": "stroke-width:.5;stroke-opacity:.55;stroke-linejoin:round",
  ".label": "font-size:10px",
  ".left-out": "fill:none;stroke-width:1.1",
};

function colors({ paper, panel, land, rule, ink, muted, p, q }: Palette): Record<string, string> {
  return {
    text: `fill:${ink}`,
    ".muted": `fill:${muted}`,
    ".paper": `fill:${paper}`,
    ".panel": `fill:${panel}`,
    ".frame": `fill:none;stroke:${rule}`,
    ".p": `fill:${p};stroke:${p}`,
    ".q": `fill:${q};stroke:${q}`,
    ".line": `stroke:${ink}`,
    ".halo": `stroke:${panel}`,
    ".window": `stroke:${muted}`,
    ".graticule": `stroke:${muted}`,
    ".coast": `fill:${land};stroke:${muted}`,
    ".left-out": `stroke:${ink}`,
    ".track": `fill:${rule}`,
    ".range": `fill:${muted};fill-opacity:.65`,
    ".hatch": `fill:none;stroke:${muted}`,
  };
}

function rules(declarations: Record<string, string>): string {
  return Object.entries(declarations)
    .map(([selector, body]: [string, string]): string => `.${rootClass} ${selector}{${body}}`)
    .join("");
}

/** Scoped, so that the picture can be inlined; free of variables, which many SVG viewers ignore. */
export function styleSheet(): string {
  return `${rules(shapes)}${rules(colors(light))}@media(prefers-color-scheme:dark){${rules(colors(dark))}}`;
}
