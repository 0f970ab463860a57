import { checkDatum } from "../crs/check-system";
import type { Reading } from "../reading";
import { quoteNames } from "../wording";
import type { Choice } from "./choose";
import type { Units } from "./choose-units";
import { applyHemispheres, hemisphereColumns } from "./hemispheres";
import { dropRejected, marksRows, warnOfObscured } from "./marked-rows";
import type { Loaded, Table, TableColumn } from "./table";
import { blankPlaceholders, checkZeroPositions, checkZeroRadii } from "./unknown-values";

/** Loads the chosen columns, and applies what the others say about each row. */
export async function loadPoints(
  table: Table,
  choice: Choice,
  units: Units,
  reading: Reading,
): Promise<Loaded> {
  const { x, y, r } = choice;
  const degrees = units.x === "deg";
  const hemispheres = hemisphereColumns(table.columns, x, y);
  const isMark = (column: TableColumn): boolean =>
    marksRows(column) || column.role === "datum" || column.role === "obscured";
  const marks = table.columns.filter((column) => isMark(column) && ![x, y, r].includes(column));
  const labeled = degrees ? [...hemispheres, ...marks] : marks;
  const loaded = dropRejected(await table.load(r ? [x, y, r] : [x, y], degrees, labeled), choice, reading);
  blankPlaceholders(loaded, choice);
  if (degrees) {
    for (const labels of loaded.labels) {
      if (hemispheres.includes(labels.column)) applyHemispheres(loaded, labels, reading);
    }
    checkZeroPositions(loaded, choice, reading);
    checkZeroRadii(loaded, choice, reading);
    checkDatum(loaded, choice, table, reading);
    warnOfObscured(loaded, choice, reading);
  } else if (hemispheres.length > 0) {
    const remedy = `if the coordinates are degrees, give deg with ${reading.label("unit")}`;
    reading.warn(`${quoteNames(hemispheres)} ${hemispheres.length > 1 ? "are" : "is"} ignored: ${remedy}`);
  }
  return loaded;
}
