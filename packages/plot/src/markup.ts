/** Attribute values come from this package alone; outside text enters only through {@link text}. */
type Attributes = Record<string, string | number>;

/** A pixel coordinate, to a tenth. */
export function pixels(value: number): number {
  return Math.round(value * 10) / 10;
}

export function element(name: string, attributes: Attributes, content: string = ""): string {
  let open = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    open += ` ${key}="${typeof value === "number" ? pixels(value) : value}"`;
  }
  return content === "" ? `${open}/>` : `${open}>${content}</${name}>`;
}

export function text(name: "text" | "title" | "desc", attributes: Attributes, content: string): string {
  return element(name, attributes, escapeText(content));
}

// XML forbids most controls, lone surrogates and two noncharacters even when escaped, and a direction
// override in a name would reorder the figures beside it.
const unprintable: RegExp = /[\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]/gu;

function escapeText(content: string): string {
  return content
    .replace(/[\t\r\n]+/g, " ")
    .replace(unprintable, "\uFFFD")
    .replace(/[&<>"']/g, (character: string): string => `&#${character.charCodeAt(0)};`);
}

/** Breaks a sentence between words into lines of at most `limit` characters. SVG does not wrap text. */
export function wrapLines(sentence: string, limit: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(/\s+/).map((word) => shorten(word, limit))) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < limit) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Cuts the middle, since the ends of a file name tell the most. */
export function shorten(name: string, limit: number): string {
  const characters = Array.from(name);
  if (characters.length <= limit) return name;
  const head = Math.floor((limit - 1) / 2);
  return `${characters.slice(0, head).join("")}…${characters.slice(head + 1 - limit).join("")}`;
}
