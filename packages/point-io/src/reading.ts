import { DiscGeomError } from "@discgeom/geom-primitives";
import { checkOptions, type OptionRule, optionRules } from "@discgeom/geom-primitives/internal";
import { listProblems } from "./problems";
import type { InputErrorDetails, InputProblem, ReadOptions } from "./types";
import { angleUnits, knownUnit, lengthUnits, percentage, splitLength } from "./units";
import { quote } from "./wording";

const isLength = (value: unknown): boolean => splitLength(value) !== undefined;
const unitOf = (value: unknown): string | undefined =>
  typeof value === "string" ? knownUnit(value) : undefined;

const isNameOrNumber = (value: unknown): boolean =>
  typeof value === "string" ? value !== "" : Number.isInteger(value) && Number(value) > 0;
const column: OptionRule = ["a column's name, or its number from 1", isNameOrNumber];
const unit: OptionRule = [
  `one of ${[...lengthUnits, "px", ...angleUnits].join(", ")}`,
  (value) => unitOf(value) !== undefined,
];

const rules: Record<keyof ReadOptions, OptionRule> = {
  name: optionRules.text,
  x: column,
  y: column,
  z: column,
  r: column,
  table: ["a table's name, or its number from 1", isNameOrNumber],
  "3d": optionRules.boolean,
  sky: optionRules.boolean,
  radiusIs: [
    '"bound", "sigma" or a percentage such as 68%',
    (value) => value === "bound" || value === "sigma" || (/%$/.test(String(value)) && percentage(value) > 0),
  ],
  confidence: ["a percentage above 0 and below 100, such as 95", (value) => percentage(value) > 0],
  unit,
  radiusUnit: unit,
  zUnit: unit,
  radius: ["a length of at least 0, such as 5 or 2km", isLength],
  missingRadius: ['"skip" or a length of at least 0, such as 5 or 2km', (v) => v === "skip" || isLength(v)],
  missingPosition: ['"skip"', (value) => value === "skip"],
  radiusScale: ["a finite number of at least 0", (value) => Number.isFinite(value) && Number(value) >= 0],
  metersPerHdop: ["a finite number above 0", (value) => Number.isFinite(value) && Number(value) > 0],
  delimiter: [
    "one character that is not a quote, a digit or a line break",
    (value) => typeof value === "string" && /^[^"\d\r\n\ufeff]$/.test(value),
  ],
  decimal: ['"." or ","', (value) => value === "." || value === ","],
  header: optionRules.boolean,
  encoding: ["the name of an encoding, such as windows-1251", isEncoding],
  optionLabel: optionRules.callback,
};

function isEncoding(value: unknown): boolean {
  try {
    return typeof value === "string" && new TextDecoder(value).encoding !== "";
  } catch {
    return false;
  }
}

/** One file being read: its checked options, and what there is to say about it. */
export class Reading {
  readonly name: string;
  readonly options: ReadOptions;
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  rowKind: "line" | "item" | "feature" = "line";
  /** The file of an archive, or the sheet of a workbook, that is being read. */
  part?: string;
  /** The bytes of the source, if it says so before it is read. Else NaN. */
  size: number = Number.NaN;
  private readonly problems: InputProblem[] = [];

  constructor(options: ReadOptions, defaultName: string) {
    this.options = options;
    try {
      checkOptions(options, rules);
    } catch (error) {
      throw this.relabel(error as DiscGeomError);
    }
    this.name = options.name ?? defaultName;
    const rival = (["r", "metersPerHdop"] as const).find((option) => options[option] !== undefined);
    if (options.radius !== undefined && rival) {
      const message = `${this.label("radius")} and ${this.label(rival)} both set the radii; give one of them`;
      throw this.error("INVALID_OPTION", message, { option: "radius" });
    }
  }

  /** Whether a third coordinate is wanted. */
  get spatial(): boolean {
    return this.options["3d"] === true || this.options.z !== undefined;
  }

  label(option: keyof ReadOptions): string {
    return this.options.optionLabel?.(option) ?? `option ${option}`;
  }

  /** An error whose message begins with the file, and the row and column if `details` has them. */
  error(code: DiscGeomError["code"], message: string, details: InputErrorDetails = {}): DiscGeomError {
    const located: InputErrorDetails = { file: this.name, ...details };
    return new DiscGeomError(code, `${this.place(details.row, details.column)}: ${message}`, located);
  }

  /** Notes a fault that the options in `remedies` would settle. Reading goes on, so that one error can list them all. */
  defer(
    code: DiscGeomError["code"],
    message: string,
    details: InputErrorDetails,
    remedies: Partial<Record<keyof ReadOptions, string>>,
  ): void {
    const error = this.error(code, message, details);
    const spelled = Object.entries(remedies).map(
      ([key, value]) => `${this.label(key as keyof ReadOptions)} ${value}`,
    );
    this.problems.push({ ...error.details, code, message: error.message, remedies: spelled });
  }

  get hasProblems(): boolean {
    return this.problems.length > 0;
  }

  /** The one error for all the faults that were deferred. */
  failure(): DiscGeomError {
    return listProblems(this.problems);
  }

  warn(message: string, row?: number): void {
    this.warnings.push(`${this.place(row)}: ${message}`);
  }

  private place(row?: number, column?: string): string {
    const parts = this.part === undefined ? [this.name] : [this.name, quote(this.part)];
    if (row !== undefined) parts.push(`${this.rowKind} ${row}`);
    if (column !== undefined) parts.push(/^column \d+$/.test(column) ? column : `column ${quote(column)}`);
    return parts.join(", ");
  }

  private relabel(error: DiscGeomError): DiscGeomError {
    const option = error.details.field as keyof ReadOptions | undefined;
    if (error.code !== "INVALID_OPTION" || !option || typeof this.options.optionLabel !== "function") {
      return error;
    }
    const message = `${this.label(option)} is ${quote(error.details.value)}, expected ${rules[option][0]}`;
    const details: InputErrorDetails = { ...error.details, option };
    return new DiscGeomError(error.code, message, details);
  }
}
