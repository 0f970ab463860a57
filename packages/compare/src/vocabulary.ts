import type { Method } from "@discgeom/solver";
import type { Side } from "./sides";

/** What the caller calls things, so that a message can name a flag, a control on a page, or an option. */
export interface Vocabulary {
  /** An option, for both sides or for one. */
  option(name: string, side?: Side): string;
  method(method: Method): string;
}

/** The words of a program that calls `compare`. */
export const optionNames: Vocabulary = {
  option: (name, side) => `option ${side ? `${side}.` : ""}${name}`,
  method: (method) => `method "${method}"`,
};
