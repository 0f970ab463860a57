import { formatCount } from "../numbers";
import { linkSize, maxLinkDiscs, writeLink } from "../scene/link";
import { viewKeys } from "../scene/view";
import type { AppStore, State } from "../state";
import { byId, setText } from "./dom";

export function connectSharing(store: AppStore): void {
  const field = byId<HTMLInputElement>("share-link");

  // A link to an earlier scene must not stay around to be copied.
  store.watch(["scene", "withheld", ...viewKeys], ({ withheld }: State): void => {
    field.hidden = true;
    setText("share-note", "");
    byId<HTMLButtonElement>("share").disabled = withheld !== "";
  });

  byId("share").addEventListener("click", async (): Promise<void> => {
    const { scene } = store.state;
    if (linkSize(scene) > maxLinkDiscs) {
      const size = formatCount(linkSize(scene), "disc");
      return setText(
        "share-note",
        `A link holds up to ${maxLinkDiscs} discs of your own, and this one would need ${size}.`,
      );
    }
    field.value = new URL(`#${writeLink(scene, store.state)}`, location.href).href;
    field.hidden = false;
    field.select();
    const holds = scene.origin.rows ? "the files' names and points" : "the scene";
    try {
      await navigator.clipboard.writeText(field.value);
      setText("share-note", `Copied. The link itself holds ${holds}.`);
    } catch {
      setText("share-note", `Copy this link. It holds ${holds}.`);
    }
  });
}
