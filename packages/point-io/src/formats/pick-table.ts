import type { Reading } from "../reading";
import { quote, quoteNames } from "../wording";

interface Named {
  name: string;
}

/** The error for a file in which any of `tables` could be meant. */
export function severalTables(tables: readonly Named[], reading: Reading): Error {
  const message = `the points could be in any of ${quoteNames(tables)}; choose with ${reading.label("table")}`;
  reading.defer(
    "MALFORMED",
    message,
    { option: "table", value: tables.map(({ name }) => name) },
    { table: "<name>" },
  );
  return reading.failure();
}

/** The table that the option asks for: by its name, its number, or its name in any case and without folder or extension. */
export function askedTable<T extends Named>(tables: readonly T[], reading: Reading): T | undefined {
  const wanted = reading.options.table;
  if (wanted === undefined) return undefined;
  const text = String(wanted).toLowerCase();
  const base = (name: string): string => name.slice(name.lastIndexOf("/") + 1).toLowerCase();
  const tests: ((name: string, k: number) => boolean)[] = [
    (name) => name === wanted,
    (_, k) => String(k + 1) === text,
    (name) => name.toLowerCase() === text || base(name) === text,
    (name) => base(name).replace(/\.\w+$/, "") === text,
  ];
  const found = tests
    .map((test) => tables.filter(({ name }, k) => test(name, k)))
    .find(({ length }) => length > 0);
  if (found?.length === 1) return found[0];
  if (found) throw severalTables(found, reading);
  const message = `there is no table ${quote(wanted)} for ${reading.label("table")}; the tables are ${quoteNames(tables)}`;
  throw reading.error("INVALID_OPTION", message, { option: "table", value: wanted });
}
