import { DiscGeomError, type PointFile, type ReadOptions, readPoints, type Source } from "@discgeom/point-io";
import { readingOptionsIn } from "./options";
import type { Side } from "./sides";
import type { CompareOptions } from "./types";
import type { Vocabulary } from "./vocabulary";

/** The reader names a file or a response itself. It would call any other two sources by one name. */
function defaultName(source: Source, side: Side): string | undefined {
  const holder = Object(source);
  const isContent = "arrayBuffer" in holder || Symbol.asyncIterator in holder;
  if (isContent && (holder.name || holder.url)) return undefined;
  // A file stream of Node has a path.
  return isContent && typeof holder.path === "string" ? holder.path : side.toUpperCase();
}

/** An option for one side overrides those for both that say the same thing in another way. */
function optionsFor(side: Side, options: CompareOptions, vocabulary: Vocabulary): ReadOptions {
  const own = readingOptionsIn(options[side]);
  const merged = { ...readingOptionsIn(options), ...own };
  // A third coordinate in one source is of no use without one in the other.
  if (options.p?.z !== undefined || options.q?.z !== undefined) merged["3d"] ??= true;
  if (own.radius !== undefined) [merged.r, merged.metersPerHdop] = [own.r, own.metersPerHdop];
  if (own.r !== undefined || own.metersPerHdop !== undefined) merged.radius = own.radius;
  return { ...merged, optionLabel: (option) => vocabulary.option(option, option in own ? side : undefined) };
}

const looksLikePath = (source: Source): boolean =>
  typeof source === "string" && /^(https?:\S{1,999}|.{1,999}\.[a-z]{2,8})$/i.test(source);

/** Reads one of the two sources. Its errors say which in `details.set`. */
export async function readSide(
  source: Source,
  side: Side,
  options: CompareOptions,
  vocabulary: Vocabulary,
): Promise<PointFile> {
  const name = options[side]?.name ?? defaultName(source, side);
  try {
    return await readPoints(source, { ...optionsFor(side, options, vocabulary), name });
  } catch (error) {
    if (!(error instanceof DiscGeomError)) throw error;
    const set = side.toUpperCase();
    if (looksLikePath(source)) {
      const remedy = "a string is content, never a path, so pass createReadStream(path) or await fetch(url)";
      const message = `${name}: the source is ${JSON.stringify(source)}; ${remedy}`;
      throw new DiscGeomError("INVALID_INPUT", message, { set, value: source });
    }
    error.details.set = set;
    throw error;
  }
}
