import { formatCount } from "../numbers";
import { discName, setLabel } from "../scene/naming";
import { sides } from "../scene/scene";
import type { Placement } from "../scene/view";
import { type AppStore, fittingSolution, leftOut, type State } from "../state";
import { byId, setText } from "./dom";

const placements: Record<Placement, string> = {
  min: "The points are placed to make it short.",
  nominal: "The points are at the centers.",
  max: "The points are placed to make it long.",
};

/** The sentence and legend under the scene. */
export function connectCaption(store: AppStore): void {
  store.watch(["scene", "placement", "playing", "core", "shown"], (state: State): void => {
    const { scene, placement, shown } = state;
    const route = {
      pq: "of P to the nearest of Q",
      qp: "of Q to the nearest of P",
      both: "to the other set",
    };
    setText(
      "caption",
      `The distance is the longest way from a point ${route[scene.direction]}${scene.percentile ? ", but for those left out" : ""}. ${placements[placement]}`,
    );
    for (const side of sides) {
      const parts = [setLabel(scene, side), formatCount(scene[side].x.length, "point")];
      setText(`legend-${side}`, `${side.toUpperCase()}: ${parts.filter(Boolean).join(", ")}`);
    }
    const witness = state.playing ? undefined : shown.distance?.witness;
    const names = witness && sides.map((side) => discName(scene, { side, index: witness[side] })).join(", ");
    setText("legend-witness", names ? `Witness: ${names}` : "Witness pair");
    byId("legend-left-out").hidden = scene.percentile === undefined;
    setText(
      "left-out-count",
      `Left out: ${formatCount(leftOut(state, "p").length + leftOut(state, "q").length, "point")}`,
    );
    const core = fittingSolution(state)?.min.core;
    const marked =
      state.core && placement === "min" && !state.playing && core && core.p.length + core.q.length > 0;
    byId("legend-core").style.visibility = marked ? "visible" : "hidden";
  });
}
