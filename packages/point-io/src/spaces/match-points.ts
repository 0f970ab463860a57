import { DiscGeomError, type PointSet, toDiscSet } from "@discgeom/geom-primitives";
import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import type { AlignOptions, InputErrorDetails, PointFile } from "../types";
import { converter } from "../units";
import { quote } from "../wording";
import { absurdRadii, spread } from "./absurd-radii";
import { scaleToConfidence } from "./confidence";
import { toGeodetic } from "./earth-centered";

type Side = "p" | "q";
type Label = NonNullable<AlignOptions["optionLabel"]>;
type Space = NonNullable<PointFile["space"]>;
type Discs = PointFile["discs"];
type Points = PointSet & { z?: Float64Array };
type Convert = (length: number) => number;

/** Two files in one space and one unit. */
export interface MatchedPoints {
  /** The solver's option of this name. */
  space: Space;
  p: Discs;
  q: Discs;
  /** The unit of radii and results, if it is known: meters in `wgs84`, and degrees in `sphere`. */
  unit?: string;
  /** Sentences on what was done to bring the files together. */
  notes: string[];
  /** The one of the notes that says that some radii are statistical and were not scaled, if there is one. */
  caveat?: string;
  /** Warnings about the pair. Those about each file stay with it. */
  warnings: string[];
  /** Takes one point for each disc of a side back to the coordinates of its file, in O(n). */
  toInput(side: Side, points: Points): Points;
}

/** A file that a program made itself may have no `space`. */
const spaceOf = ({ space, unit }: PointFile): Space => space ?? (unit === "deg" ? "wgs84" : "plane");

function mismatch(message: string, file: PointFile, side: Side, option: string): DiscGeomError {
  const details: InputErrorDetails = { set: side.toUpperCase(), file: file.name, option };
  return new DiscGeomError("UNIT_MISMATCH", message, details);
}

const isOnEarth = (file: PointFile): boolean => spaceOf(file) === "wgs84" || file.geodetic !== undefined;

/** What one file may be and the other not, what that other then has, and the option that would make it so. */
const kinds: readonly [
  test: (file: PointFile) => boolean,
  words: (other: PointFile) => string,
  option: string,
][] = [
  [({ space }) => space === "3d", () => "has three coordinates, but % has two; give", "3d"],
  [
    ({ space }) => space === "sphere",
    (other) =>
      `is on the sky, but % ${isOnEarth(other) ? "is on the Earth" : "has plain lengths"}; if that is on the sky too, give`,
    "sky",
  ],
  [
    isOnEarth,
    () =>
      "has longitude and latitude, but % has plain lengths; if those are longitude and latitude too, give deg with",
    "unit",
  ],
];

function checkAlike(p: PointFile, q: PointFile, label: Label): void {
  for (const [test, words, option] of kinds) {
    if (test(p) === test(q)) continue;
    const [one, other, side] = test(p) ? ([p, q, "q"] as const) : ([q, p, "p"] as const);
    const message = `${one.name} ${words(other).replace("%", () => other.name)} ${label(option, side)}`;
    throw mismatch(message, other, side, option);
  }
  if (p.crs && q.crs && p.crs !== q.crs && !isOnEarth(p)) {
    const message = `${p.name} is in ${quote(p.crs)} and ${q.name} in ${quote(q.crs)}; export both in one coordinate system`;
    throw new DiscGeomError("UNIT_MISMATCH", message);
  }
}

function pairWarnings(p: PointFile, q: PointFile, label: Label): string[] {
  const warnings: string[] = [];
  if (!p.unit !== !q.unit) {
    const [bare, other, side] = p.unit ? ([q, p, "q"] as const) : ([p, q, "p"] as const);
    warnings.push(
      `${bare.name} states no unit and is taken to be in ${quote(other.unit)} like ${other.name}; if it is not, give ${label("unit", side)}`,
    );
  }
  if (!p.geodetic && (p.zScale ?? 1) * (q.zScale ?? 1) < 0) {
    const [down, up] = Number(p.zScale) < 0 ? [p, q] : [q, p];
    warnings.push(
      `the third coordinate counts downward in ${down.name}, and is taken to count upward in ${up.name}`,
    );
  }
  return warnings;
}

const mapped = ({ x, y, z }: Points, convert: Convert): Points => ({
  x: x.map(convert),
  y: y.map(convert),
  ...(z && { z: z.map(convert) }),
});

/** The discs in another unit and with scaled radii. Columns that do not change are shared. */
function converted(discs: Discs, convert: Convert, factor: number, name: string): Discs {
  if (convert(1) === 1 && factor === 1) return discs;
  const r = discs.r.map((radius) => convert(radius) * factor);
  const result = { ...(convert(1) === 1 ? discs : mapped(discs, convert)), r };
  // A change of unit can overflow.
  toDiscSet({ x: result.x, y: result.y, r }, { name });
  return result;
}

/** Counts longitudes from 0 to 360 if the file does, as right ascensions always are. */
function countLikeFile(longitudes: Float64Array, written: Float64Array, space: Space): void {
  const eastward = space === "sphere" ? written.every((x) => x >= 0) : written.some((x) => x > 180);
  for (let i = 0; i < longitudes.length; i++) {
    const x = longitudes[i];
    if (eastward) longitudes[i] = x - 360 * Math.floor(x / 360);
    else if (Math.abs(x) > 180) longitudes[i] = x - 360 * Math.round(x / 360);
  }
}

/** Takes points back to the coordinates of a file, whose discs the solver got as `centers`. */
function toFile(file: PointFile, centers: Discs, points: Points, back: Convert): Points {
  const { geodetic, discs, zScale = 1 } = file;
  const written: Points = geodetic ?? discs;
  const { x, y, z } = geodetic && points.z ? toGeodetic({ ...points, z: points.z }) : mapped(points, back);
  if (geodetic || file.unit === "deg") countLikeFile(x, written.x, spaceOf(file));
  for (let i = 0; i < x.length; i++) {
    if (z) z[i] = z[i] / zScale + 0;
    // A point left at its center comes back as it was written, not rounded by the trip there and back.
    if (points.x[i] !== centers.x[i] || points.y[i] !== centers.y[i] || points.z?.[i] !== centers.z?.[i])
      continue;
    x[i] = written.x[i];
    y[i] = written.y[i];
    if (z && geodetic) z[i] = geodetic.z[i];
    else if (z && discs.z) z[i] = discs.z[i] / zScale + 0;
  }
  return z ? { x, y, z } : { x, y };
}

/**
 * Brings two files into one space and one unit, in O(n), at any extent and without projecting. Lengths are converted
 * to the unit of `p`, and statistical radii are scaled to the `confidence` that the files were read with. Neither file
 * is changed, but columns may be shared.
 *
 * @throws `DiscGeomError` `UNIT_MISMATCH` if the spaces differ or the units do not convert, and `INVALID_OPTION` for a
 * confidence where it is not known what the radii mean.
 */
export function matchPoints(p: PointFile, q: PointFile, options: AlignOptions = {}): MatchedPoints {
  checkOptions(options, { optionLabel: optionRules.callback });
  toDiscSet(p?.discs, { name: "P" });
  toDiscSet(q?.discs, { name: "Q" });
  const label: Label = options.optionLabel ?? ((option, side) => `option ${option} for ${side}`);
  checkAlike(p, q, label);
  const [space, common] = [spaceOf(p), p.unit ?? q.unit];
  const [forth, back] = [converter(q.unit ?? common, common), converter(common, q.unit ?? common)];
  if (!forth || !back) {
    const message = `${p.name} is in ${quote(p.unit)} and ${q.name} in ${quote(q.unit)}, which do not convert; if one is wrong, set it with ${label("unit", "p")} or ${label("unit", "q")}`;
    throw mismatch(message, q, "q", "unit");
  }
  const { factors, caveat, ...said } = scaleToConfidence({ p, q }, space === "3d" ? 3 : 2, label);
  const same: Convert = (length) => length;
  const sets = { p: converted(p.discs, same, factors.p, "P"), q: converted(q.discs, forth, factors.q, "Q") };
  const [unit, width] = [space === "wgs84" ? "m" : common, spread([sets.p, sets.q], space)];
  const notes = [
    forth(1) !== 1 && `Q is converted from ${q.unit} to ${unit}.`,
    p.geodetic &&
      "Positions are Earth-centered, with heights above the WGS 84 ellipsoid, and distances are straight lines.",
    ...said.notes,
    caveat,
  ];
  return {
    space,
    ...sets,
    unit,
    notes: notes.filter((note) => typeof note === "string"),
    caveat,
    warnings: [
      ...pairWarnings(p, q, label),
      ...said.warnings,
      ...absurdRadii(p, sets.p, width, unit),
      ...absurdRadii(q, sets.q, width, unit),
    ],
    toInput: (side, points) =>
      side === "p" ? toFile(p, sets.p, points, same) : toFile(q, sets.q, points, back),
  };
}
