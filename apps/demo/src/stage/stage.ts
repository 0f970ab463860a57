import { cartesianAxes, localAxes, placeAt, readableUnit, scaleBarLength } from "@discgeom/plot/internal";
import { drawOverlay, drawOverlayMarks } from "../layers/draw-overlay";
import { isEdited } from "../scene/edits";
import { discAt, discCount, type Origin, sides } from "../scene/scene";
import type { AxisView } from "../scene/view";
import type { AppStore, State } from "../state";
import { byId, messageOf } from "../ui/dom";
import { AxisLens } from "./axis-lens";
import { Camera } from "./camera";
import { DotRaster } from "./dot-raster";
import { drawCore, drawLeftOut, drawLinks, drawSelection, drawWitness } from "./draw-highlights";
import { drawDiscs, drawPoints } from "./draw-sets";
import { isOnCanvas, type Lens } from "./lens";
import { Pen, readColors } from "./pen";

/** The axes that point right and up in each view. */
const viewAxes: Record<AxisView, [number, number]> = { top: [0, 1], front: [0, 2], side: [1, 2] };

/** The canvas, and the view onto the scene. */
export class Stage {
  readonly canvas: HTMLCanvasElement = byId("canvas");
  /** The lens of the plane, through which discs are edited. */
  readonly camera: Camera = new Camera();
  /** Whether so many points are in view that a drag should pan, not catch one of them. */
  crowded: boolean = false;
  private readonly store: AppStore;
  private readonly pen: Pen = new Pen(this.canvas, this.camera);
  private readonly raster: DotRaster = new DotRaster();
  private frameRequested: boolean = false;
  /** The origin that the lens is for. While a map loads, the scene is ahead of it. */
  private origin: Origin | undefined;

  constructor(store: AppStore) {
    this.store = store;
    store.watch(["scene"], ({ scene }: State): void => {
      if (scene.origin !== this.origin) this.chooseLens();
    });
    store.watch(["axisView"], ({ scene }: State): void => {
      if (scene.origin.space === "3d") this.chooseLens();
    });
    store.watch(["scene", "shown", "selection", "core", "overlay", "playing", "unlocked"], (): void =>
      this.redraw(),
    );
    new ResizeObserver((): void => this.resize()).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", (): void => {
      this.pen.colors = readColors(this.canvas);
      this.redraw();
    });
  }

  get lens(): Lens {
    return this.pen.lens;
  }

  redraw(): void {
    if (this.frameRequested) return;
    this.frameRequested = true;
    requestAnimationFrame((): void => {
      this.frameRequested = false;
      this.draw();
    });
  }

  fit(): void {
    this.lens.fit(this.store.state.scene);
    this.redraw();
  }

  zoom(factor: number): void {
    this.lens.zoom(factor);
    this.redraw();
  }

  showWitness(): void {
    const { scene, shown } = this.store.state;
    if (!shown.distance) return;
    const { witness } = shown.distance;
    const [p, q] = sides.map((side) => placeAt(shown.points[side], witness[side]));
    const radii = sides.map((side) => discAt(scene, { side, index: witness[side] }).r);
    this.lens.frame(p, q, Math.min(...radii));
    this.redraw();
  }

  /** Brings the selected disc into view, if it is not. */
  showSelection(): void {
    const { scene, selection } = this.store.state;
    if (!selection) return;
    const { lens } = this;
    const { x, y } = lens.toScreen(discAt(scene, selection));
    if (!isOnCanvas(lens, x, y)) lens.center(discAt(scene, selection));
    this.redraw();
  }

  private chooseLens(): void {
    const { scene, axisView } = this.store.state;
    const { origin } = scene;
    const { space = "plane" } = origin;
    const use = (lens: Lens): void => {
      const { scene } = this.store.state;
      if (scene.origin !== origin) return;
      this.pen.lens = Object.assign(lens, { width: this.lens.width, height: this.lens.height });
      this.origin = origin;
      this.fit();
    };
    if (space === "plane") use(this.camera);
    else if (space === "3d") {
      const axes = origin.earthCentered ? localAxes([scene.p, scene.q]) : cartesianAxes;
      const [right, up] = viewAxes[axisView];
      use(new AxisLens(axes[right], axes[up]));
    } else {
      import("./map-lens").then(
        ({ MapLens }) => use(new MapLens(space, () => this.redraw())),
        (error: unknown) => this.store.set({ notice: `The map could not be loaded: ${messageOf(error)}` }),
      );
    }
  }

  private resize(): void {
    const { lens, canvas } = this;
    lens.width = Math.max(1, canvas.clientWidth);
    lens.height = Math.max(1, canvas.clientHeight);
    // After an edit, a new fit would move the discs from under the pointer.
    const { scene, past } = this.store.state;
    const beingEdited = isEdited(scene) && past.at(-1)?.origin === scene.origin;
    if (lens.fitted && !beingEdited) lens.fit(scene);
    this.draw();
  }

  private draw(): void {
    const { pen, lens, canvas } = this;
    const { state } = this.store;
    const ratio = window.devicePixelRatio;
    const [width, height] = [Math.round(lens.width * ratio), Math.round(lens.height * ratio)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    pen.context.setTransform(ratio, 0, 0, ratio, 0, 0);
    pen.context.clearRect(0, 0, lens.width, lens.height);
    if (this.origin !== state.scene.origin) return;

    lens.drawBackdrop?.(pen.context, pen.colors);
    const overlay = state.overlay?.origin === state.scene.origin ? state.overlay : undefined;
    if (overlay) drawOverlay(pen, overlay);
    drawCore(pen, state);
    const allDiscsDrawn = drawDiscs(pen, state.scene);
    if (discCount(state.scene) <= 60) this.drawCenters(state);
    if (!overlay?.matching) drawLinks(pen, state);
    this.crowded = drawPoints(pen, this.raster, state.shown.points) > 500;
    if (overlay) drawOverlayMarks(pen, overlay);
    lens.drawLabels?.(pen.context, pen.colors);
    drawLeftOut(pen, state);
    drawWitness(pen, state);
    drawSelection(pen, state);

    const { scale, scaleNote } = lens;
    const { length, label } = scaleBarLength(100 / scale, readableUnit(state.scene.origin.unit));
    byId("scale-bar").hidden = scaleNote === null;
    byId("scale-bar").style.width = `${length * scale}px`;
    byId("scale-label").textContent =
      scaleNote === null ? "Equal Earth projection" : `${label} ${scaleNote}`.trimEnd();
    byId("zoom-hint").hidden = allDiscsDrawn;
  }

  private drawCenters({ scene }: State): void {
    for (const side of sides) {
      this.pen.begin();
      for (let i = 0; i < scene[side].x.length; i++) this.pen.ring(placeAt(scene[side], i), 1.5);
      this.pen.fill(this.pen.colors[side], 0.6);
    }
  }
}
