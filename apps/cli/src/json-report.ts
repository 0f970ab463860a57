import { LongList } from "@discgeom/compare/internal";
import { printable } from "./terminal";

/** Ten million points do not fit in one string, so a long list is written this many items at a time. */
const SLICE: number = 4096;

/** JSON with a line for each member of an object that holds more than plain values. */
function* serialize(value: unknown, indent: string): Generator<string> {
  const isObject = (item: unknown): item is object => typeof item === "object" && item !== null;
  if (value instanceof LongList) {
    yield "[";
    for (let i = 0; i < value.length; i += SLICE) {
      yield (i > 0 ? "," : "") + JSON.stringify(value.slice(i, i + SLICE)).slice(1, -1);
    }
    yield "]";
  } else if (isObject(value) && !Array.isArray(value) && Object.values(value).some(isObject)) {
    let separator = "{";
    for (const [key, member] of Object.entries(value)) {
      if (member === undefined) continue;
      yield `${separator}\n${indent}  "${key}": `;
      yield* serialize(member, `${indent}  `);
      separator = ",";
    }
    yield `\n${indent}}`;
  } else yield printable(JSON.stringify(value));
}

export function* jsonReport(report: object): Generator<string> {
  yield* serialize(report, "");
  yield "\n";
}
