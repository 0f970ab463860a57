import { formatBounds, formatUpperBounds, unitOf } from "../numbers";
import { type AppStore, recentSolution, type State } from "../state";
import { byId, setText } from "./dom";

// A solve that ends sooner than this leaves the status alone, so that it does not flicker in a drag.
const patienceMs: number = 200;

/** What is proven, what the solver is doing, and any notice. */
export function connectStatus(store: AppStore): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  store.watch(["activity"], (state: State): void => {
    document.body.dataset.activity = state.activity.kind;
    clearTimeout(timer);
    if (state.activity.kind === "solving")
      timer = setTimeout((): void => showStatus(store.state), patienceMs);
    else showStatus(state);
  });

  store.watch(["notice"], ({ notice }: State): void => {
    byId("notice").hidden = notice === "";
    setText("notice-text", notice);
  });
  byId("dismiss").addEventListener("click", (): void => store.set({ notice: "" }));
}

function showStatus(state: State): void {
  const { activity, answer, scene, method } = state;
  const busy = activity.kind === "solving" || activity.kind === "searching";
  const solved = answer?.scene === scene;
  const open = !solved || (method === "auto" && !answer.solution.min.exact);
  const hadFocus = document.activeElement?.matches("#cancel, #resume");
  setText("status", describe(state));
  const bounds =
    activity.kind === "searching" &&
    formatBounds(activity, unitOf(scene.origin, recentSolution(state))).join(" and ");
  setText("progress", bounds ? `The minimum is between ${bounds}.` : "");
  setText("resume", solved ? "Keep searching" : "Solve");
  byId("cancel").hidden = !busy;
  byId("resume").hidden = busy || !open;
  if (hadFocus) byId(busy ? "cancel" : "resume").focus({ preventScroll: true });
}

function describe({ activity, answer, scene }: State): string {
  if (activity.kind === "solving") return "Solving…";
  if (activity.kind === "searching") return "Searching…";
  if (activity.kind === "failed") return `Not solved: ${activity.message}`;
  if (answer?.scene !== scene) return "Canceled before there was an answer.";
  const { min, max } = answer.solution;
  if (min.exact && max.exact !== false) return "✓ Both ends are proven.";
  const unit = unitOf(scene.origin, answer.solution);
  const sentences = [
    min.warning ? "The WebAssembly did not load." : activity.kind === "canceled" && "Canceled.",
    !min.exact && `The minimum is between ${formatBounds(min, unit).join(" and ")}.`,
    max.exact === false &&
      `The maximum is between ${formatUpperBounds(answer.solution, unit).join(" and ")}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
