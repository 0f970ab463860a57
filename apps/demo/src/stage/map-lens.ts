// It brings the map libraries with it, so the stage imports it on first need.
import type { Point, PointSet } from "@discgeom/geom-primitives";
import type { Ball, Balls } from "@discgeom/plot/internal";
import {
  finestScale,
  fitMap,
  Globe,
  type GlobeMap,
  type GlobeName,
  graticule,
  type Land,
  type LandDetail,
  landDetail,
  loadLand,
  mapFor,
  regionOf,
  scaleNote,
  worldRegion,
} from "@discgeom/plot/internal/maps";
import { clamp } from "../numbers";
import type { Sets } from "../scene/scene";
import type { Lens } from "./lens";

/** The Earth or the sky. The map is made anew about the middle of each view, so that shapes there are true. */
export class MapLens implements Lens {
  width: number = 1;
  height: number = 1;
  scale: number = 1;
  fitted: boolean = true;
  private readonly globe: Globe;
  private readonly onLoad: () => void;
  private readonly land: Map<LandDetail, Land | undefined> = new Map();
  private middle: Point = { x: 0, y: 0 };
  private latest: { key: string; map: GlobeMap; grid?: ReturnType<typeof graticule> } | undefined;

  /** `onLoad` is called when coastlines have arrived. */
  constructor(name: GlobeName, onLoad: () => void) {
    this.globe = new Globe(name);
    this.onLoad = onLoad;
  }

  get scaleNote(): string | null {
    return scaleNote(this.map);
  }

  toScreen(place: Point): Point {
    return this.map.toPixel(place);
  }

  toPixels(places: PointSet): PointSet {
    return this.map.toPixels(places);
  }

  middleOf(a: Point, b: Point): Point {
    return this.toScreen(this.globe.route(a, b, Infinity)[1]);
  }

  showsRim(discs: Balls): (index: number) => boolean {
    const crosses = this.map.showsRim(discs);
    // A world map has every disc in view, and most are hidden by their own point.
    return (i) => discs.r[i] * this.scale >= 1 && crosses(i);
  }

  covers(discs: Balls, pixel: Point): (index: number) => boolean {
    const { globe } = this;
    const [[x, y, z], vectors] = [globe.vector(this.map.toPlace(pixel)), globe.vectorsOf(discs)];
    return (i) => {
      const chord = Math.hypot(vectors[3 * i] - x, vectors[3 * i + 1] - y, vectors[3 * i + 2] - z);
      return 2 * Math.asin(Math.min(1, chord / 2)) * globe.radiusAt(z) <= discs.r[i];
    };
  }

  traceDisc(path: CanvasRenderingContext2D, disc: Ball): void {
    this.map.traceDisc(path, disc);
  }

  traceLine(path: CanvasRenderingContext2D, a: Point, b: Point): void {
    this.map.traceGeodesic(path, a, b);
  }

  drawBackdrop(context: CanvasRenderingContext2D, colors: Record<"muted" | "land", string>): void {
    const { map } = this;
    const land = this.landFor(map);
    Object.assign(context, {
      fillStyle: colors.land,
      strokeStyle: colors.muted,
      lineWidth: 0.6,
      globalAlpha: 1,
    });
    context.setLineDash([]);
    context.beginPath();
    if (land) map.trace(context, land);
    context.fill();
    map.trace(context, this.grid.lines);
    if (map.whole) map.trace(context, { type: "Sphere" });
    context.globalAlpha = 0.4;
    context.stroke();
  }

  drawLabels(context: CanvasRenderingContext2D, colors: Record<"muted" | "surface", string>): void {
    Object.assign(context, {
      font: "10px system-ui, sans-serif",
      textAlign: "center",
      textBaseline: "middle",
    });
    Object.assign(context, {
      fillStyle: colors.muted,
      strokeStyle: colors.surface,
      lineWidth: 3,
      globalAlpha: 1,
    });
    context.setLineDash([]);
    for (const { x, y, text } of this.grid.labels) {
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
  }

  pan(dx: number, dy: number): void {
    const { map } = this;
    // A world map only turns about its axis.
    this.middle = map.toPlace({ x: this.width / 2 - dx, y: this.height / 2 - (map.whole ? 0 : dy) });
    this.fitted = false;
  }

  center({ x, y }: Point): void {
    this.middle = { x, y };
    this.fitted = false;
  }

  zoom(factor: number, about: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const { map, globe } = this;
    const anchor = map.toPlace(about);
    const coarsest = fitMap(globe, worldRegion(globe, 0), this, this.margin).scale;
    this.scale = clamp(this.scale * factor, coarsest, finestScale(globe));
    this.fitted = false;
    if (map.whole && !this.map.whole) this.middle = anchor;
    // Each pan turns the map a little, so it takes a few to bring the anchor back. Beside a pole they may not help.
    let miss = Infinity;
    for (let step = 0, best = this.middle; step < 8; step++) {
      const { x, y } = this.toScreen(anchor);
      const next = Math.hypot(about.x - x, this.map.whole ? 0 : about.y - y);
      if (next >= miss) {
        this.middle = best;
        break;
      }
      [miss, best] = [next, this.middle];
      this.pan(about.x - x, about.y - y);
    }
  }

  fit({ p, q }: Sets): void {
    const { x, y, scale } = fitMap(this.globe, regionOf(this.globe, [p, q], []), this, this.margin);
    [this.middle, this.scale, this.fitted] = [{ x, y }, scale, true];
  }

  frame(a: Point, b: Point, leastSpan: number): void {
    const { globe } = this;
    const [u, v] = [globe.vector(a), globe.vector(b)];
    const span = Math.max(globe.radius * Math.hypot(...u.map((part, k) => part - v[k])), leastSpan);
    const half = span > 0 ? 1.5 * span : Math.min(this.width, this.height) / 8 / this.scale;
    const [, middle] = globe.route(a, b, Infinity);
    const { x, y, scale } = fitMap(
      globe,
      { ...middle, halfWidth: half, halfHeight: half },
      this,
      this.margin,
    );
    [this.middle, this.scale, this.fitted] = [{ x, y }, scale, false];
  }

  /** Room for the toolbar and the labels, as far as a small canvas has it. */
  private get margin(): number {
    return Math.min(52, this.width / 12, this.height / 4);
  }

  private get current(): NonNullable<MapLens["latest"]> {
    const view = { ...this.middle, scale: this.scale, width: this.width, height: this.height };
    const key = Object.values(view).join();
    if (this.latest?.key !== key) this.latest = { key, map: mapFor(this.globe, view) };
    return this.latest;
  }

  private get map(): GlobeMap {
    return this.current.map;
  }

  private get grid(): ReturnType<typeof graticule> {
    const { current } = this;
    const scaleBar = { x: 150, y: this.height - 19, width: 300, height: 24 };
    const toolbars = [0, this.width].map((x) => ({ x, y: 0, width: 320, height: 96 }));
    current.grid ??= graticule(current.map, current.map.whole ? toolbars : [...toolbars, scaleBar]);
    return current.grid;
  }

  /** The coastlines that suit a map, or others while those load. If they fail to, the map does without. */
  private landFor(map: GlobeMap): Land | undefined {
    const detail = landDetail(map);
    if (!detail) return undefined;
    if (!this.land.has(detail)) {
      this.land.set(detail, undefined);
      const keep = (land: Land): void => {
        this.land.set(detail, land);
        this.onLoad();
      };
      loadLand(detail).then(keep, () => undefined);
    }
    return this.land.get(detail) ?? [...this.land.values()].find(Boolean);
  }
}
