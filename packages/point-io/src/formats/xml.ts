import { SaxesParser } from "saxes";
import { limits } from "../limits";
import type { Reading } from "../reading";
import type { Chunks } from "../text/bytes";
import { lineTooLong } from "../text/lines";
import { quote } from "../wording";

/** Takes the elements of a document. A `path` is the names from the root to the element, without their prefixes. */
export interface XmlHandler {
  open?(path: readonly string[], attributes: Record<string, string>, line: number): void;
  /** An element that has children has no `text`. */
  close?(path: readonly string[], text: string | undefined): void;
}

/** Parses XML chunk by chunk, within the limits on nesting and on text. It expands no entity that a file declares. */
export class XmlReader {
  private readonly parser: SaxesParser = new SaxesParser();
  private readonly reading: Reading;
  private tagLine = 1;
  private sinceTag = 0;
  private blankLines = 0;
  private started = false;

  constructor(handler: XmlHandler, reading: Reading) {
    this.reading = reading;
    const { parser } = this;
    const path: string[] = [];
    let content: string | undefined;
    const here = (): { row: number } => ({ row: parser.line + this.blankLines });
    parser.on("error", ({ message }) => {
      throw reading.error(
        "MALFORMED",
        `not valid XML: ${quote(message.replace(/^\d+:\d+: |\.$/g, ""))}`,
        here(),
      );
    });
    parser.on("doctype", (doctype) => {
      if (doctype.includes("<!ENTITY"))
        throw reading.error("UNSUPPORTED_FORMAT", "XML entities are not expanded", here());
    });
    parser.on("opentagstart", () => {
      // The parser has read one character past the name, which may have been a line break.
      this.tagLine = here().row - Number(parser.column === 0);
      this.sinceTag = 0;
    });
    parser.on("opentag", ({ name, attributes }) => {
      if (path.push(name.slice(name.indexOf(":") + 1)) > limits.nesting) {
        throw reading.error("TOO_LARGE", `nested deeper than the limit of ${limits.nesting} levels`, here());
      }
      content = "";
      handler.open?.(path, attributes, this.tagLine);
    });
    const addText = (part: string): void => {
      if (content !== undefined) content += part;
    };
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("closetag", () => {
      handler.close?.(path, content);
      path.pop();
      content = undefined;
    });
  }

  write(chunk: string): void {
    // The XML declaration must come first, but blank lines before it are common and harmless.
    const part = this.started ? chunk : chunk.trimStart();
    if (!this.started) this.blankLines += chunk.slice(0, chunk.length - part.length).split("\n").length - 1;
    this.started ||= part !== "";
    this.sinceTag += part.length;
    if (this.sinceTag > limits.lineLength) throw lineTooLong(this.reading, this.tagLine);
    this.parser.write(part);
  }

  end(): void {
    this.parser.close();
  }
}

export async function readXml(text: Chunks<string>, handler: XmlHandler, reading: Reading): Promise<void> {
  const reader = new XmlReader(handler, reading);
  for await (const chunk of text) reader.write(chunk);
  reader.end();
}
