import { checkDatum } from "../crs/check-system";
import type { Reading } from "../reading";
import { isHours } from "../units";
import { quote, quoteNames } from "../wording";
import type { Units } from "./choose-units";
import { applyHemispheres, hemisphereColumns } from "./hemispheres";
import {
  dropRejected,
  marksRows,
  warnOfGeneralized,
  warnOfMixedProviders,
  warnOfObscured,
} from "./marked-rows";
import { warnOfHours } from "./sky";
import type { Choice, LoadedPoints, Table, TableColumn } from "./table";
import {
  blankPlaceholders,
  checkZeroPositions,
  checkZeroRadii,
  dropBlankSecondError,
} from "./unknown-values";

/** A unit that is written in the cells must be the one that their column is read in. */
function checkCellUnits(choice: Choice, units: Units, reading: Reading): void {
  const options = { x: "unit", y: "unit", z: "zUnit", r: "radiusUnit", secondError: "radiusUnit" } as const;
  for (const key of ["x", "z", "r", "y", "secondError"] as const) {
    const { name, measure } = choice[key] ?? {};
    if (!measure || measure.unit === units[key]) continue;
    const [option, { text, row, unit }] = [options[key], measure];
    const message = `${quote(text)} has a unit, but the column ${units[key] ? `is read in ${quote(units[key])}` : "has none"}; give ${unit} with ${reading.label(option)}`;
    reading.defer("NOT_A_NUMBER", message, { row, column: name, value: text, option }, { [option]: unit });
  }
}

/** Turns hours, and whole numbers such as those of `latitudeE7`, into degrees. */
function scaleToDegrees(
  values: Float64Array,
  { name, role, stem, unit }: TableColumn,
  reading: Reading,
): void {
  const digits = /(lat|latitude|lon|lng|longitude)e([5-7])$/.exec(stem)?.[2];
  const [times, over] = [role === "ra" && isHours(unit) ? 15 : 1, Number(`1e${digits ?? 0}`)];
  if (times === over) return;
  for (let i = 0; i < values.length; i++) values[i] = (values[i] * times) / over;
  reading.notes.push(
    `${quote(name)} is ${digits ? `divided by ${over}` : "in hours, and multiplied by 15"} to give degrees.`,
  );
}

/** Loads the chosen columns, and applies what the others say about each row. */
export async function loadPoints(
  table: Table,
  choice: Choice,
  units: Units,
  reading: Reading,
): Promise<LoadedPoints> {
  const { x, y, z, r, secondError } = choice;
  const numbers = [x, y, r, secondError, z].filter((column) => column !== undefined);
  const degrees = units.x === "deg";
  const hemispheres = hemisphereColumns(table.columns, x, y);
  const isMark = (column: TableColumn): boolean =>
    marksRows(column) || /^(datum|obscured|generalized|provider)$/.test(column.role ?? "");
  const marks = table.columns.filter((column) => isMark(column) && !numbers.includes(column));
  const labeled = degrees ? [...hemispheres, ...marks] : marks;
  const { values, ...rest } = dropRejected(
    await table.load({ numbers, labeled, unit: units.x }),
    choice,
    reading,
  );
  const valuesOf = (column?: TableColumn): Float64Array | undefined =>
    column && values[numbers.indexOf(column)];
  const loaded = {
    ...rest,
    values: values.slice(0, r ? 3 : 2),
    z: valuesOf(z),
    secondError: valuesOf(secondError),
  };
  checkCellUnits(choice, units, reading);
  blankPlaceholders(loaded, choice);
  dropBlankSecondError(loaded, choice, reading);
  warnOfMixedProviders(loaded, reading);
  if (degrees) for (const axis of [0, 1]) scaleToDegrees(values[axis], numbers[axis], reading);
  if (degrees && choice.sky) warnOfHours(loaded, choice, reading);
  else if (degrees) {
    for (const labels of loaded.labels) {
      if (hemispheres.includes(labels.column)) applyHemispheres(loaded, labels, reading);
    }
    checkZeroPositions(loaded, choice, reading);
    checkZeroRadii(loaded, choice, reading);
    checkDatum(loaded, choice, table, reading);
    warnOfObscured(loaded, choice, reading);
    warnOfGeneralized(loaded, reading);
  } else if (hemispheres.length > 0) {
    const remedy = `if the coordinates are degrees, give deg with ${reading.label("unit")}`;
    reading.warn(`${quoteNames(hemispheres)} ${hemispheres.length > 1 ? "are" : "is"} ignored: ${remedy}`);
  }
  return loaded;
}
