// A stored format: every later release must open versions 1 and 2 as docs/demo.md describes them.
import { bySide } from "@discgeom/compare/internal";
import type { Balls } from "@discgeom/plot/internal";
import type { Method } from "@discgeom/solver";
import { layerNames } from "../layers/overlay";
import { methodTitles } from "../vocabulary";
import { currentIndex, noEdits } from "./edits";
import {
  checksum,
  damaged,
  readDiscs,
  readEdits,
  readNumber,
  readRows,
  writeDiscs,
  writeEdits,
  writeNumber,
  writeRows,
} from "./link-fields";
import { allNotes } from "./naming";
import { presetScene, presetWithId } from "./presets";
import { directions, type Edits, type Origin, type Scene, type Side, sides } from "./scene";
import { axisViews, defaultView, placements, type View } from "./view";

/** Keeps a link within what mail and chat programs pass on. */
export const maxLinkDiscs: number = 200;

/** The fields of each version, in the order of the checksum. */
const firstFields = ["v", "dir", "unit", "p", "q"] as const;
const sceneFields = ["space", "percentile", "preset", "notes", "warnings"] as const;
const setFields = ["p.edits", "q.edits", "p.name", "q.name", "p.rows", "q.rows"] as const;
const viewFields = ["show", "layers", "d", "view", "method"] as const;
const confidenceFields = ["confidence", "scaled"] as const;
const usualFields = [...firstFields, ...sceneFields, ...setFields, ...viewFields];
const secondFields = [...usualFields, ...confidenceFields];
type Fields = Record<(typeof secondFields)[number], string>;

/** The fields that a version 2 link has, and so its checksum covers. */
const secondFieldsWith = (confidence: string | null | undefined): (keyof Fields)[] =>
  confidence ? secondFields : usualFields;

const spaces = ["plane", "wgs84", "sphere", "3d", "earth-centered"] as const;
const layers = ["core", ...layerNames] as const;

/** The discs that a link spells out. Of a preset, these are only the changed ones and then the added ones. */
function spelledOut(scene: Scene, side: Side): number[] {
  const size = scene[side].x.length;
  const last = (length: number): number[] => Array.from({ length }, (_, k) => size - length + k);
  if (!presetWithId(scene.origin.id)) return last(size);
  const edits = scene.edits?.[side] ?? noEdits;
  return [...edits.changed.map((index) => currentIndex(edits, index)), ...last(edits.added)];
}

/** How many discs the link to a scene would spell out. */
export function linkSize(scene: Scene): number {
  return spelledOut(scene, "p").length + spelledOut(scene, "q").length;
}

function writeSet(scene: Scene, side: Side): Partial<Fields> {
  const { id, labels, rows } = scene.origin;
  const edits = scene.edits?.[side];
  const discs = { [side]: writeDiscs(scene[side], spelledOut(scene, side)) };
  if (presetWithId(id)) return { ...discs, [`${side}.edits`]: edits && writeEdits(edits) };
  // The link has no trace of removed discs, so the others are numbered without them.
  const changed = edits?.changed.map((index) => currentIndex(edits, index)) ?? [];
  const numbers = rows?.[side].numbers.filter((_, index) => !edits?.removed.includes(index));
  return {
    ...discs,
    [`${side}.edits`]: edits && writeEdits({ removed: [], changed, added: edits.added }),
    [`${side}.name`]: labels[side],
    [`${side}.rows`]: rows && numbers && writeRows({ ...rows[side], numbers }),
  };
}

/** The part of a link after `#`. */
export function writeLink(scene: Scene, view: View = defaultView): string {
  const { id, unit, space = "plane", earthCentered, warnings, confidence, scaled } = scene.origin;
  const fields: Partial<Fields> = {
    v: "2",
    dir: scene.direction,
    ...(presetWithId(id) ? { preset: id } : { unit, space: earthCentered ? "earth-centered" : space }),
    percentile: scene.percentile === undefined ? "" : writeNumber(scene.percentile),
    notes: allNotes(scene.origin).join("\n"),
    warnings: warnings?.join("\n"),
    ...writeSet(scene, "p"),
    ...writeSet(scene, "q"),
    show: view.placement,
    layers: layers.filter((name) => view[name]).join(),
    d: view.guess === undefined ? "" : writeNumber(view.guess),
    view: space === "3d" ? view.axisView : "",
    method: view.method === "auto" ? "" : view.method,
    confidence: confidence === undefined ? "" : writeNumber(confidence),
    scaled: scaled?.join(),
  };
  const encode = (value: string): string =>
    encodeURIComponent(value).replace(/%2C|%3B|%3A/g, decodeURIComponent);
  const names = secondFieldsWith(fields.confidence);
  const pairs = names.flatMap((name) => (fields[name] ? `${name}=${encode(fields[name])}` : []));
  return [...pairs, `sum=${checksum(names.map((name) => fields[name] ?? ""))}`].join("&");
}

/** The fields that the link's version has. The others are empty. */
function readFields(fragment: string): Fields {
  const query = new URLSearchParams(fragment);
  const version = query.get("v") ?? "";
  if (/^\d{1,4}$/.test(version) && Number(version) > 2)
    throw new Error(`This link is in format ${version}, which needs a newer version of this page.`);
  const names: readonly string[] = version === "2" ? secondFieldsWith(query.get("confidence")) : firstFields;
  // Without the checksum, a link cut short could open as a different scene.
  const sum = checksum(names.map((name) => query.get(name) ?? ""));
  if ((version !== "1" && version !== "2") || query.get("sum") !== sum)
    throw damaged("it was cut short or changed");
  const entries = secondFields.map((name) => [name, (names.includes(name) && query.get(name)) || ""]);
  return Object.fromEntries(entries);
}

function oneOf<Value extends string>(values: readonly Value[], text: string, what: string): Value {
  if (!values.includes(text as Value)) throw damaged(`its ${what} is unknown`);
  return text as Value;
}

function editedPreset(
  original: Balls,
  { removed, changed, added }: Edits,
  text: string,
  name: string,
): Balls {
  const spelled = text ? readDiscs(text, name) : { x: [], y: [], r: [] };
  const size = original.x.length;
  const fits = [...removed, ...changed].every((index) => index < size) && removed.length < size + added;
  if (!fits || spelled.x.length !== changed.length + added) throw damaged("its edits do not fit its scene");
  const gone = new Set(removed);
  const column = (field: "x" | "y" | "r"): Float64Array => {
    const values = [...original[field], ...spelled[field].slice(changed.length)];
    for (const [k, index] of changed.entries()) values[index] = spelled[field][k];
    return Float64Array.from(values.filter((_, index) => !gone.has(index)));
  };
  return { x: column("x"), y: column("y"), r: column("r") };
}

type Content = Pick<Scene, Side | "origin">;

function readPreset(fields: Fields, edits: Scene["edits"]): Content {
  const preset = presetWithId(fields.preset);
  if (!preset) throw new Error("This link is to a scene that needs a newer version of this page.");
  const scene = presetScene(preset);
  const sets = bySide((side) =>
    editedPreset(scene[side], edits?.[side] ?? noEdits, fields[side], side.toUpperCase()),
  );
  return { ...sets, origin: scene.origin };
}

function readOwnDiscs(fields: Fields, edits: Scene["edits"]): Content {
  if (fields.unit.length > 16) throw damaged("its unit is too long");
  const named = oneOf(spaces, fields.space || "plane", "space");
  const space = named === "earth-centered" ? "3d" : named;
  const sets = bySide((side) => readDiscs(fields[side], side.toUpperCase(), space));
  if (sides.some((side) => edits?.[side]?.removed.length)) throw damaged("its edits do not fit its scene");
  const rowsOf = (side: Side) =>
    readRows(fields[`${side}.rows`], sets[side].x.length - (edits?.[side]?.added ?? 0));
  const confidence = fields.confidence ? readNumber(fields.confidence) : undefined;
  if (confidence !== undefined && !(confidence > 0 && confidence < 100))
    throw damaged("its confidence is out of range");
  const origin: Origin = {
    id: "link",
    about: "A scene opened from a link.",
    unit: fields.unit,
    labels: bySide((side) => fields[`${side}.name`]),
    space,
    earthCentered: named === "earth-centered",
    rows: fields["p.rows"] || fields["q.rows"] ? bySide(rowsOf) : undefined,
    confidence,
    scaled: fields.scaled
      .split(",")
      .filter(Boolean)
      .map((side) => oneOf(sides, side, "scaled set")),
    notes: fields.notes.split("\n").filter(Boolean),
    warnings: fields.warnings.split("\n").filter(Boolean),
    sets: edits?.p || edits?.q ? undefined : sets,
  };
  return { ...sets, origin };
}

/** @throws Error with a message for the visitor. */
export function readLink(fragment: string): Scene {
  const fields = readFields(fragment);
  const direction = oneOf(directions, fields.dir, "direction");
  const percentile = fields.percentile ? readNumber(fields.percentile) : 100;
  if (!(percentile > 0 && percentile <= 100)) throw damaged("its percentile is out of range");
  const edits = bySide((side) => (fields[`${side}.edits`] ? readEdits(fields[`${side}.edits`]) : undefined));
  const content = (fields.preset ? readPreset : readOwnDiscs)(fields, edits);
  return { ...content, direction, edits, percentile: percentile < 100 ? percentile : undefined };
}

/** What a link shows of its scene. Version 1 does not say. @throws Error with a message for the visitor. */
export function readView(fragment: string): View {
  const fields = readFields(fragment);
  if (fields.v === "1") return defaultView;
  const guess = fields.d ? readNumber(fields.d) : undefined;
  if (guess !== undefined && !(guess >= 0 && guess < Infinity)) throw damaged("its d is not a distance");
  return {
    ...defaultView,
    ...Object.fromEntries(layers.map((name) => [name, fields.layers.split(",").includes(name)])),
    placement: oneOf(placements, fields.show || "min", "placement"),
    axisView: oneOf(axisViews, fields.view || "top", "view"),
    method: oneOf(Object.keys(methodTitles) as Method[], fields.method || "auto", "method"),
    guess,
  };
}
