import type { Vocabulary } from "@discgeom/compare/internal";

export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Messages name the options of `compare` as flags. */
export const flagNames: Vocabulary = {
  option: (name, side) => `--${side ? `${side}-` : ""}${kebabCase(name)}`,
  method: (method) => `--method ${kebabCase(method)}`,
};
