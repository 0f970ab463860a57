import type { Point } from "@discgeom/geom-primitives";
import { snap } from "../numbers";
import type { Editor } from "../scene/editor";
import { type DiscRef, discAt } from "../scene/scene";
import { type AppStore, isEditable } from "../state";
import { type Hit, hitTest, pick } from "./hit-test";
import type { Stage } from "./stage";

/** One pointer's press: where it began, what a drag does, and what a tap selects. */
interface Press {
  start: Point;
  moved: boolean;
  drag: (pixel: Point, previous: Point) => void;
  tapped: DiscRef | undefined;
}

/** Mouse, pen and touch: drag a disc or its rim, drag the background to pan, and scroll or pinch to zoom. */
export function connectPointer(store: AppStore, editor: Editor, stage: Stage): void {
  const { canvas, camera } = stage;
  const pointers = new Map<number, Point>();
  let press: Press | undefined;

  const pixelOf = (event: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const reachOf = (event: PointerEvent): number => (event.pointerType === "touch" ? 20 : 10);
  // In a read-only scene every drag pans, and a tap only selects.
  const hitOf = (event: PointerEvent): Hit | undefined =>
    isEditable(store.state) ? hitTest(store.state, camera, pixelOf(event), reachOf(event)) : undefined;
  const draggable = (hit: Hit | undefined): hit is Hit => {
    const { selection } = store.state;
    return !!hit && (!stage.crowded || (hit.side === selection?.side && hit.index === selection.index));
  };
  const pan = (pixel: Point, previous: Point): void => {
    stage.lens.pan(pixel.x - previous.x, pixel.y - previous.y);
    stage.redraw();
  };
  const edit = (hit: Hit, start: Point): Press["drag"] => {
    const disc = discAt(store.state.scene, hit);
    const from = camera.toPlane(start);
    const selection = { side: hit.side, index: hit.index };
    store.set({ selection });
    return (pixel: Point): void => {
      // A key may have deleted the disc in mid-drag.
      if (store.state.selection !== selection) return;
      const to = camera.toPlane(pixel);
      const round = (value: number): number => snap(value, 1 / camera.scale);
      const growth = Math.hypot(to.x - disc.x, to.y - disc.y) - Math.hypot(from.x - disc.x, from.y - disc.y);
      const radius = disc.r + growth;
      const fields =
        hit.part === "rim"
          ? { r: radius * camera.scale < 4 ? 0 : round(radius) }
          : { x: round(disc.x + to.x - from.x), y: round(disc.y + to.y - from.y) };
      editor.change(selection, fields, hit);
    };
  };

  canvas.addEventListener("pointerdown", (event: PointerEvent): void => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    const start = pixelOf(event);
    pointers.set(event.pointerId, start);
    if (pointers.size > 1) {
      press = { start, moved: true, drag: pan, tapped: undefined };
      return;
    }
    const hit = hitOf(event);
    const tapped = hit && { side: hit.side, index: hit.index };
    press = { start, moved: false, drag: draggable(hit) ? edit(hit, start) : pan, tapped };
  });

  canvas.addEventListener("pointermove", (event: PointerEvent): void => {
    const previous = pointers.get(event.pointerId);
    if (!previous || !press) {
      const hit = hitOf(event);
      canvas.style.cursor = draggable(hit) ? { body: "move", rim: "ew-resize" }[hit.part] : "";
      return;
    }
    const pixel = pixelOf(event);
    press.moved ||= Math.hypot(pixel.x - press.start.x, pixel.y - press.start.y) > 3;
    if (!press.moved) return;
    pointers.set(event.pointerId, pixel);
    const other = [...pointers.values()].find((point: Point): boolean => point !== pixel);
    if (other) {
      // The spread of the fingers zooms, and they share what is left of the move.
      const span = (point: Point): number => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      const factor = span(pixel) / span(previous);
      stage.lens.zoom(factor, other);
      const carried = {
        x: other.x + (previous.x - other.x) * factor,
        y: other.y + (previous.y - other.y) * factor,
      };
      pan({ x: pixel.x / 2, y: pixel.y / 2 }, { x: carried.x / 2, y: carried.y / 2 });
    } else press.drag(pixel, previous);
  });

  const release = (event: PointerEvent): void => {
    if (!pointers.delete(event.pointerId) || pointers.size > 0) return;
    if (press && !press.moved && event.type === "pointerup") {
      const { state } = store;
      store.set({
        selection: isEditable(state) ? press.tapped : pick(state, stage.lens, press.start, reachOf(event)),
      });
    }
    press = undefined;
  };
  canvas.addEventListener("pointerup", release);
  canvas.addEventListener("pointercancel", release);

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // Browsers report a trackpad pinch as a wheel with Ctrl held, in much smaller steps.
    const rate = event.ctrlKey && Math.abs(pixels) < 50 ? 0.01 : 0.002;
    stage.lens.zoom(Math.exp(-pixels * rate), pixelOf(event));
    stage.redraw();
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
}
