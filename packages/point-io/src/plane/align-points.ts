import { DiscGeomError, type DiscSet, type PointSet, toDiscSet } from "@discgeom/geom-primitives";
import { checkOptions, optionRules } from "@discgeom/geom-primitives/internal";
import type { AlignedPoints, AlignOptions, InputErrorDetails, PointFile } from "../types";
import { converter } from "../units";
import { counted, quote } from "../wording";

type Label = NonNullable<AlignOptions["optionLabel"]>;

const WARN_DISTORTION: number = 0.005;
/** A radius this many times the spread of all centers is more likely a failed fit than a measurement. */
const ABSURD_RATIO: number = 100;

function mismatch(message: string, file: PointFile, side: "p" | "q"): DiscGeomError {
  const details: InputErrorDetails = { set: side.toUpperCase(), file: file.name, option: "unit" };
  return new DiscGeomError("UNIT_MISMATCH", message, details);
}

async function alignDegrees(p: PointFile, q: PointFile): Promise<AlignedPoints> {
  const { project, unproject } = await import("./projection");
  const { sets, projection } = project([p.discs, q.discs], `${p.name} and ${q.name}`);
  const warnings: string[] = [];
  if (projection.distortion > WARN_DISTORTION) {
    const percent = (100 * projection.distortion).toFixed(2);
    warnings.push(`the points spread so far that the projection stretches distances by up to ${percent}%`);
  }
  const toInput = (side: "p" | "q", points: PointSet): PointSet => {
    const eastward = (side === "p" ? p : q).discs.x.some((longitude) => longitude > 180);
    return unproject(points, projection, eastward);
  };
  return { p: sets[0], q: sets[1], unit: "m", projection, warnings, toInput };
}

function alignLengths(p: PointFile, q: PointFile, label: Label): AlignedPoints {
  if (p.crs && q.crs && p.crs !== q.crs) {
    const message = `${p.name} is in ${quote(p.crs)} and ${q.name} in ${quote(q.crs)}; export both in one coordinate system`;
    throw new DiscGeomError("UNIT_MISMATCH", message);
  }
  const unit = p.unit ?? q.unit;
  const warnings: string[] = [];
  if (unit && !(p.unit && q.unit)) {
    const [bare, other, side] = p.unit ? ([q, p, "q"] as const) : ([p, q, "p"] as const);
    warnings.push(
      `${bare.name} states no unit and is taken to be in ${quote(unit)} like ${other.name}; if it is not, give ${label("unit", side)}`,
    );
  }
  const [forth, back] = [converter(q.unit ?? unit, unit), converter(unit, q.unit ?? unit)];
  if (!forth || !back) {
    const message = `${p.name} is in ${quote(p.unit)} and ${q.name} in ${quote(q.unit)}, which do not convert; if one is wrong, set it with ${label("unit", "p")} or ${label("unit", "q")}`;
    throw mismatch(message, q, "q");
  }
  const { x, y, r } = q.discs;
  return {
    p: p.discs,
    q:
      forth(1) === 1
        ? q.discs
        : toDiscSet({ x: x.map(forth), y: y.map(forth), r: r.map(forth) }, { name: "Q" }),
    unit,
    warnings,
    toInput: (side, points) =>
      side === "p"
        ? { x: points.x.slice(), y: points.y.slice() }
        : { x: points.x.map(back), y: points.y.map(back) },
  };
}

/** The longer side of the box around the centers. */
function spread(sets: readonly DiscSet[]): number {
  const side = (axis: "x" | "y"): number => {
    let [low, high] = [Infinity, -Infinity];
    for (const set of sets) {
      const values = set[axis];
      for (let i = 0; i < values.length; i++) {
        if (values[i] < low) low = values[i];
        if (values[i] > high) high = values[i];
      }
    }
    return high - low;
  };
  return Math.max(side("x"), side("y"));
}

function absurdRadii(file: PointFile, { r }: DiscSet, width: number, unit?: string): string[] {
  const rows: number[] = [];
  let [count, largest] = [0, 0];
  for (let i = 0; i < r.length; i++) {
    if (width === 0 || r[i] <= ABSURD_RATIO * width) continue;
    if (count++ < 5) rows.push(file.rows[i]);
    largest = Math.max(largest, r[i]);
  }
  if (count === 0) return [];
  const length = (value: number): string => `${Number(value.toPrecision(3))}${unit ? ` ${unit}` : ""}`;
  const where = `${file.rowKind}${count > 1 ? "s" : ""} ${rows.join(", ")}${count > 5 ? ` and ${counted(count - 5, "other")}` : ""}`;
  const what =
    count > 1 ? `radii of up to ${length(largest)} dwarf` : `a radius of ${length(largest)} dwarfs`;
  return [
    `${file.name}, ${where}: ${what} the field of points, which is ${length(width)} wide; such radii are used as given`,
  ];
}

/**
 * Brings two files into one plane and one unit, in O(n). Neither file is changed, but columns may be shared.
 *
 * Lengths are converted to the unit of `p`. Longitudes and latitudes are projected to meters about the middle
 * of both sets, with a warning if that stretches distances by more than 0.5%.
 *
 * @throws `DiscGeomError` `UNIT_MISMATCH` if the units do not convert, as with degrees against lengths, and
 * `TOO_WIDE` if the projection would stretch distances by more than 5%.
 */
export async function alignPoints(
  p: PointFile,
  q: PointFile,
  options: AlignOptions = {},
): Promise<AlignedPoints> {
  checkOptions(options, { optionLabel: optionRules.callback });
  toDiscSet(p?.discs, { name: "P" });
  toDiscSet(q?.discs, { name: "Q" });
  const label: Label = options.optionLabel ?? ((option, side) => `option ${option} for ${side}`);
  if ((p.unit === "deg") !== (q.unit === "deg")) {
    const [angles, plain, side] = p.unit === "deg" ? ([p, q, "q"] as const) : ([q, p, "p"] as const);
    const message = `${angles.name} has longitude and latitude, but ${plain.name} has plain lengths; if those are longitude and latitude too, give deg with ${label("unit", side)}`;
    throw mismatch(message, plain, side);
  }
  const aligned = p.unit === "deg" ? await alignDegrees(p, q) : alignLengths(p, q, label);
  const width = spread([aligned.p, aligned.q]);
  aligned.warnings.push(
    ...absurdRadii(p, aligned.p, width, aligned.unit),
    ...absurdRadii(q, aligned.q, width, aligned.unit),
  );
  const toInput = (side: "p" | "q", points: PointSet): PointSet => {
    const [centers, { discs }] = [aligned[side], side === "p" ? p : q];
    const { x, y } = aligned.toInput(side, points);
    // A point left at its center comes back as it was written, not rounded by the trip there and back.
    for (let i = 0; i < x.length; i++) {
      if (points.x[i] !== centers.x[i] || points.y[i] !== centers.y[i]) continue;
      x[i] = discs.x[i];
      y[i] = discs.y[i];
    }
    return { x, y };
  };
  return { ...aligned, toInput };
}
