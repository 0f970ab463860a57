import { type Disc, selectDiscs } from "@discgeom/geom-primitives";
import { type Ball, type Balls, ballAt } from "@discgeom/plot/internal";

export type Side = "p" | "q";
export const sides: readonly Side[] = ["p", "q"];

export const directions = ["pq", "qp", "both"] as const;
export type Direction = (typeof directions)[number];

export type Sets = Record<Side, Balls>;
export type Space = "plane" | "wgs84" | "sphere" | "3d";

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
}

/** Everything that decides the answer. Never changed in place. */
export interface Scene extends Sets {
  direction: Direction;
  origin: Origin;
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

export function discName({ side, index }: DiscRef): string {
  return `${side.toUpperCase()}[${index}]`;
}

export function discCount(sets: Sets): number {
  return sets.p.x.length + sets.q.x.length;
}

/** The set measured from, and the set measured to. An undirected scene gives its first half. */
export function roles(direction: Direction): [from: Side, to: Side] {
  return direction === "qp" ? ["q", "p"] : ["p", "q"];
}

/** Replaces a disc, or adds one when the index is the set's size. */
export function withDisc(scene: Scene, { side, index }: DiscRef, disc: Disc): Scene {
  const column = (field: keyof Disc): Float64Array => {
    const values = new Float64Array(Math.max(scene[side].x.length, index + 1));
    values.set(scene[side][field]);
    values[index] = disc[field];
    return values;
  };
  return { ...scene, [side]: { x: column("x"), y: column("y"), r: column("r") } };
}

export function withoutDisc(scene: Scene, { side, index }: DiscRef): Scene {
  const kept = new Int32Array(scene[side].x.length - 1).map((_: number, i: number) =>
    i < index ? i : i + 1,
  );
  return { ...scene, [side]: selectDiscs(scene[side], kept) };
}
