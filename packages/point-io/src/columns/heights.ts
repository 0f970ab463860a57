import type { Reading } from "../reading";
import { quote, quoteNames } from "../wording";
import { knownPosition, matches, type Recognized } from "./known-exports";
import { only, withRole } from "./match";
import { type Choice, mayHoldNumbers, type TableColumn } from "./table";

/** Whether a third coordinate counts downward. */
export const isDepth = ({ stem }: TableColumn, { sure }: Recognized): boolean =>
  /depth|^dep$/.test(stem) || (stem === "geometryz" && sure.some(({ depth }) => depth));

/** The column of the third coordinate. A z goes before a height, which may be that of a tree or a peak. */
export function heightByName(
  free: TableColumn[],
  known: Recognized,
  reading: Reading,
): TableColumn | undefined {
  const all = free.filter(({ role }) => role === "z");
  const filled = all.filter(mayHoldNumbers);
  const found = [
    knownPosition(free, "z", known),
    withRole(
      filled.filter(({ stem }) => /^z|z$/.test(stem)),
      ["z"],
    ),
    withRole(filled, ["z"]),
    all,
  ].find((columns) => columns.length > 0);
  if (found) return only(found, "z", reading);
  const among = free.length > 0 ? ` among ${quoteNames(free)}` : "";
  const message = `no column is named like z, a height or a depth, and none is assumed; choose with ${reading.label("z")}${among}, or leave out ${reading.label("3d")}`;
  reading.defer("MISSING_COLUMN", message, { option: "z" }, { z: "<column>" });
  return undefined;
}

const isLateral = ({ stem }: TableColumn): boolean =>
  /horiz|lateral|xy|semimaj|^(hacc|eph|cep|locprecnm|coordinateuncertainty)$/.test(stem);

/** The error along the third axis, to go with the lateral one. Any that is left out gets a warning. */
export function axialError(
  free: TableColumn[],
  { z, r, known }: Choice,
  reading: Reading,
): TableColumn | undefined {
  // GBIF has both an elevation and a depth, each with its accuracy.
  const ofOther = z && isDepth(z, known) ? /alt|ele|height/ : /depth/;
  const isOfOther = ({ stem }: TableColumn): boolean =>
    ofOther.test(stem) && free.some((column) => column.role === "z" && ofOther.test(column.stem));
  const errors = free.filter((column) => column.role === "zError" && !isOfOther(column));
  const taken = r && errors.find((column) => !column.partial && mayHoldNumbers(column));
  const isHarmless = (column: TableColumn): boolean =>
    taken !== undefined && known.sure.some(({ harmless }) => matches(harmless, column));
  const left = errors.filter((column) => column !== taken && mayHoldNumbers(column) && !isHarmless(column));
  if (left.length > 0) {
    const outcome = r ? `the radius is ${quote((taken ?? r).name)}` : "the points are precise";
    reading.warn(
      `${quoteNames(left)} may be the error of z, but ${outcome}; to use it, give ${reading.label("r")}`,
    );
  } else if (r && !taken && isLateral(r) && !reading.options.r && !reading.options.radiusScale) {
    const remedy = `confirm that with ${reading.label("r")}, or allow for more with ${reading.label("radiusScale")}`;
    reading.warn(`${quote(r.name)} is a lateral error, but is taken to hold for z too; ${remedy}`);
  }
  return taken;
}
