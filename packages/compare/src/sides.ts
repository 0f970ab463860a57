/** P is measured from, and Q is measured to. */
export type Side = "p" | "q";

export const sides: readonly Side[] = ["p", "q"];

export const bySide = <T>(make: (side: Side) => T): Record<Side, T> => ({ p: make("p"), q: make("q") });
