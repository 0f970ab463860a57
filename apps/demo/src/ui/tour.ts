import type { Editor } from "../scene/editor";
import { lessons } from "../scene/lessons";
import { presetScene, presets } from "../scene/presets";
import type { Scene } from "../scene/scene";
import { defaultView, viewOf } from "../scene/view";
import type { AppStore, State } from "../state";
import { byId, create, setText } from "./dom";

const stepOf = ({ origin }: Scene): number => lessons.findIndex(({ id }) => id === origin.id);

/** The guided tour. Its step is that of the scene, so undo, links and reloads follow it. */
export function connectTour(store: AppStore, editor: Editor): void {
  let before = { scene: presetScene(presets[0]), view: defaultView };
  const leave = (): void => {
    editor.commit(before.scene, { ...before.view, playing: false });
    byId("start-tour").focus({ preventScroll: true });
  };
  const go = (step: number): void => {
    const { scene, withheld } = store.state;
    if (stepOf(scene) < 0 && !withheld) before = { scene, view: viewOf(store.state) };
    const lesson = lessons[step];
    editor.commit(presetScene(lesson), { ...defaultView, core: false, ...lesson.view, playing: false });
    byId("scene").scrollIntoView({ block: "nearest" });
    byId("tour-next").focus({ preventScroll: true });
  };

  const links = lessons.map(({ title }, step) =>
    create("li", {}, create("button", { type: "button", className: "link", onclick: () => go(step) }, title)),
  );
  byId("lessons").append(...links);
  byId("start-tour").addEventListener("click", (): void => go(0));
  byId("tour-back").addEventListener("click", (): void => go(stepOf(store.state.scene) - 1));
  byId("tour-leave").addEventListener("click", leave);
  byId("tour-next").addEventListener("click", (): void => {
    const next = stepOf(store.state.scene) + 1;
    if (next < lessons.length) go(next);
    else leave();
  });

  store.watch(["scene", "withheld"], ({ scene, withheld }: State): void => {
    const step = stepOf(scene);
    byId("tour").hidden = step < 0 || withheld !== "";
    if (step < 0) return;
    const { title, about, task, more } = lessons[step];
    setText("tour-title", `${step + 1} of ${lessons.length}: ${title}`);
    setText("tour-text", about);
    setText("tour-task", task);
    setText("tour-more", more.title);
    byId<HTMLAnchorElement>("tour-more").href = `manual/${more.page}.html`;
    byId<HTMLButtonElement>("tour-back").disabled = step === 0;
    setText("tour-next", step + 1 < lessons.length ? "Next" : "Finish");
  });
}
