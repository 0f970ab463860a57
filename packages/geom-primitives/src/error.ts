/** Where bad input was found. Only the parts that apply are present. */
export interface ErrorDetails {
  /** The name of the set, such as `P`. */
  set?: string;
  /** The position in that set, from 0. */
  index?: number;
  /** The positions of discs that break a precondition together, from 0. */
  indices?: number[];
  /** The field or option. */
  field?: string;
  /** The value that was refused. */
  value?: unknown;
  /** For `OUT_OF_RANGE`: the limit that the value broke. */
  limit?: number;
  /** For `INVALID_OPTION`: the option that `field` cannot be combined with. */
  conflict?: string;
  /** For `PRECONDITION`: what a method of the paper needed of the set. */
  precondition?: "precise" | "equalRadii" | "disjoint" | "belowThreshold";
}

/** The error thrown for bad input. */
export class DiscGeomError extends Error {
  override readonly name: string = "DiscGeomError";
  /** The kind of fault. Codes are stable, and a later release may add some; messages are not stable. */
  readonly code:
    | "INVALID_INPUT"
    | "EMPTY_SET"
    | "NOT_FINITE"
    | "NEGATIVE_RADIUS"
    | "LENGTH_MISMATCH"
    | "OUT_OF_RANGE"
    | "UNKNOWN_OPTION"
    | "INVALID_OPTION"
    | "PRECONDITION"
    | "TOO_LARGE"
    // The rest come from reading files.
    | "UNSUPPORTED_FORMAT"
    | "MALFORMED"
    | "MISSING_COLUMN"
    | "AMBIGUOUS_COLUMN"
    | "NOT_A_NUMBER"
    | "AMBIGUOUS_NUMBER"
    | "MISSING_POSITION"
    | "MISSING_RADIUS"
    | "UNIT_MISMATCH"
    | "TOO_WIDE";
  /** Where the fault is. */
  readonly details: ErrorDetails;

  constructor(code: DiscGeomError["code"], message: string, details?: ErrorDetails);
  /** @deprecated A code of your own is kept, but the type of `code` does not list it. */
  constructor(code: string, message: string, details?: ErrorDetails);
  constructor(code: string, message: string, details: ErrorDetails = {}) {
    super(message);
    this.code = code as DiscGeomError["code"];
    this.details = details;
  }
}

/** A short rendering of any value for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
