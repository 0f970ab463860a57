import { statedUnit } from "../columns/names";
import type { TableColumn } from "../columns/table";

/** Gives columns the units that the YAML comments of an ECSV file list, as astropy and the Gaia archive write them. */
export function applyEcsvUnits(lines: readonly string[], columns: TableColumn[]): void {
  if (!/^# %ECSV/.test(lines[0] ?? "")) return;
  const comments = lines.filter((line) => line.startsWith("#")).map((line) => line.slice(2, 2000));
  const [, list = ""] = comments.join("\n").split(/^datatype:/m);
  // The list ends at the next key that is not indented.
  for (const entry of list.split(/^\w/m)[0].split(/^ {0,2}-\s/m)) {
    const [name, unit] = ["name", "unit"].map((key) =>
      new RegExp(`(?:^|[{,]) {0,8}${key}: ['"]?([^,}'"\\n]*)`, "m").exec(entry)?.[1].trim(),
    );
    const column = unit ? columns.find((candidate) => candidate.name === name) : undefined;
    if (column && unit) column.unit = statedUnit(unit);
  }
}
