// Well-known text (OGC Simple Features), with the SRID and the unmarked third number that PostGIS writes. It is strict:
// a damaged number or anything left over is a fault, not a shorter geometry.
import { limits } from "../limits";

/** Each kind's name in GeoJSON, and how many lists lie around a position. */
const kinds: ReadonlyMap<string, [type: string, depth: number]> = new Map([
  ["POINT", ["Point", 1]],
  ["MULTIPOINT", ["MultiPoint", 1]],
  ["LINESTRING", ["LineString", 1]],
  ["MULTILINESTRING", ["MultiLineString", 2]],
  ["POLYGON", ["Polygon", 2]],
  ["MULTIPOLYGON", ["MultiPolygon", 3]],
  ["GEOMETRYCOLLECTION", ["GeometryCollection", 0]],
]);

type Geometry = { type: string; coordinates?: unknown; geometries?: (Geometry | null)[]; crs?: string };

class Parser {
  private readonly tokens: string[];
  private at = 0;

  constructor(text: string) {
    this.tokens = text.toUpperCase().match(/[(),]|[^\s(),]+/g) ?? [];
  }

  whole(): Geometry | null {
    const geometry = this.geometry(1);
    if (this.at < this.tokens.length) this.fail("the end");
    return geometry;
  }

  private geometry(level: number): Geometry | null {
    const [, name, suffix] = /^(.*?)(ZM|Z|M)?$/.exec(this.tokens[this.at] ?? "") ?? [];
    const [type, depth] = kinds.get(name) ?? this.fail("a geometry such as POINT");
    if (level > limits.nesting) this.fail(`no more than the limit of ${limits.nesting} levels`);
    this.at++;
    const axes = suffix ?? ["ZM", "Z", "M"].find((token) => this.take(token));
    if (this.take("EMPTY")) return null;
    if (depth === 0) return { type, geometries: this.list(() => this.geometry(level + 1)) };
    const nested = (left: number): unknown[] => {
      if (left > 0) return this.take("EMPTY") ? [] : this.list(() => nested(left - 1));
      // The points of a MULTIPOINT may each be in brackets.
      const bracketed = type === "MultiPoint" && this.take("(");
      const position = this.position(axes);
      if (bracketed) this.expect(")");
      return position;
    };
    const coordinates = nested(depth);
    if (type === "Point" && coordinates.length > 1) this.fail("one position in a POINT");
    return { type, coordinates: type === "Point" ? coordinates[0] : coordinates };
  }

  /** An M is a measure along a line, and no coordinate. */
  private position(axes?: string): number[] {
    const values: number[] = [];
    const [least, most] = axes ? [2 + axes.length, 2 + axes.length] : [2, 4];
    while (
      values.length < most &&
      /^([+-]?(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?|NAN)$/.test(this.tokens[this.at] ?? "")
    ) {
      values.push(Number(this.tokens[this.at++]));
    }
    if (values.length < least) this.fail("a number");
    return values.slice(0, axes === "M" ? 2 : 3);
  }

  private list<T>(item: () => T): T[] {
    this.expect("(");
    const items = [item()];
    while (this.take(",")) items.push(item());
    this.expect(")");
    return items;
  }

  private take(token: string): boolean {
    const found = this.tokens[this.at] === token;
    if (found) this.at++;
    return found;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.fail(`"${token}"`);
  }

  private fail(expected: string): never {
    throw new SyntaxError(`expected ${expected}`);
  }
}

/** The geometry as GeoJSON, or null if it is empty. Throws a `SyntaxError` that says what was expected. */
export function parseWkt(text: string): Geometry | null {
  const [prefix = "", code] = /^\s*SRID=(\d+);/i.exec(text) ?? [];
  const geometry = new Parser(text.slice(prefix.length)).whole();
  return geometry && Number(code) > 0 ? { ...geometry, crs: `EPSG:${code}` } : geometry;
}
