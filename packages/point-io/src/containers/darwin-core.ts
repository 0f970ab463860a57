// A Darwin Core archive describes its tables in meta.xml: a core and its extensions, each with its files, its
// separator and the term of each column. The files need have no header.
import { checkCount, tableColumn } from "../columns/table";
import { openDelimited } from "../formats/delimited";
import { separatedBy } from "../formats/dialect";
import { describeColumns, type Layout } from "../formats/layout";
import { sampleRows } from "../formats/sample";
import { readXml, type XmlHandler } from "../formats/xml";
import { limits } from "../limits";
import type { Reading } from "../reading";
import { quote } from "../wording";
import type { Archive, Part } from "./archive";

interface Description {
  isCore: boolean;
  attributes: Record<string, string | undefined>;
  locations: string[];
  terms: string[];
  /** The terms that have one value for all the rows that give none. */
  defaults: Map<string, string>;
}

function layoutOf({ attributes, terms, defaults }: Description, lines: string[], reading: Reading): Layout {
  const { fieldsTerminatedBy, fieldsEnclosedBy, ignoreHeaderLines } = attributes;
  const dialect = separatedBy(fieldsTerminatedBy === "\\t" ? "\t" : fieldsTerminatedBy?.[0] || ",");
  const skipped = Math.max(0, Math.floor(Number(ignoreHeaderLines)) || 0);
  const sample = sampleRows(
    lines.map((line, k) => (k < skipped ? "" : line)),
    dialect,
    reading,
  );
  const width = Math.max(terms.length, sample[0]?.cells.length ?? 0);
  const columns = Array.from({ length: width }, (_, k) => tableColumn(terms[k] ?? "", k + 1));
  describeColumns(columns, sample, lines.slice(sample.at(-1)?.line));
  for (const [term, value] of defaults) {
    const { role } = tableColumn(term, 1);
    if (role === "radius") {
      const option = reading.label(terms.includes(term) ? "missingRadius" : "radius");
      reading.warn(`the default ${quote(value)} for ${quote(term)} is not applied; give it with ${option}`);
    } else if (role === "datum" && !/wgs ?84|4326/i.test(value)) {
      reading.warn(`the default datum is ${quote(value)}, but the degrees are read as WGS 84`);
    } else if (term === "dataGeneralizations") {
      const remedy = `if the radii do not allow for that, give ${reading.label("radius")}`;
      reading.warn(
        `the default for ${quote(term)} is ${quote(value)}, so positions may be coarsened; ${remedy}`,
      );
    }
  }
  const header = {
    cells: Array.from(terms, (term) => term ?? ""),
    line: skipped,
    numbers: 0,
    comment: false,
    quoted: false,
  };
  return {
    dialect,
    columns,
    header,
    title: [],
    firstLine: skipped + 1,
    sample,
    commentsAreData: true,
    literal: fieldsEnclosedBy === "",
  };
}

/** The tables that the file `meta` describes. There are none if it is some other XML. */
export async function tablesOf(
  archive: Archive,
  meta: string,
  reading: Reading,
): Promise<(Part & { isCore: boolean; hasPositions: boolean })[]> {
  const descriptions: Description[] = [];
  const handler: XmlHandler = {
    open([root, table, child, inner], attributes) {
      if (root !== "archive" || !/^(core|extension)$/.test(table) || inner) return;
      if (!child)
        descriptions.push({
          isCore: table === "core",
          attributes,
          locations: [],
          terms: [],
          defaults: new Map(),
        });
      if (descriptions.length > limits.tables)
        throw reading.error("TOO_LARGE", `more than the limit of ${limits.tables} tables`);
      if (child !== "field") return;
      const { terms, defaults } = descriptions[descriptions.length - 1];
      const term = (attributes.term ?? "").split(/[/#]/).at(-1) ?? "";
      if (attributes.default) checkCount(defaults.set(term, attributes.default).size, "columns", reading);
      if (!/^\d+$/.test(attributes.index)) return;
      checkCount(Number(attributes.index), "columns", reading);
      terms[Number(attributes.index)] = term;
    },
    close(path, text = "") {
      if (path.at(-1) === "location") descriptions.at(-1)?.locations.push(text.trim());
    },
  };
  await readXml(archive.text(meta, reading), handler, reading);
  const folder = meta.slice(0, meta.lastIndexOf("/") + 1);
  return descriptions.flatMap((description) =>
    description.locations.map((name) => ({
      name,
      isCore: description.isCore,
      hasPositions: description.terms.includes("decimalLatitude"),
      open: async (within: Reading) =>
        openDelimited(archive.text(folder + name, within), within, (lines) =>
          layoutOf(description, lines, within),
        ),
    })),
  );
}
