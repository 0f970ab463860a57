import { checkCount } from "../columns/table";
import type { Reading } from "../reading";
import { quote } from "../wording";

/** A type of number: its size in bytes, and the method of `DataView` that reads it. */
type Scalar = readonly [
  size: number,
  getter: `get${"Int8" | "Uint8" | "Int16" | "Uint16" | "Int32" | "Uint32" | "Float32" | "Float64"}`,
];

interface Property {
  name: string;
  type: Scalar;
  /** For a list, the type of the count that goes before its items. */
  countType?: Scalar;
}

export interface Element {
  name: string;
  count: number;
  properties: Property[];
}

export interface PlyHeader {
  encoding: "ascii" | "binary_little_endian" | "binary_big_endian";
  elements: Element[];
}

const scalars: readonly [names: RegExp, type: Scalar][] = [
  [/^(char|int8)$/, [1, "getInt8"]],
  [/^(uchar|uint8)$/, [1, "getUint8"]],
  [/^(short|int16)$/, [2, "getInt16"]],
  [/^(ushort|uint16)$/, [2, "getUint16"]],
  [/^(int|int32)$/, [4, "getInt32"]],
  [/^(uint|uint32)$/, [4, "getUint32"]],
  [/^(float|float32)$/, [4, "getFloat32"]],
  [/^(double|float64)$/, [8, "getFloat64"]],
];

const scalarNamed = (name: string): Scalar | undefined => scalars.find(([names]) => names.test(name))?.[1];

function propertyOf(words: string[]): Property | undefined {
  const isList = words[0] === "list";
  const [type, countType] = isList ? [scalarNamed(words[2]), scalarNamed(words[1])] : [scalarNamed(words[0])];
  const name = words.slice(isList ? 3 : 1).join(" ");
  return type && name !== "" && (countType || !isList) ? { name, type, countType } : undefined;
}

/** Parses the text from `ply` up to `end_header`. */
export function parsePlyHeader(text: string, reading: Reading): PlyHeader {
  const elements: Element[] = [];
  let encoding: string | undefined;
  for (const [k, line] of text.split("\n").entries()) {
    const [keyword, ...words] = line.trim().split(/\s+/);
    const property = keyword === "property" ? propertyOf(words) : undefined;
    if (k === 0 || /^(|comment|obj_info)$/.test(keyword)) continue;
    if (keyword === "format" && /^(ascii|binary_(little|big)_endian)$/.test(words[0])) encoding = words[0];
    else if (keyword === "element" && /^\d{1,15}$/.test(words[1])) {
      elements.push({ name: words[0], count: Number(words[1]), properties: [] });
    } else if (property && elements.length > 0) {
      checkCount(elements[elements.length - 1].properties.push(property), "columns", reading);
    } else
      throw reading.error("MALFORMED", `${quote(line)} is no line of a PLY header`, {
        row: k + 1,
        value: line,
      });
  }
  if (!encoding) throw reading.error("MALFORMED", "the PLY header has no format line");
  return { encoding: encoding as PlyHeader["encoding"], elements };
}
