import type { DiscGeomError } from "@discgeom/geom-primitives";
import type { Reading } from "./reading";
import { type Chunks, checkSize, smallChunks, streamChunks } from "./text/bytes";
import type { Source } from "./types";
import { quote } from "./wording";

// Sources are told by their shape, since those of another realm or of a polyfill fail `instanceof`.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === "function";

const isResponse = (source: unknown): source is Response =>
  hasMethod(source, "arrayBuffer") && typeof (source as Response).status === "number";

/** The error for a source of none of the kinds that are read. */
export function unreadable(source: unknown, reading: Reading): DiscGeomError {
  const tag = tagOf(source);
  const isInstance = Object(source) === source && tag !== "Object";
  const found = isInstance
    ? `of type ${tag}${tag === "Promise" ? ", which needs an await" : ""}`
    : quote(source);
  const accepted =
    "text, bytes, a Blob, a stream, a Response, a GeoJSON object, an array of rows, or columns such as { x: [], y: [] }";
  return reading.error("INVALID_INPUT", `the source is ${found}; expected ${accepted}`);
}

/** What messages call a source: a file's name, or the end of a response's path, without a query and its secrets. */
export function sourceName(source: Source): string {
  if (isResponse(source)) return /([^/]*)$/.exec((source.url ?? "").split(/[?#]/)[0])?.[1] || "response";
  const name = isData(source) ? undefined : (source as { name?: unknown } | null)?.name;
  return typeof name === "string" && typeof source === "object" ? name : "input";
}

/** Whether a source is an array or an object that holds the points themselves, not the content of a file. */
export function isData(source: unknown): source is object {
  const isContent = ["getReader", "stream", "arrayBuffer", Symbol.asyncIterator].some((key) =>
    hasMethod(source, key),
  );
  return Array.isArray(source) || (tagOf(source) === "Object" && !isContent);
}

type Parts = Iterable<unknown> | AsyncIterable<unknown>;

function responseParts(response: Response, reading: Reading): Parts {
  const { ok, status, statusText, bodyUsed, body } = response;
  if (!ok) {
    const message = `the request failed with status ${status}${statusText ? ` ${quote(statusText)}` : ""}`;
    throw reading.error("INVALID_INPUT", message, { value: status });
  }
  if (bodyUsed || body?.locked) {
    throw reading.error(
      "INVALID_INPUT",
      "the response has been read already; to read it twice, clone it first",
    );
  }
  return body ? partsOf(body, reading) : [];
}

function partsOf(source: unknown, reading: Reading): Parts {
  if (typeof source === "string") return [new TextEncoder().encode(source)];
  // An array of floats holds numbers, not the bytes of a file.
  if (ArrayBuffer.isView(source) && !tagOf(source).startsWith("Float")) return [source];
  if (tagOf(source) === "ArrayBuffer") return [new Uint8Array(source as ArrayBuffer)];
  if (isResponse(source)) return responseParts(source, reading);
  reading.size = Number((source as Partial<Blob> | null | undefined)?.size);
  checkSize(reading.size, reading);
  if (hasMethod(source, "getReader")) return streamChunks(source as ReadableStream<Uint8Array>);
  if (hasMethod(source, Symbol.asyncIterator)) return source as AsyncIterable<unknown>;
  if (hasMethod(source, "stream")) return streamChunks((source as Blob).stream());
  throw unreadable(source, reading);
}

/** The bytes of a source as they are stored. Ending this generator releases the source. */
export function sourceBytes(source: Source, reading: Reading): Chunks<Uint8Array> {
  return smallChunks(partsOf(source, reading), reading);
}
