// Each row's least and greatest distance to the other set. Neither format holds any text from the files.
import type { ReportedPoint } from "@discgeom/compare";
import type { LongList, Pair } from "@discgeom/compare/internal";
import { UsageError } from "./failure";

type Writer = (points: LongList<ReportedPoint>) => Generator<string>;

function* csv(points: LongList<ReportedPoint>): Generator<string> {
  // z comes last, so that the other columns keep their places in every space.
  yield `set,row,x,y,radius,min,max${points.item(0).z === undefined ? "" : ",z"}\n`;
  for (let i = 0; i < points.length; i++) {
    const { set, row, x, y, z, radius, min, max } = points.item(i);
    yield `${set},${row},${x},${y},${radius},${min},${max}${z === undefined ? "" : `,${z}`}\n`;
  }
}

/** RFC 7946 has longitudes from −180 to 180, and heights in meters, whatever the files have. */
function* geoJson(points: LongList<ReportedPoint>, { p, q }: Pair["files"]): Generator<string> {
  yield '{"type":"FeatureCollection","features":[';
  for (let i = 0; i < points.length; i++) {
    const { x, y, z, ...properties } = points.item(i);
    const coordinates = [Math.abs(x) > 180 ? x - 360 * Math.round(x / 360) : x, y];
    if (z !== undefined) coordinates.push(z * ((properties.set === "P" ? p : q).zScale ?? 1));
    const feature = { type: "Feature", geometry: { type: "Point", coordinates }, properties };
    yield `${i > 0 ? "," : ""}\n${JSON.stringify(feature)}`;
  }
  yield "\n]}\n";
}

/** The format that a file's name asks for. It throws before any search if the points do not fit it. */
export function perPointWriter(name: string, { files, frame }: Pair): Writer {
  if (!/\.geojson$/i.test(name)) return csv;
  if (frame.space === "wgs84" || files.p.geodetic) return (points) => geoJson(points, files);
  throw new UsageError(
    `--per-point ${name} needs longitude and latitude on the Earth, which the files do not have`,
    "a name that does not end in .geojson gives CSV",
  );
}
