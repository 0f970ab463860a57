import { withUnit } from "@discgeom/plot/internal";
import { clamp, formatLength, formatRowRange, unitOf, unitOfLength } from "../numbers";
import { discName, discPlace, hasScaledRadius } from "../scene/naming";
import { type DiscRef, discAt } from "../scene/scene";
import { pick } from "../stage/hit-test";
import type { Stage } from "../stage/stage";
import { type AppStore, isLeftOut, recentSolution, type State } from "../state";
import { byId, create } from "../ui/dom";

// Finding the disc takes a pass over all of them, so it waits until the pointer rests.
const restMs: number = 60;
const reachPixels: number = 10;

/** What is known of a disc, in lines: its place and radius, its own range, and whether it is left out. */
export function discFacts(state: State, ref: DiscRef): string[] {
  const { scene, ranges } = state;
  const { r } = discAt(scene, ref);
  const mark = hasScaledRadius(scene, ref) ? ` (scaled to ${scene.origin.confidence}% confidence)` : "";
  const lines = [`${discPlace(scene, ref)}, radius ${formatLength(r, unitOfLength(scene.origin, r))}${mark}`];
  const own = ranges?.scene === scene ? ranges.all[ref.side] : undefined;
  if (own) {
    const unit = unitOf(scene.origin, recentSolution(state));
    const { index, side } = ref;
    const { whole } = formatRowRange(
      { min: own.min[index], centers: own.centers[index], max: own.max[index] },
      unit,
    );
    lines.push(`${withUnit(whole, unit.name)} from the nearest of ${side === "p" ? "Q" : "P"}`);
  }
  return isLeftOut(state, ref) ? [...lines, "Left out in this placement"] : lines;
}

/** Names the disc under the mouse. */
export function connectReadout(store: AppStore, stage: Stage): void {
  const { canvas } = stage;
  const readout = byId("readout");
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hide = (): void => {
    clearTimeout(timer);
    readout.hidden = true;
  };
  const show = (x: number, y: number): void => {
    const { state } = store;
    const ref = pick(state, stage.lens, { x, y }, reachPixels);
    readout.hidden = !ref;
    if (!ref) return;
    readout.replaceChildren(
      create("b", {}, discName(state.scene, ref)),
      `\n${discFacts(state, ref).join("\n")}`,
    );
    const { offsetWidth: width, offsetHeight: height } = readout;
    readout.style.left = `${clamp(x + 14, 0, canvas.clientWidth - width - 4)}px`;
    readout.style.top = `${y + height + 20 > canvas.clientHeight ? y - height - 12 : y + 16}px`;
  };
  canvas.addEventListener("pointermove", ({ buttons, offsetX, offsetY }: PointerEvent): void => {
    clearTimeout(timer);
    if (buttons === 0) timer = setTimeout(show, restMs, offsetX, offsetY);
  });
  for (const type of ["pointerleave", "pointerdown", "wheel", "keydown"])
    canvas.addEventListener(type, hide, { passive: true });
  store.watch(["scene", "placement", "withheld"], hide);
}
