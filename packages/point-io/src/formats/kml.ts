import type { Table } from "../columns/table";
import { limits, mebibytes } from "../limits";
import type { Reading } from "../reading";
import { counted, quote } from "../wording";
import { type Field, Records } from "./records";
import type { XmlHandler } from "./xml";

/** A point, line, ring, track or model, with its positions still as text. */
interface Geometry {
  kind: string;
  depth: number;
  positions: { text: string; line: number }[];
  /** The values that a track has for each of its positions. */
  series: Map<string, string[]>;
  altitudeMode?: string;
}

/** A placemark's data may follow its geometry, so it is gathered whole. */
interface Placemark {
  line: number;
  size: number;
  geometries: Geometry[];
  data: Record<string, string>;
  /** The mode of a polygon or of several tracks, which holds for their parts. */
  altitudeMode?: string;
}

const geometryKinds: ReadonlySet<string> = new Set(["Point", "LineString", "LinearRing", "Track", "Model"]);
/** About what a value costs in memory, beyond its text. */
const VALUE_BYTES: number = 64;

/** ArcGIS and many loggers write attributes only into the text or HTML of a description. */
const statesError: RegExp = /(accuracy|uncertainty|error.?radius)(<[^<>]{0,80}>|[^<\d.,]){0,24}\d/i;

/** Extended data may also be elements of a namespace of their own, such as `<gps:accuracy>`. */
const isCustomData = (path: readonly string[]): boolean =>
  path.includes("ExtendedData") &&
  !path.some((name) => /^(Schema)?Data$/.test(name)) &&
  path.at(-1) !== "ExtendedData";

/** Turns KML into records: one for each position of a placemark, with its extended data as columns. */
export class Kml implements XmlHandler {
  private readonly reading: Reading;
  private readonly records: Records;
  private readonly axes: [x: Field, y: Field];
  private placemark?: Placemark;
  private geometry?: Geometry;
  /** The `name` of the open data element, and the line of the last tag. */
  private key = "";
  private line = 1;
  private location: Record<string, string> = {};
  private readonly seen = { vertices: false, links: 0, relativeHeights: 0, describedError: false };

  constructor(reading: Reading) {
    this.reading = reading;
    this.records = new Records(reading);
    this.axes = [this.records.coordinate("geometry.x"), this.records.coordinate("geometry.y")];
  }

  open(path: readonly string[], attributes: Record<string, string>, line: number): void {
    const name = path[path.length - 1];
    this.line = line;
    if (name === "NetworkLink") this.seen.links++;
    else if (name === "Placemark" && !this.placemark)
      this.placemark = { line, size: 0, geometries: [], data: Object.create(null) };
    else if (/^(Simple(Array)?)?Data$/.test(name)) this.key = attributes.name ?? "";
    else if (name === "Location") this.location = {};
    else if (geometryKinds.has(name) && this.placemark && !this.geometry) {
      this.geometry = { kind: name, depth: path.length, positions: [], series: new Map() };
      this.placemark.geometries.push(this.geometry);
    }
  }

  close(path: readonly string[], content?: string): void {
    const text = content ?? "";
    const { placemark, geometry, line } = this;
    if (!placemark) return;
    const [parent, name] = path.slice(-2);
    placemark.size += text.length + VALUE_BYTES;
    if (placemark.size > limits.jsonLength) {
      const message = `a placemark is larger than the limit of ${mebibytes(limits.jsonLength)}`;
      throw this.reading.error("TOO_LARGE", message, { row: placemark.line });
    }
    if (name === "Placemark") this.addPlacemark(placemark);
    else if (name === "altitudeMode" && (geometry || /^(Polygon|MultiTrack)$/.test(parent)))
      (geometry ?? placemark).altitudeMode = text.trim();
    else if (name === "SimpleData" || (name === "value" && parent === "Data"))
      placemark.data[this.key] = text;
    else if (content !== undefined && isCustomData(path)) placemark.data[name] = text;
    else if (name === "description") this.seen.describedError ||= statesError.test(text);
    else if (!geometry) return;
    else if (path.length === geometry.depth) this.geometry = undefined;
    else if (name === "coordinates") {
      const tuples = text.trim().split(/\s+/).join(" ").replace(/ ?, ?/g, ",").split(" ");
      // A ring ends by repeating its first vertex, which is one point and must not count as two.
      if (geometry.kind === "LinearRing" && tuples.length > 1 && tuples[0] === tuples.at(-1)) tuples.pop();
      for (const tuple of tuples) geometry.positions.push({ text: tuple, line });
      placemark.size += VALUE_BYTES * tuples.length;
    } else if (name === "coord") geometry.positions.push({ text: text.trim().replace(/[\s,]+/g, ","), line });
    else if (name === "value" && parent === "SimpleArrayData") {
      if (!geometry.series.has(this.key)) geometry.series.set(this.key, []);
      geometry.series.get(this.key)?.push(text);
    } else if (parent === "Location") this.location[name] = text;
    else if (name === "Location") {
      const { longitude, latitude, altitude } = this.location;
      geometry.positions.push({ text: [longitude, latitude, altitude].join(), line });
    }
  }

  toTable(): Table {
    const { reading, seen } = this;
    const [x, y] = this.axes.map(({ column }) => Object.assign(column, { unit: "deg" }));
    if (seen.links > 0 && this.records.count === 0) {
      throw reading.error(
        "EMPTY_SET",
        "no points: there are only links to other files, which are not followed",
      );
    }
    if (seen.links > 0) reading.warn(`${counted(seen.links, "link")} to other files not followed`);
    if (seen.vertices)
      reading.warn("only the vertices of lines and polygons count, not the edges between them");
    if (seen.relativeHeights > 0 && reading.spatial) {
      reading.warn(
        `the altitudeMode is not absolute at ${counted(seen.relativeHeights, "point")}, but altitudes are read as heights above sea level`,
      );
    }
    const table = this.records.toTable("kml");
    const hasRadii =
      (reading.options.radius ?? reading.options.r) !== undefined ||
      table.columns.some(({ role }) => role === "radius");
    if (seen.describedError && !hasRadii) {
      const remedy = `export it as extended data, or give ${reading.label("radius")}`;
      reading.warn(`a description seems to state an accuracy, but descriptions are not read; ${remedy}`);
    }
    return { ...table, geometry: [x, y] };
  }

  private addPlacemark({ geometries, data, line, altitudeMode }: Placemark): void {
    const { records } = this;
    [this.placemark, this.geometry] = [undefined, undefined];
    if (geometries.every(({ positions }) => positions.length === 0)) records.begin(line);
    for (const { kind, positions, series, altitudeMode: mode = altitudeMode } of geometries) {
      this.seen.vertices ||= kind.startsWith("Line");
      for (const [key, { length }] of series) {
        if (length === positions.length) continue;
        const message = `${counted(length, "value")}, but the track has ${counted(positions.length, "position")}`;
        throw this.reading.error("LENGTH_MISMATCH", message, { row: line, column: key });
      }
      for (const [k, position] of positions.entries()) {
        this.addPosition(position, mode);
        records.setAll(data);
        for (const [key, values] of series) records.set(records.field(key), values[k]);
      }
    }
  }

  private addPosition({ text, line }: Geometry["positions"][number], mode?: string): void {
    const { records } = this;
    const [x, y, z, extra] = text.split(",");
    if (extra || (x && y === undefined)) {
      throw this.reading.error("MALFORMED", `found ${quote(text)}, expected longitude,latitude,altitude`, {
        row: line,
        value: text,
      });
    }
    records.begin(line);
    records.set(this.axes[0], x);
    records.set(this.axes[1], y);
    // A point on the ground is written with an altitude of 0, which is not its height.
    if (!z || (mode !== "absolute" && Number(z) === 0)) return;
    if (mode !== "absolute") this.seen.relativeHeights++;
    records.set(records.field("geometry.z"), z);
  }
}
