import { formatBounds, formatUpperBounds, unitOf } from "../numbers";
import { isEdited } from "../scene/edits";
import { type AppStore, isProven, recentSolution, type State } from "../state";
import { byId, setText } from "./dom";

// A solve that ends sooner than this leaves the status alone, so that it does not flicker in a drag.
const patienceMs: number = 200;

/** What is proven, what the solver is doing, and any notice. */
export function connectStatus(store: AppStore): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  store.watch(["activity", "withheld"], (state: State): void => {
    document.body.dataset.activity = state.activity.kind;
    clearTimeout(timer);
    if (state.activity.kind === "solving" && !state.withheld)
      timer = setTimeout((): void => showStatus(store.state), patienceMs);
    else showStatus(state);
  });

  store.watch(["notice"], ({ notice }: State): void => {
    byId("notice").hidden = notice === "";
    setText("notice-text", notice);
  });
  store.watch(["withheld"], ({ withheld }: State): void => {
    document.body.classList.toggle("withheld", withheld !== "");
    setText("withheld", withheld);
  });
  byId("dismiss").addEventListener("click", (): void => store.set({ notice: "" }));
}

function showStatus(state: State): void {
  const { activity, answer, scene, method, withheld } = state;
  const busy = !withheld && (activity.kind === "solving" || activity.kind === "searching");
  const solved = answer?.scene === scene;
  const open = !solved || (method === "auto" && !isProven(answer.solution));
  const hadFocus = document.activeElement?.matches("#cancel, #resume");
  setText("status", describe(state));
  setText("progress", progress(state));
  setText("resume", solved ? "Keep searching" : "Solve");
  byId("cancel").hidden = !busy;
  byId("resume").hidden = busy || !open || withheld !== "";
  if (hadFocus) byId(busy ? "cancel" : "resume").focus({ preventScroll: true });
}

/** The bounds on the end that is being searched for. */
function progress(state: State): string {
  const { activity, scene } = state;
  const solution = recentSolution(state);
  if (activity.kind !== "searching" || !solution) return "";
  const unit = unitOf(scene.origin, solution);
  return solution.min.exact
    ? `The maximum is between ${formatUpperBounds(solution, unit).join(" and ")}.`
    : `The minimum is between ${formatBounds(activity, unit).join(" and ")}.`;
}

function describe({ activity, answer, scene, withheld }: State): string {
  if (withheld) return "";
  if (activity.kind === "solving") return "Solving…";
  if (activity.kind === "searching") return "Searching…";
  if (activity.kind === "failed") return `Not solved: ${activity.message}`;
  if (answer?.scene !== scene) return "Canceled before there was an answer.";
  const { min, max } = answer.solution;
  if (isProven(answer.solution))
    return `✓ Both ends are proven${isEdited(scene) ? " for the edited data" : ""}.`;
  const unit = unitOf(scene.origin, answer.solution);
  const sentences = [
    min.warning ? "The WebAssembly did not load." : activity.kind === "canceled" && "Canceled.",
    !min.exact && `The minimum is between ${formatBounds(min, unit).join(" and ")}.`,
    max.exact === false &&
      `The maximum is between ${formatUpperBounds(answer.solution, unit).join(" and ")}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
