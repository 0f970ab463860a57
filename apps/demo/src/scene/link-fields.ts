// The values of a link's fields, as text and back.
import type { Balls } from "@discgeom/plot/internal";
import type { Edits, Rows, Space } from "./scene";

const decimal: RegExp = /^-?\d+(\.\d+)?(e-?\d+)?$/;

export function damaged(reason: string): Error {
  return new Error(`This link is damaged: ${reason}.`);
}

/** Numbers come back bit for bit. In a query, "+" would be read as a space. */
export const writeNumber = (value: number): string => String(value).replace("+", "");
export const readNumber = (text: string): number => (decimal.test(text) ? Number(text) : NaN);

export function writeDiscs({ x, y, z, r }: Balls, indices: number[]): string {
  const columns = z ? [x, y, z, r] : [x, y, r];
  return indices.map((i) => columns.map((column) => writeNumber(column[i])).join()).join(";");
}

export function readDiscs(text: string, name: string, space: Space = "plane"): Balls {
  const size = space === "3d" ? 4 : 3;
  const largestY = space === "wgs84" || space === "sphere" ? 90 : Infinity;
  const rows = text.split(";").map((disc: string, index: number): number[] => {
    const row = disc.split(",").map(readNumber);
    const fits = row.length === size && row.every(Number.isFinite);
    if (!fits || row[size - 1] < 0 || Math.abs(row[1]) > largestY)
      throw damaged(`${name}[${index}] is not a disc`);
    return row;
  });
  const column = (k: number): Float64Array => Float64Array.from(rows, (row: number[]): number => row[k]);
  return { x: column(0), y: column(1), r: column(size - 1), ...(space === "3d" && { z: column(2) }) };
}

const readIntegers = (text: string): number[] => (text ? text.split(",").map(Number) : []);

export const writeEdits = ({ removed, changed, added }: Edits): string => `${removed};${changed};${added}`;

export function readEdits(text: string): Edits {
  const parts = text.match(/^((?:\d+(?:,\d+)*)?);((?:\d+(?:,\d+)*)?);(\d+)$/);
  const [removed, changed] = [parts?.[1] ?? "", parts?.[2] ?? ""].map(readIntegers);
  const ascends = (list: number[]): boolean => list.every((value, k) => k === 0 || value > list[k - 1]);
  if (!parts || !ascends(removed) || !ascends(changed) || changed.some((index) => removed.includes(index)))
    throw damaged("its edits cannot be read");
  return { removed, changed, added: Number(parts[3]) };
}

export const writeRows = ({ kind, numbers }: Rows): string => `${kind}:${numbers.join()}`;

export function readRows(text: string, count: number): Rows {
  const parts = text.match(/^(line|item|feature):((?:\d+(?:,\d+)*)?)$/);
  const numbers = Uint32Array.from(readIntegers(parts?.[2] ?? ""));
  if (!parts || numbers.length !== count) throw damaged("its rows do not fit its discs");
  return { kind: parts[1], numbers };
}

/** 32-bit FNV-1a. */
export function checksum(values: string[]): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(values.join("|"))) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
