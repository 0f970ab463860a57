import { withUnit } from "@discgeom/plot/internal";
import type { Method } from "@discgeom/solver";
import { formatBounds, unitOf } from "../numbers";
import type { Editor } from "../scene/editor";
import { methodExamples } from "../scene/method-examples";
import { presetScene, presetWithId } from "../scene/presets";
import type { Scene } from "../scene/scene";
import { Lane } from "../solving/lane";
import type { Outcome } from "../solving/solve-scene";
import type { AppStore, State } from "../state";
import { methodTitles } from "../vocabulary";
import { byId, create, messageOf, radioGroup } from "./dom";

const timeLimitMs: number = 3000;
// Waits for a pause in the editing.
const settleMs: number = 250;

interface Row {
  method: Method;
  input: HTMLInputElement;
  time: HTMLElement;
  note: HTMLElement;
}

/** Runs every method on the scene while the list is open, and lets the visitor pick the one to show. */
export function connectMethodPicker(store: AppStore, editor: Editor): void {
  const section = byId<HTMLDetailsElement>("methods");
  const lane = new Lane();
  const showExample = (method: Method): void => {
    const preset = presetWithId(methodExamples[method].preset);
    if (preset) editor.commit(presetScene(preset), { method, placement: "min", playing: false });
    byId("stage").scrollIntoView({ block: "nearest" });
  };
  const rows = (Object.keys(methodTitles) as Method[]).map((method) => addRow(method, showExample));
  const showMethod = radioGroup("method", (method: Method): void =>
    store.set({ method, placement: "min", playing: false }),
  );
  store.watch(["method"], ({ method }: State): void => showMethod(method));

  let latest = 0;
  const compare = async (): Promise<void> => {
    const ticket = ++latest;
    lane.stop();
    if (!section.open) return;
    const { scene, withheld } = store.state;
    for (const { input, time, note } of rows)
      [input.disabled, time.textContent, note.textContent] = [false, "", "…"];
    if (withheld) return;
    await new Promise((resolve) => setTimeout(resolve, settleMs));
    // The exact search may use all its time, so it goes last.
    for (const row of [...rows.slice(1), rows[0]]) {
      if (ticket !== latest) return;
      const timer = setTimeout((): void => void (ticket === latest && lane.stop()), 2 * timeLimitMs);
      const outcome = await lane
        .run("solve", { scene, method: row.method, timeLimitMs })
        .catch((error: unknown): Outcome => ({ refusal: messageOf(error) }));
      clearTimeout(timer);
      if (ticket === latest) showOutcome(row, outcome, scene);
    }
  };
  section.addEventListener("toggle", compare);
  store.watch(["scene", "withheld"], (): void => void compare());
}

function addRow(method: Method, showExample: (method: Method) => void): Row {
  const input = create("input", { type: "radio", name: "method", value: method });
  const [time, note] = [create("small"), create("p", { className: "note outcome", id: `outcome-${method}` })];
  input.setAttribute("aria-describedby", note.id);
  const label = create("label", { className: "choice" }, input, methodTitles[method], time);
  const example = create(
    "button",
    {
      type: "button",
      className: "link",
      ariaLabel: `Example for ${methodTitles[method]}`,
      onclick: () => showExample(method),
    },
    "Example",
  );
  const idea = create("p", { className: "note" }, `${methodExamples[method].idea} `, example);
  byId("method").append(create("div", { className: "method" }, label, idea, note));
  return { method, input, time, note };
}

function showOutcome({ method, input, time, note }: Row, outcome: Outcome | undefined, scene: Scene): void {
  if (!outcome) note.textContent = `No answer within ${(2 * timeLimitMs) / 1000} s.`;
  else if ("refusal" in outcome) {
    note.textContent = `Does not apply: ${outcome.refusal}`;
    input.disabled = method !== "auto";
  } else {
    const { min } = outcome.solution;
    const unit = unitOf(scene.origin, outcome.solution);
    const [low, best] = formatBounds(min, unit);
    const proof = min.exact ? "proven least" : `with a lower bound of ${low}`;
    note.textContent = `${withUnit(best, unit.name)}, ${proof}`;
    time.textContent = `${Math.ceil(outcome.elapsedMs).toLocaleString("en-US")} ms`;
  }
}
