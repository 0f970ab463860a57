import type { Table } from "../columns/table";
import type { Reading } from "../reading";
import { counted } from "../wording";
import { type Field, Records } from "./records";
import type { XmlHandler } from "./xml";

const kinds: ReadonlyMap<string, string> = new Map([
  ["gpx/wpt", "waypoint"],
  ["rte/rtept", "route point"],
  ["trkseg/trkpt", "track point"],
]);

/** Turns GPX into records: every waypoint, route point and track point, with its inner elements as columns. */
export class Gpx implements XmlHandler {
  private readonly reading: Reading;
  private readonly records: Records;
  private readonly lon: Field;
  private readonly lat: Field;
  private readonly counts: Map<string, number> = new Map();
  /** The depth of the point that is open, or 0. */
  private pointDepth = 0;

  constructor(reading: Reading) {
    this.reading = reading;
    this.records = new Records(reading);
    this.lon = this.records.field("lon");
    this.lat = this.records.field("lat");
  }

  open(path: readonly string[], attributes: Record<string, string>, line: number): void {
    const kind = this.pointDepth === 0 ? kinds.get(`${path.at(-2)}/${path.at(-1)}`) : undefined;
    if (!kind) return;
    this.pointDepth = path.length;
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
    this.records.begin(line);
    this.records.set(this.lon, attributes.lon);
    this.records.set(this.lat, attributes.lat);
  }

  close(path: readonly string[], text: string | undefined): void {
    if (path.length === this.pointDepth) this.pointDepth = 0;
    const name = path[path.length - 1];
    if (this.pointDepth === 0 || text === undefined || name === "lon" || name === "lat") return;
    this.records.set(this.records.field(name), text);
  }

  toTable(): Table {
    if (this.counts.size > 1) {
      const list = [...this.counts].map(([kind, count]) => counted(count, kind)).join(", ");
      this.reading.warn(`all of these count as points: ${list}`);
    }
    return { ...this.records.toTable("gpx"), geometry: [this.lon.column, this.lat.column] };
  }
}
