import type { Balls } from "@discgeom/plot/internal";
import { type Direction, directions, isPlanar, type Origin, type Scene } from "./scene";

// A stored format: every later release must open versions 1 and 2 as docs/demo.md describes them. The plane is
// written as version 1, so that earlier releases open it. They would take any other space for the plane.

/** Keeps a link within what mail and chat programs pass on. */
export const maxLinkDiscs: number = 200;

type Setting = Pick<Origin, "space" | "earthCentered">;

const planeFields: string[] = ["v", "dir", "unit", "p", "q"];
const spaceFields: string[] = [...planeFields, "space"];
const spaces: Map<string, Setting> = new Map([
  ["wgs84", { space: "wgs84" }],
  ["sphere", { space: "sphere" }],
  ["3d", { space: "3d" }],
  ["earth-centered", { space: "3d", earthCentered: true }],
]);
const decimal: RegExp = /^-?\d+(\.\d+)?(e-?\d+)?$/;

/** The part of a link after `#`. Numbers come back bit for bit. */
export function writeLink(scene: Scene): string {
  const { unit, space = "plane", earthCentered } = scene.origin;
  const common = [scene.direction, unit, writeDiscs(scene.p), writeDiscs(scene.q)];
  const values = isPlanar(scene)
    ? ["1", ...common]
    : ["2", ...common, earthCentered ? "earth-centered" : space];
  const fields = values.map(
    (value: string, i: number): string =>
      `${spaceFields[i]}=${spaceFields[i] === "unit" ? encodeURIComponent(value) : value}`,
  );
  // The space goes beside the version, so that a link cut short is not taken for a later format.
  fields.splice(1, 0, ...fields.splice(planeFields.length));
  return `${fields.join("&")}&sum=${checksum(values)}`;
}

/** @throws Error with a message for the visitor. */
export function readLink(fragment: string): Scene {
  const fields = new URLSearchParams(fragment);
  const setting = fields.get("v") === "2" ? spaces.get(fields.get("space") ?? "") : undefined;
  const values = (setting ? spaceFields : planeFields).map((name: string): string => fields.get(name) ?? "");
  const [version, direction, unit, p, q] = values;
  if (!setting && /^\d{1,4}$/.test(version) && Number(version) > 1) {
    throw new Error(`This link is in format ${version}, which needs a newer version of this page.`);
  }
  // Without the checksum, a link cut short could open as a different scene.
  if ((version !== "1" && !setting) || fields.get("sum") !== checksum(values))
    throw damaged("it was cut short or changed");
  if (!directions.includes(direction as Direction)) throw damaged("its direction is unknown");
  if (unit.length > 16) throw damaged("its unit is too long");
  return {
    p: readDiscs(p, "P", setting),
    q: readDiscs(q, "Q", setting),
    direction: direction as Direction,
    origin: { id: "link", about: "A scene opened from a link.", unit, labels: { p: "", q: "" }, ...setting },
  };
}

function damaged(reason: string): Error {
  return new Error(`This link is damaged: ${reason}.`);
}

function writeDiscs({ x, y, z, r }: Balls): string {
  const columns = z ? [x, y, z, r] : [x, y, r];
  const discs = Array.from(x, (_: number, i: number): string => columns.map((column) => column[i]).join());
  // In a query, "+" would be read as a space.
  return discs.join(";").replaceAll("+", "");
}

function readDiscs(text: string, name: string, { space }: Setting = {}): Balls {
  const size = space === "3d" ? 4 : 3;
  const largestY = space === "wgs84" || space === "sphere" ? 90 : Infinity;
  const rows = text.split(";").map((disc: string, index: number): number[] => {
    const row = disc.split(",").map((part: string): number => (decimal.test(part) ? Number(part) : NaN));
    if (
      row.length !== size ||
      !row.every(Number.isFinite) ||
      row[size - 1] < 0 ||
      Math.abs(row[1]) > largestY
    ) {
      throw damaged(`${name}[${index}] is not a disc`);
    }
    return row;
  });
  const column = (k: number): Float64Array => Float64Array.from(rows, (row: number[]): number => row[k]);
  return { x: column(0), y: column(1), r: column(size - 1), ...(space === "3d" && { z: column(2) }) };
}

/** 32-bit FNV-1a. */
function checksum(values: string[]): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(values.join("|"))) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
