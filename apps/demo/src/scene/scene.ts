import { type Ball, type Balls, ballAt } from "@discgeom/plot/internal";
import type { PointFile } from "@discgeom/point-io";

export type Side = "p" | "q";
export const sides: readonly Side[] = ["p", "q"];

export const directions = ["pq", "qp", "both"] as const;
export type Direction = (typeof directions)[number];

export type Sets = Record<Side, Balls>;
export type Space = "plane" | "wgs84" | "sphere" | "3d";

/** How a file numbers its points. */
export interface Rows {
  /** Such as `line`. */
  kind: string;
  numbers: Uint32Array;
}

/** How a set differs from that of its origin. Indices are those in the origin, ascending. Added discs come last. */
export interface Edits {
  removed: number[];
  changed: number[];
  added: number;
}

/** Where a scene came from. Edits share it, so its identity tells an edit from a different scene. */
export interface Origin {
  /** A preset's id, `link` or `files`. */
  id: string;
  about: string;
  unit: string;
  labels: Record<Side, string>;
  /** The solver's option of this name. Default: the plane. */
  space?: Space;
  /** In `3d`, whether the coordinates are Earth-centered, so that no axis points up. */
  earthCentered?: boolean;
  /** The discs before any edit. A link to edited discs does not have them. */
  sets?: Sets;
  /** Present for data from files, also by way of a link. Such data is read-only at first. */
  rows?: Record<Side, Rows>;
  files?: Record<Side, PointFile>;
  /** The confidence that was asked for, in percent. */
  confidence?: number;
  /** The sets whose radii were scaled to it. */
  scaled?: Side[];
  /** How the files were brought together. From a link, also how each was read. */
  notes?: string[];
  /** What may make the result misleading. */
  warnings?: string[];
}

/** Everything that decides the answer. Never changed in place. */
export interface Scene extends Sets {
  direction: Direction;
  /** Below 100. Without it, every point counts. */
  percentile?: number;
  origin: Origin;
  /** For each set that has been edited. */
  edits?: Partial<Record<Side, Edits>>;
}

export interface DiscRef {
  side: Side;
  index: number;
}

export function discAt(sets: Sets, { side, index }: DiscRef): Ball {
  return ballAt(sets[side], index);
}

export function isPlanar({ origin }: Scene): boolean {
  return (origin.space ?? "plane") === "plane";
}

export function discCount(sets: Sets): number {
  return sets.p.x.length + sets.q.x.length;
}

/** The set measured from, and the set measured to. An undirected scene gives its first half. */
export function roles(direction: Direction): [from: Side, to: Side] {
  return direction === "qp" ? ["q", "p"] : ["p", "q"];
}

/** The layers other than the core reason about every point, in the plane. */
export function hasLayers(scene: Scene): boolean {
  return isPlanar(scene) && scene.percentile === undefined;
}
