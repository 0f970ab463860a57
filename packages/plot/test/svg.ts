import { SaxesParser } from "saxes";

/** A strict XML parse, as a flat list in which each element knows its panel (−1 outside any). */
export function parse(svg) {
  const [elements, open] = [[], []];
  let panels = -2;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const parent = open.at(-1);
    const panel = name === "svg" ? ++panels : parent.panel;
    const node = { ...attributes, name, text: "", panel, parent };
    elements.push(node);
    open.push(node);
  });
  parser.on("text", (content) => {
    if (open.length > 0) open.at(-1).text += content;
  });
  parser.on("closetag", () => open.pop());
  parser.write(svg).close();
  return elements;
}

export const texts = (svg) => parse(svg).flatMap((node) => (node.name === "text" ? [node.text] : []));
export const moves = (d) =>
  [...d.matchAll(/M([-\d.e+]+) ([-\d.e+]+)/g)].map((match) => [+match[1], +match[2]]);
export const inGroup = (elements, panel, group, name) =>
  elements.find((node) => node.panel === panel && node.parent?.class === group && node.class === name);

/** The pixels of a set's points in a panel, from all its batches. */
export const marksOf = (elements, panel, side) =>
  elements
    .filter((node) => node.panel === panel && node.parent?.name === "svg" && node.class === `points ${side}`)
    .flatMap((node) => moves(node.d));
