// What the page calls discs and sets: by the rows and coordinates of their files, with every edit marked.
import { withUnit } from "@discgeom/plot/internal";
import { toGeodetic } from "@discgeom/point-io/internal";
import { isTouched, originalIndex } from "./edits";
import { type DiscRef, discAt, type Origin, type Scene, type Side, sides } from "./scene";

/** A disc's number in its file, if it has one. */
export function rowNumber(scene: Scene, ref: DiscRef): number | undefined {
  const original = originalIndex(scene, ref);
  return original === undefined ? undefined : scene.origin.rows?.[ref.side].numbers[original];
}

/** Such as "P line 7", or "P[5]" in a scene that is not from files. */
export function discName(scene: Scene, ref: DiscRef): string {
  const set = ref.side.toUpperCase();
  const { rows } = scene.origin;
  if (!rows) return `${set}[${ref.index}]`;
  const row = rowNumber(scene, ref);
  if (row === undefined) return `${set}[${ref.index}] (added)`;
  return `${set} ${rows[ref.side].kind} ${row}${isTouched(scene, ref) ? " (edited)" : ""}`;
}

/** The mark comes first, where shortening a long name cannot cut it off. */
export function setLabel({ origin, edits }: Scene, side: Side): string {
  const label = origin.labels[side];
  if (!edits?.[side]) return label;
  return label ? `edited copy of ${label}` : "edited";
}

/** Each file's own notes, such as its skipped rows, and then those of the pair. */
export function allNotes({ files, notes = [] }: Origin): string[] {
  const ofFile = (side: Side): string[] =>
    files?.[side].notes.map((note) => `${side.toUpperCase()}: ${note}`) ?? [];
  return [...sides.flatMap(ofFile), ...notes];
}

/** Whether a disc's radius is that of its file scaled to a confidence. */
export function hasScaledRadius(scene: Scene, ref: DiscRef): boolean {
  const { scaled = [] } = scene.origin;
  return scaled.includes(ref.side) && discAt(scene, ref).r > 0 && !isTouched(scene, ref);
}

export function coordinateNames({ space, earthCentered }: Origin): [x: string, y: string] {
  if (space === "sphere") return ["RA", "Dec"];
  return space === "wgs84" || earthCentered ? ["lon", "lat"] : ["x", "y"];
}

/** Drops the rounding of a change of unit. */
const tidy = (value: number): string => String(Number(value.toPrecision(15)));

/** A disc's center as its file has it, such as "lon 179.2, lat -17.8, depth 550 km". */
export function discPlace(scene: Scene, ref: DiscRef): string {
  const { origin } = scene;
  const [xName, yName] = coordinateNames(origin);
  const file = isTouched(scene, ref) ? undefined : origin.files?.[ref.side];
  const index = originalIndex(scene, ref) ?? 0;
  const { x, y, z = 0 } = discAt(scene, ref);
  if (file?.geodetic) {
    const { geodetic, zScale = 1, used } = file;
    const vertical = `${zScale < 0 ? "depth" : "height"} ${withUnit(tidy(geodetic.z[index]), used.z?.unit ?? "")}`;
    return `lon ${geodetic.x[index]}, lat ${geodetic.y[index]}, ${vertical}`;
  }
  if (origin.earthCentered) {
    const place = toGeodetic({ x: Float64Array.of(x), y: Float64Array.of(y), z: Float64Array.of(z) });
    const [lon, lat, height] = [place.x[0].toFixed(8), place.y[0].toFixed(8), place.z[0].toFixed(3)].map(
      Number,
    );
    return `lon ${lon}, lat ${lat}, height ${height} m`;
  }
  const own = file ? { x: file.discs.x[index], y: file.discs.y[index] } : { x, y };
  const unit = xName === "x" ? (file?.unit ?? origin.unit) : "";
  const parts = [`${xName} ${withUnit(String(own.x), unit)}`, `${yName} ${withUnit(String(own.y), unit)}`];
  if (origin.space !== "3d") return parts.join(", ");
  const third = file?.discs.z ? file.discs.z[index] / (file.zScale ?? 1) : z;
  return [...parts, `z ${withUnit(tidy(third), file?.used.z?.unit ?? unit)}`].join(", ");
}
