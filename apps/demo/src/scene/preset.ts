import type { DiscsLike } from "@discgeom/geom-primitives";
import type { Direction, Side } from "./scene";

/** A scene that comes with the page. Links name it by `id`, so its discs must never change: give new ones a new id. */
export interface Preset {
  id: string;
  title: string;
  about: string;
  unit?: string;
  labels?: Record<Side, string>;
  direction?: Direction;
  discs: () => Record<Side, DiscsLike>;
}
