import type { Reading } from "../reading";
import { quote, quoteNames } from "../wording";
import { withRole } from "./match";
import type { Role } from "./names";
import type { Choice, Chosen, Loaded, TableColumn } from "./table";

/** The frame that the name of a longitude on the sky stands for, if it tells. */
export function skyFrame({ role, stem }: TableColumn): string | undefined {
  if (role === "ra") return stem.endsWith("1950") ? "equatorial B1950" : "equatorial";
  if (/^(ecl|ecliptic)(lon|long|longitude)$|^elon$/.test(stem)) return "ecliptic";
  return /^(gal|galactic)(lon|long|longitude)$|^(l|glon)$/.test(stem) ? "galactic" : undefined;
}

/** Whether x is an angle on the sky. Short names such as `l` and `glon` count only in a star catalog. */
export function isOnSky(x: TableColumn | undefined, columns: TableColumn[], { options }: Reading): boolean {
  if (options.sky !== undefined || !x) return options.sky === true;
  const isCatalog = columns.some(({ role }) => role === "ra");
  return skyFrame(x) !== undefined && (x.role !== undefined || isCatalog);
}

const errorsOf = (columns: TableColumn[], { stem }: TableColumn, role: Role): TableColumn[] =>
  columns.filter(
    (column) => column.role === role && (column.stem.startsWith(stem) || column.stem.endsWith(stem)),
  );

/** Right ascension and declination, unless the table also has a plain x and y, or a longitude and a latitude. */
export function skyPosition(
  free: TableColumn[],
  given: Partial<Chosen>,
  reading: Reading,
): Pick<Chosen, "x" | "y"> | undefined {
  const [ras, decs] = [
    given.x ? [given.x] : withRole(free, ["ra"]),
    given.y ? [given.y] : withRole(free, ["dec"]),
  ];
  if (ras[0]?.role !== "ra" || decs[0]?.role !== "dec") return undefined;
  const isPlain = (role: Role): boolean => free.some((column) => column.role === role && !column.partial);
  const hasRival = (isPlain("x") && isPlain("y")) || (isPlain("longitude") && isPlain("latitude"));
  const remedy = `choose with ${reading.label("x")} and ${reading.label("y")}`;
  if (hasRival && !given.x && !given.y && !reading.options.sky) {
    reading.warn(`${quoteNames([ras[0], decs[0]])} are ignored; to compare places on the sky, ${remedy}`);
    return undefined;
  }
  // A catalog may give the position at several epochs. The one with errors is the one that was measured.
  const x = ras.find((ra) => errorsOf(free, ra, "raError").length > 0) ?? ras[0];
  // The declination that belongs to it is the next one.
  const y = decs.find(({ number }) => number > x.number) ?? decs[decs.length - 1];
  if (ras.length > 1 || (decs.length > 1 && !given.x)) {
    const others = [...ras, ...decs].filter((column) => column !== x && column !== y);
    reading.warn(
      `${quoteNames([x, y])} are the position, and not ${quoteNames(others)}; to change that, ${remedy}`,
    );
  }
  return { x, y };
}

/** The errors of right ascension and declination, if the table has both. */
export function skyErrors(
  free: TableColumn[],
  x?: TableColumn,
): Pick<Chosen, "r" | "secondError"> | undefined {
  const r = (x && errorsOf(free, x, "raError")[0]) ?? withRole(free, ["raError"])[0];
  const others = withRole(free, ["decError"]);
  const secondError = r && (others.find(({ number }) => number > r.number) ?? others[0]);
  return secondError && { r, secondError };
}

/** Stars from far north to far south, all within 24 in right ascension, are more likely in hours than in a strip. */
export function warnOfHours({ values: [x, y] }: Loaded, choice: Choice, reading: Reading): void {
  if (choice.x.role !== "ra" || choice.x.unit || reading.options.unit || x.some((value) => value > 24))
    return;
  if (!y.some((value) => Math.abs(value - y[0]) > 30)) return;
  const { name } = choice.x;
  reading.warn(
    `${quote(name)} is read as degrees, but never exceeds 24; if it is in hours, name it ${quote(`${name} [h]`)}`,
  );
}
