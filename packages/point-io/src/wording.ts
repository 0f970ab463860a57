/** A value from a file, shortened, and with nothing in it that a terminal would act on. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value).replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quoteNames(columns: readonly { name: string }[]): string {
  const shown = columns.slice(0, 24).map(({ name }) => quote(name));
  return (
    shown.join(", ") + (columns.length > shown.length ? ` and ${columns.length - shown.length} more` : "")
  );
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const formatNames: string = "CSV, xlsx, JSON, GeoJSON, GPX, KML and PLY";
