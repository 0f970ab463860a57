import type { Table } from "../columns/table";
import { type CoordinateSystem, identify, isGeographic } from "../crs/identify";
import type { Reading } from "../reading";
import { quote } from "../wording";
import { checkDepth, type Field, isList, isObject, type Records } from "./records";

type JsonObject = Record<string, unknown>;

/** How many arrays lie around each position. */
const depths: ReadonlyMap<unknown, number> = new Map([
  ["Point", 0],
  ["MultiPoint", 1],
  ["LineString", 1],
  ["MultiLineString", 2],
  ["Polygon", 2],
  ["MultiPolygon", 3],
]);

export function isGeoJson(value: unknown): value is JsonObject {
  if (!isObject(value)) return false;
  if (value.type === "Feature") return "geometry" in value || "properties" in value;
  if (value.type === "FeatureCollection" || value.type === "GeometryCollection") return true;
  return depths.has(value.type) && "coordinates" in value;
}

const wgs84: CoordinateSystem = { name: "WGS 84", kind: "modern" };

function systemName(crs: unknown): string {
  const { name, code, href, urn, wkid } = isObject(crs)
    ? isObject(crs.properties)
      ? crs.properties
      : crs
    : ({} as JsonObject);
  return String(
    [crs, name, code, href, urn, wkid].find((value) => /string|number/.test(typeof value)) ?? "unnamed",
  );
}

/** The system that a `crs` member names, links to or numbers. */
export const declaredSystem = (crs: unknown): CoordinateSystem => identify(systemName(crs));

/** Turns GeoJSON into records: one for each position, with the properties of its feature. */
export class GeoJson {
  private readonly records: Records;
  private readonly reading: Reading;
  private readonly x: Field;
  private readonly y: Field;
  private system?: CoordinateSystem;
  private lastDeclared?: { name: string; system: CoordinateSystem };
  private hasVertices = false;
  private row = 0;
  private properties: JsonObject = {};

  constructor(records: Records, reading: Reading) {
    this.records = records;
    this.reading = reading;
    this.x = records.coordinate("geometry.x");
    this.y = records.coordinate("geometry.y");
  }

  add(object: JsonObject, row: number, outer: CoordinateSystem = wgs84): void {
    this.row = row;
    if (object.type !== "FeatureCollection") {
      this.addFeature(object, outer);
      return;
    }
    const system = this.systemOf(object, outer);
    const numbered = this.reading.rowKind === "feature" && row === 1;
    for (const [k, feature] of this.list(object.features, "features").entries()) {
      if (numbered) this.row = k + 1;
      this.addFeature(feature, system);
    }
  }

  /** `usual` is the system if no geometry was met. */
  toTable(usual: CoordinateSystem = wgs84): Table {
    const [x, y] = [this.x.column, this.y.column];
    const system = this.system ?? usual;
    if (isGeographic(system)) [x.unit, y.unit] = ["deg", "deg"];
    if (this.hasVertices) {
      this.reading.warn("only the vertices of lines and polygons count, not the edges between them");
    }
    return { ...this.records.toTable("geojson"), geometry: [x, y], system };
  }

  /** The system of an object: its own `crs`, as files from before RFC 7946 may have, or that of the one around it. */
  private systemOf(object: unknown, outer: CoordinateSystem): CoordinateSystem {
    if (!isObject(object) || !object.crs) return outer;
    const name = systemName(object.crs);
    // PostGIS repeats the same name on every geometry.
    if (name !== this.lastDeclared?.name) this.lastDeclared = { name, system: identify(name) };
    return this.lastDeclared.system;
  }

  /** Holds all geometries to one system, or to degrees. */
  private use(system: CoordinateSystem): void {
    const known = this.system ?? system;
    if (known.name !== system.name && !(isGeographic(known) && isGeographic(system))) {
      const message = `this is in ${quote(system.name)}, but what comes before it is in ${quote(known.name)}; export all in one coordinate system`;
      throw this.reading.error("UNIT_MISMATCH", message, { row: this.row });
    }
    this.system = known.kind === "modern" ? system : known;
  }

  private list(value: unknown, what: string): unknown[] {
    if (isList(value)) return Array.isArray(value) ? value : Array.from(value);
    throw this.reading.error("MALFORMED", `found ${quote(value)}, expected an array of ${what}`, {
      row: this.row,
      value,
    });
  }

  private addFeature(feature: unknown, outer: CoordinateSystem): void {
    const isFeature = isObject(feature) && feature.type === "Feature";
    this.properties = isFeature && isObject(feature.properties) ? feature.properties : {};
    this.addGeometry(isFeature ? feature.geometry : feature, this.systemOf(feature, outer));
  }

  private addGeometry(geometry: unknown, outer: CoordinateSystem, level = 1): void {
    const system = this.systemOf(geometry, outer);
    checkDepth(level, this.row, this.reading);
    const { type, coordinates, geometries } = isObject(geometry) ? geometry : ({} as JsonObject);
    const depth = depths.get(type);
    if (geometry === null || geometry === undefined) this.addPosition([]);
    else if (type === "GeometryCollection") {
      for (const part of this.list(geometries, "geometries")) this.addGeometry(part, system, level + 1);
    } else if (depth === undefined) {
      const message = `found ${quote(type ?? geometry)}, expected a GeoJSON geometry such as Point`;
      throw this.reading.error("MALFORMED", message, { row: this.row, value: type });
    } else {
      this.use(system);
      this.hasVertices ||= !String(type).endsWith("Point");
      this.addPositions(this.list(coordinates, "coordinates"), depth, String(type));
    }
  }

  private addPositions(list: unknown[], depth: number, type: string): void {
    if (depth === 0) {
      this.addPosition(list);
      return;
    }
    const parts = Array.from(list, (part) => this.list(part, "coordinates"));
    // A ring ends by repeating its first vertex, which is one point and must not count as two.
    const last = parts[parts.length - 1];
    const isRing = depth === 1 && type.endsWith("Polygon");
    if (isRing && parts.length > 1 && last[0] === parts[0][0] && last[1] === parts[0][1]) parts.pop();
    for (const part of parts) this.addPositions(part, depth - 1, type);
  }

  private addPosition(position: unknown[]): void {
    const { records } = this;
    records.begin(this.row);
    records.set(this.x, position[0]);
    records.set(this.y, position[1]);
    if (position.length > 2) records.set(records.field("geometry.z"), position[2]);
    records.setAll(this.properties);
  }
}
