// Reads decimal numbers out of a long text to the nearest double, with no string in between.
// Constants are written in place, since a bundler makes named ones variables, which the hot loops would load.
import { productError } from "@discgeom/geom-primitives/internal";

/** Those that are exact as doubles. */
const powersOfTen: Float64Array = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/**
 * The double nearest to (head · 10^tailDigits + tail) / 10^places, for a whole `head` of at most 15 digits. It is NaN
 * where doubles cannot tell: for a long tail, a large power of ten, or a value next to halfway between two doubles.
 */
function nearestDouble(head: number, tail: number, tailDigits: number, places: number): number {
  if (places > 22 || places < -22 || tailDigits > 15) return NaN;
  // One operation on exact operands is correctly rounded.
  if (places < 0) return tailDigits === 0 ? head * powersOfTen[-places] : NaN;
  const divisor = powersOfTen[places];
  if (tailDigits === 0) return head / divisor;
  // The digits are exactly high + low, and high is exactly quotient · divisor + remainder.
  const high = head * powersOfTen[tailDigits];
  const low = productError(head, powersOfTen[tailDigits]) + tail;
  const quotient = high / divisor;
  const remainder = high - quotient * divisor - productError(quotient, divisor);
  // The correction is rounded twice, which moves it by far less than the margin.
  const correction = (remainder + low) / divisor;
  const margin = 2 ** -40 * correction;
  const value = quotient + (correction - margin);
  return value === quotient + (correction + margin) ? value : NaN;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The value of four characters, the first in the lowest byte, or −1 unless all are digits. */
function fourDigits(characters: number): number {
  const digits = characters ^ 0x30303030;
  if ((digits | (digits + 0x06060606)) & 0xf0f0f0f0) return -1;
  const pairs = (10 * (digits & 0x00ff00ff) + ((digits >> 8) & 0x00ff00ff)) | 0;
  return 100 * (pairs & 0xff) + (pairs >> 16);
}

export class DecimalScanner {
  /** A byte for each UTF-16 unit of the text, which is 128 or more beyond ASCII. */
  codes: Uint8Array = new Uint8Array(0);
  length = 0;
  private view: DataView = new DataView(this.codes.buffer);
  private readonly encoder: TextEncoder = new TextEncoder();

  /** Starts on a text that ends in a line feed. */
  load(text: string): void {
    this.length = text.length;
    // Four characters are read at once, even at the end.
    if (this.codes.length < text.length + 3) {
      this.codes = new Uint8Array(2 * text.length + 3);
      this.view = new DataView(this.codes.buffer);
    }
    const { codes } = this;
    if (this.encoder.encodeInto(text, codes.subarray(0, text.length)).read === text.length) return;
    for (let at = 0; at < text.length; at++) codes[at] = Math.min(text.charCodeAt(at), 255);
  }

  /**
   * Reads a number such as `-12.5` or `1.25e+01` into `values[slot]`, and returns where it ends. It returns −1 for any
   * other spelling, and for the few numbers that it cannot round. `mark` is the code of the decimal mark.
   */
  scan(start: number, mark: number, values: Float64Array, slot: number): number {
    const { codes, view } = this;
    const minus = 45;
    const plus = 43;
    let at = codes[start] === minus ? start + 1 : start;
    if (!isDigit(codes[at])) return -1;

    // The head takes digits for as long as it stays exact, and the tail takes the rest.
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let markAt = -1;
    for (;;) {
      for (
        let four = fourDigits(view.getInt32(at, true));
        four >= 0;
        four = fourDigits(view.getInt32(at, true))
      ) {
        if (head < 1e11) head = 1e4 * head + four;
        else {
          tail = 1e4 * tail + four;
          tailDigits += 4;
        }
        at += 4;
      }
      for (let code = codes[at]; isDigit(code); code = codes[++at]) {
        if (head < 1e14 && tailDigits === 0) head = 10 * head + (code - 48);
        else {
          tail = 10 * tail + (code - 48);
          tailDigits++;
        }
      }
      if (codes[at] !== mark || markAt >= 0) break;
      markAt = at++;
      if (!isDigit(codes[at])) return -1;
    }
    let places = markAt < 0 ? 0 : at - markAt - 1;

    // e or E
    if (codes[at] === 101 || codes[at] === 69) {
      const sign = codes[++at];
      if (sign === minus || sign === plus) at++;
      if (!isDigit(codes[at])) return -1;
      let exponent = 0;
      for (; isDigit(codes[at]); at++) exponent = 10 * exponent + (codes[at] - 48);
      places += sign === minus ? exponent : -exponent;
    }
    const value = nearestDouble(head, tail, tailDigits, places);
    values[slot] = codes[start] === minus ? -value : value;
    // Elsewhere a text of some hundreds of digits is no number, even if they are zeros.
    return Number.isNaN(value) || at - start > 60 ? -1 : at;
  }
}
