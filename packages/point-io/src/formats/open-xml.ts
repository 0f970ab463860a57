import type { Table } from "../columns/table";
import type { Reading } from "../reading";
import type { Chunks } from "../text/bytes";
import { formatNames, quote } from "../wording";
import { Gpx } from "./gpx";
import { Kml } from "./kml";
import { readXml, type XmlHandler } from "./xml";

/** Opens GPX or KML, which their root elements tell apart. */
export async function openXml(text: Chunks<string>, reading: Reading): Promise<Table> {
  let format: Gpx | Kml | undefined;
  const forRoot = (root: string): Gpx | Kml => {
    if (root === "gpx") return new Gpx(reading);
    if (root === "kml") return new Kml(reading);
    throw reading.error(
      "UNSUPPORTED_FORMAT",
      `this is XML with the root ${quote(root)}; the formats are ${formatNames}`,
    );
  };
  const handler: XmlHandler = {
    open(path, attributes, line) {
      format ??= forRoot(path[0]);
      format.open(path, attributes, line);
    },
    close: (path, content) => format?.close(path, content),
  };
  await readXml(text, handler, reading);
  // The parser refuses a document with no root.
  return (format as Gpx | Kml).toTable();
}
