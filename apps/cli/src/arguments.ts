import type { CompareOptions, ReadingOptions } from "@discgeom/compare";
import { isLength, methodNamed, methods, type Side } from "@discgeom/compare/internal";
import { lengthUnits } from "@discgeom/point-io";
import { angleUnits } from "@discgeom/point-io/internal";
import { Command, InvalidArgumentError, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { EarlyExit, exitCodes, UsageError } from "./failure";
import { flagNames, kebabCase } from "./flag-names";
import { printable } from "./terminal";

/** What the command line asks for. */
export interface Request {
  paths: Record<Side, string>;
  /** The flags that say what to compute. The others say where it goes. */
  options: CompareOptions;
  json: boolean;
  svg?: string;
  perPoint?: string;
}

function numberThat(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = /^inf(inity)?$/i.test(text) ? Infinity : /^[-+.\de]+$/i.test(text) ? Number(text) : NaN;
    if (!accepts(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return value;
  };
}

function toMethod(text: string): CompareOptions["method"] {
  const method = methodNamed(text);
  if (!method) throw new InvalidArgumentError(`Expected one of ${methods.map(kebabCase).join(", ")}.`);
  return method;
}

function toLength(text: string): string {
  if (!isLength(text)) throw new InvalidArgumentError("Expected a length of at least 0, such as 5 or 2km.");
  return text;
}

const toFactor = numberThat("a finite number of at least 0", (value) => value >= 0 && value < Infinity);
const toPercentile = numberThat("a number above 0 and at most 100", (value) => value > 0 && value <= 100);
const toDelimiter = (text: string): string =>
  /^(tab|\\t)$/.test(text) ? "\t" : text === "space" ? " " : text;

function toYesOrNo(text: string): boolean {
  if (text !== "yes" && text !== "no") throw new InvalidArgumentError("Expected yes or no.");
  return text === "yes";
}

type ReadingFlag = readonly [
  key: keyof ReadingOptions,
  /** Empty for a flag that takes none. */
  value: string,
  help: string,
  parse?: (text: string) => unknown,
];

const readingFlags: readonly ReadingFlag[] = [
  ["table", "name", "the file in an archive, sheet or JSON list, by name or by number from 1"],
  ["x", "column", "x, longitude or right ascension, by name or by number from 1"],
  ["y", "column", "y, latitude or declination"],
  ["z", "column", "the third coordinate, height or depth; implies --3d"],
  ["r", "column", "the radius"],
  ["3d", "", "read a third coordinate, and measure in three dimensions"],
  ["sky", "", "the coordinates are degrees on the sky"],
  ["unit", "unit", "of the coordinates; deg for longitude and latitude"],
  ["zUnit", "unit", "of the third coordinate"],
  ["radiusUnit", "unit", "of the radius column"],
  ["radius", "length", "one radius for all points; 0 for precise"],
  ["missingRadius", "length|skip", "for rows with no radius"],
  ["missingPosition", "skip", "leave out rows with no coordinates"],
  ["radiusIs", "bound|sigma|68%", "what a radius means; any percentage; known exports preset it"],
  ["confidence", "percent", "scale statistical radii so that all points are inside with this chance"],
  ["radiusScale", "k", "multiply every radius", toFactor],
  ["metersPerHdop", "m", "take radii from hdop", toFactor],
  ["delimiter", "character", "between fields; also tab or space", toDelimiter],
  ["decimal", "mark", "the decimal mark, . or ,"],
  ["header", "yes|no", "whether there is a row of names", toYesOrNo],
  ["encoding", "name", "such as windows-1251"],
];

const afterHelp: string = `
Files may be delimited text, xlsx, JSON, JSON Lines, GeoJSON, GPX, KML, KMZ or
PLY: plain, gzipped or in a zip archive.
A length is a number with an optional unit, such as 2km:
  ${lengthUnits.join(", ")}
  on the sky: ${angleUnits.join(", ")}
Longitude and latitude give meters along geodesics, anywhere on the Earth.
Right ascension and declination give degrees on the sky.

Examples:
  hausdorff route.gpx fixes.csv --svg range.svg
  hausdorff a.csv b.csv --q-r sigma --q-radius-is sigma --confidence 95
  hausdorff a.csv b.csv --percentile 95 --3d
  hausdorff a.csv b.csv --undirected --within 25m`;

function createCommand(): Command {
  const command = new Command("hausdorff")
    .description(
      "The least and greatest Hausdorff distance from one file of points to another, when each point may lie anywhere within its error radius.",
    )
    .argument("<p-file>", "the points to measure from, or - for standard input")
    .argument("<q-file>", "the points to measure to, or -")
    .version(manifest.version)
    .optionsGroup("Answers:")
    .option("--undirected", "the larger of the distances in both directions")
    .option(
      "--percentile <p>",
      "leave out the farthest points, keeping this percentage; 95 gives HD95",
      (text) => toPercentile(text.replace(/%$/, "")),
    )
    .option(
      "--outliers <k>",
      "leave out this many of the farthest points",
      numberThat("an integer of at least 0", (value) => Number.isSafeInteger(value) && value >= 0),
    )
    .option(
      "--within <length>",
      "print always, possibly, never or undecided; exit 0 only for always",
      toLength,
    )
    .option("--json", "print the result as JSON")
    .option("--placements", "with --json, add the best and worst placements")
    .option("--svg <file>", "draw the best and worst placements")
    .option("--per-point <file>", "write each row's least and greatest distance as CSV, or as .geojson")
    .optionsGroup("Search for the minimum:")
    .option(
      "--time-limit <s>",
      "seconds; 0 skips the search, inf waits (default 10)",
      numberThat("seconds, at least 0", (value) => value >= 0),
    )
    .option(
      "--tolerance <t>",
      "relative gap that counts as proven (default 1e-9; on the Earth 1e-6)",
      numberThat("a number from 0 to below 1", (value) => value >= 0 && value < 1),
    )
    .option("--seed <n>", "seed of the search (default 0)", numberThat("an integer", Number.isSafeInteger))
    .option("--method <name>", methods.map(kebabCase).join(", "), toMethod)
    .optionsGroup("Reading (each also as --p-… and --q-…, for one file):");
  for (const [key, value, help, parse] of readingFlags) {
    for (const side of [undefined, "p", "q"] as const) {
      const option = new Option(flagNames.option(key, side) + (value && ` <${value}>`), help).hideHelp(
        side !== undefined,
      );
      command.addOption(parse ? option.argParser(parse) : option);
    }
  }
  return command
    .addHelpText("after", afterHelp)
    .showHelpAfterError("hint: see hausdorff --help")
    .configureOutput({ outputError: (text, write) => write(text.split("\n").map(printable).join("\n")) })
    .exitOverride(({ exitCode }) => {
      throw new EarlyExit(exitCode === 0 ? exitCodes.success : exitCodes.badInput);
    });
}

interface Flags extends Record<string, unknown> {
  undirected?: boolean;
  percentile?: number;
  outliers?: number;
  json?: boolean;
  placements?: boolean;
  within?: string;
  svg?: string;
  perPoint?: string;
  timeLimit?: number;
  tolerance?: number;
  seed?: number;
  method?: CompareOptions["method"];
}

/** Commander gives a flag the next word whatever it is, so `--svg --json` would write a file named `--json`. */
function checkValuesGiven(command: Command, args: readonly string[]): void {
  for (let i = 0; i < args.length - 1 && args[i] !== "--"; i++) {
    const option = command.options.find(({ long }) => long === args[i]);
    if (!option?.required) continue;
    const value = args[++i];
    if (!value.startsWith("--") && value !== "-h" && value !== "-V") continue;
    const hint = `if that is the value, write ${option.long}=${value}`;
    throw new UsageError(`${option.flags} needs a value, but ${value} follows it`, hint);
  }
}

export function parseArguments(args: readonly string[]): Request {
  const command = createCommand();
  if (args.length === 0) command.help({ error: true });
  const respelled = args.map((arg) => arg.replace(/^(--(?:[pq]-)?)metres-per-hdop/, "$1meters-per-hdop"));
  checkValuesGiven(command, respelled);
  const flags = command.parse(respelled, { from: "user" }).opts<Flags>();
  const [p, q] = command.args;
  if (p === "-" && q === "-") throw new UsageError("only one of the two files can be standard input");
  if (flags.placements && !flags.json) throw new UsageError("--placements needs --json");
  if (flags.percentile !== undefined && flags.outliers !== undefined)
    throw new UsageError("--percentile and --outliers say the same thing in two ways; give one of them");
  const given = (prefix: string): ReadingOptions =>
    Object.fromEntries(
      readingFlags
        .map(([key]) => [key, flags[prefix ? prefix + key[0].toUpperCase() + key.slice(1) : key]])
        .filter(([, value]) => value !== undefined),
    );
  const oneSide = (side: Side, path: string): CompareOptions[Side] => ({
    ...given(side),
    name: path === "-" ? "standard input" : path,
  });
  const { undirected, percentile, outliers, within, placements, svg, perPoint } = flags;
  const { timeLimit, tolerance, seed, method } = flags;
  const reading = { ...given(""), p: oneSide("p", p), q: oneSide("q", q) };
  return {
    paths: { p, q },
    options: {
      undirected,
      percentile,
      outliers,
      within,
      placements,
      timeLimit,
      tolerance,
      seed,
      method,
      ...reading,
    },
    json: flags.json === true,
    svg,
    perPoint,
  };
}
