import { inUnit } from "@discgeom/plot/internal";
import { formatRowRange, formatValue, unitOf } from "../numbers";
import { discName, discPlace, hasScaledRadius } from "../scene/naming";
import { type DiscRef, discAt, type Origin, type Scene } from "../scene/scene";
import { Lane } from "../solving/lane";
import type { Stage } from "../stage/stage";
import { type AppStore, isLeftOut, recentSolution, type State } from "../state";
import { byId, create, messageOf, setText } from "../ui/dom";
import { rankChart } from "./rank-chart";
import { type Measure, type RowRange, worstCount } from "./row-ranges";

type Column = "row" | "radius" | Measure;

// Waits for a pause in the editing.
const settleMs: number = 150;

/** Finds the rows' ranges while their panel is open, which it is for each new pair of files. */
function connectRanges(store: AppStore): void {
  const panel = byId<HTMLDetailsElement>("rows");
  const lane = new Lane();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let origin: Origin | undefined;
  const find = async (): Promise<void> => {
    const { scene, ranges } = store.state;
    if (!panel.open || ranges?.scene === scene) return;
    try {
      const found = await lane.run("rows", scene);
      if (found) store.set({ ranges: { ...found, scene } });
    } catch (error) {
      setText("rows-note", `The rows could not be ranked: ${messageOf(error)}`);
    }
  };
  panel.addEventListener("toggle", find);
  store.watch(["scene"], ({ scene }: State): void => {
    if (!scene.origin.rows !== !origin?.rows) panel.open = scene.origin.rows !== undefined;
    origin = scene.origin;
    clearTimeout(timer);
    timer = setTimeout(find, settleMs);
  });
}

function sortKey(scene: Scene, row: RowRange, column: Column): number {
  if (column === "row") return row.index + (row.side === "q" ? scene.p.x.length : 0);
  return column === "radius" ? discAt(scene, row).r : row[column];
}

/** The chart of the rows' ranges, and the table of the worst rows. Both select a row in the scene. */
export function connectRowsPanel(store: AppStore, stage: Stage): void {
  const headings = [...byId("rows").querySelectorAll<HTMLElement>("th[data-column]")];
  const body = byId("worst-rows");
  let sorting: { column: Column; sign: number } = { column: "max", sign: -1 };
  const select = ({ side, index }: DiscRef): void => {
    store.set({ selection: { side, index } });
    stage.showSelection();
    byId("stage").scrollIntoView({ block: "nearest" });
  };

  const show = (state: State): void => {
    const { scene, selection } = state;
    const ranges = state.ranges?.scene === scene && !state.withheld ? state.ranges : undefined;
    const unit = unitOf(scene.origin, recentSolution(state));
    const inWords = unit.name && `, in ${unit.name}`;
    const about = `Each row's distance to the nearest point of the other set${inWords}. Each row is placed on its own, so every Min can be below the minimum of the whole. The table has the ${worstCount} worst by each distance.${scene.percentile ? " Red marks those left out." : ""}`;
    setText("rows-note", ranges ? about : state.withheld ? "No result." : "Ranking the rows…");
    for (const heading of headings) {
      const order = sorting.sign > 0 ? "ascending" : "descending";
      heading.ariaSort = heading.dataset.column === sorting.column ? order : null;
    }
    const isSelected = ({ side, index }: DiscRef): boolean =>
      selection?.side === side && selection.index === index;
    const classOf = (ref: DiscRef): string =>
      [isSelected(ref) && "selected", isLeftOut(state, ref) && "left-out"].filter(Boolean).join(" ");
    const nameOf = (ref: DiscRef): string => discName(scene, ref);
    const bars = ranges ? rankChart({ bands: ranges.bands, unit, classOf, nameOf, select }) : [];
    byId("rank-chart").replaceChildren(...bars);

    const key = (row: RowRange): number => sorting.sign * sortKey(scene, row, sorting.column);
    const focused = body.contains(document.activeElement) ? document.activeElement?.id : undefined;
    const rows = (ranges?.worst ?? [])
      .toSorted((a, b) => key(a) - key(b))
      .map((row) => {
        const { min, centers, max } = formatRowRange(row, unit);
        const button = create("button", { type: "button", id: `row-${row.side}-${row.index}` }, nameOf(row));
        const mark = isLeftOut(state, row) ? [create("small", {}, "left out")] : [];
        const radius = formatValue(inUnit(discAt(scene, row).r, unit));
        const figures = [hasScaledRadius(scene, row) ? `${radius} (scaled)` : radius, min, centers, max];
        return create(
          "tr",
          { className: classOf(row), onclick: () => select(row) },
          create("th", { scope: "row" }, button, ...mark),
          ...figures.map((figure) => create("td", {}, figure)),
          create("td", { className: "place" }, discPlace(scene, row)),
        );
      });
    body.replaceChildren(...rows);
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  };

  for (const heading of headings) {
    heading.addEventListener("click", (): void => {
      const column = heading.dataset.column as Column;
      sorting = { column, sign: column === sorting.column ? -sorting.sign : column === "row" ? 1 : -1 };
      show(store.state);
    });
  }
  connectRanges(store);
  store.watch(["scene", "ranges", "answer", "placement", "selection", "withheld"], show);
}
