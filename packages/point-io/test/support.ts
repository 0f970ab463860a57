import fc from "fast-check";
import { expect } from "vitest";
import { DiscGeomError, readPoints } from "../src/index";

export const triples = ({ x, y, r }) => Array.from(x, (value, i) => [value, y[i], r[i]]);

export const read = async (source, options = {}) => triples((await readPoints(source, options)).discs);

/** The error that a promise must reject with. */
export async function rejection(promise) {
  const error = await promise.then(
    () => undefined,
    (reason) => reason,
  );
  expect(error).toBeInstanceOf(DiscGeomError);
  return error;
}

/** Reads with options spelled as the command's flags. */
export const open = (source, options = {}) =>
  readPoints(source, {
    name: "f",
    optionLabel: (option) => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
    ...options,
  });

export const warningsOf = async (source, options = {}) => (await open(source, options)).warnings;

/** A table with its rows separated by " / ", in each format. Only CSV and JSON can hold x and y. */
export function inEveryFormat(table) {
  const [names, ...rows] = table.split(" / ").map((line) => line.split(","));
  const typed = (cell) =>
    cell === "" ? null : /^(-?[\d.]+|true|false)$/.test(cell) ? JSON.parse(cell) : cell;
  const records = rows.map((row) => Object.fromEntries(names.map((name, k) => [name, typed(row[k])])));
  const forms = {
    csv: table.replaceAll(" / ", "\n"),
    json: JSON.stringify(records),
    jsonl: records.map((record) => JSON.stringify(record)).join("\n"),
    columns: Object.fromEntries(names.map((name) => [name, records.map((record) => record[name])])),
  };
  const [lon, lat] = [/^(\w*-|decimal)?lon(g|gitude)?$/i, /^(\w*-|decimal)?lat(itude)?$/i].map((pattern) =>
    names.find((name) => pattern.test(name)),
  );
  if (!lon || !lat) return Object.entries(forms);
  const features = records.map(({ [lon]: x, [lat]: y, ...properties }) => ({
    type: "Feature",
    geometry: { type: "Point", coordinates: [x, y] },
    properties,
  }));
  const element = ([name, value]) =>
    value === null ? "" : `<${name.replace(/\W/g, "_")}>${value}</${name.replace(/\W/g, "_")}>`;
  const waypoints = features.map(
    ({
      geometry: {
        coordinates: [x, y],
      },
      properties,
    }) =>
      `<wpt lon="${x}" lat="${y}"><extensions>${Object.entries(properties).map(element).join("")}</extensions></wpt>`,
  );
  return Object.entries({
    ...forms,
    geojson: JSON.stringify({ type: "FeatureCollection", features }),
    gpx: `<gpx>${waypoints.join("\n")}</gpx>`,
  });
}

export const fault = (source, options = {}) => rejection(readPoints(source, { name: "f", ...options }));

/** The bytes of a source, `size` at a time. */
export async function* inChunks(source, size) {
  const bytes = Buffer.from(source);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** `start`, and then `piece` for ever. */
export async function* endless(start, piece) {
  yield Buffer.from(start);
  const bytes = Buffer.from(piece.repeat(Math.ceil(2 ** 16 / piece.length)));
  for (;;) yield bytes;
}

/** The discs of a source, which must be valid, or the message of our error. Any other error is thrown. */
export async function outcome(source, options = {}) {
  try {
    const discs = await read(source, options);
    expect(discs.filter((disc) => !disc.every(Number.isFinite) || disc[2] < 0)).toEqual([]);
    return discs;
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw error;
    return error.message;
  }
}

/** A text with up to three short stretches replaced. */
export function damage(text) {
  const piece = fc.constantFrom(
    ...'(),"<>/ \n\t-.09A\0\xff',
    "",
    "1e999",
    "99999999999",
    "nan",
    "EMPTY",
    "__proto__",
  );
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(4), piece), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (result, [at, length, part]) => result.slice(0, at) + part + result.slice(at + length),
        text,
      ),
    );
}
