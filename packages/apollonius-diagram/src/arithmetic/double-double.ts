import { sumError } from "@discgeom/geom-primitives/internal";
import type { Arithmetic } from "./arithmetic";

const SPLITTER = 2 ** 27 + 1;
// With u = 2⁻⁵³, a product drops low × low (u²) and rounds two cross terms and two sums (7u²); 16u² covers it.
const PRODUCT_ERROR = 2 ** -102;
// Above this no partial product underflows. It also stands in for whatever an underflow loses.
const TINY = 2 ** -900;
const ACCURATE = 2 ** -50;
// The longest formula takes under 200 operations, so a ring of registers never overwrites a live one.
const REGISTERS = 512;

/**
 * Double-double numbers with an error bound, which stays 0 while no bit is lost. So this stage settles
 * near ties, and also true ties between inputs of few bits. A number is an offset into the registers.
 * Overflow turns into NaN.
 */
class DoubleDouble implements Arithmetic<number> {
  private readonly cells = new Float64Array(4 * REGISTERS);
  private last = 0;

  private store(a: number, b: number, error: number): number {
    const at = (this.last + 4) & (4 * REGISTERS - 1);
    const high = a + b;
    this.cells[at] = high;
    this.cells[at + 1] = sumError(a, b, high);
    this.cells[at + 2] = error;
    this.last = at;
    return at;
  }

  of(value: number): number {
    return this.store(value, 0, 0);
  }

  difference(a: number, b: number): number {
    return this.store(a, -b, 0);
  }

  add(a: number, b: number): number {
    return this.combine(a, b, 1);
  }

  sub(a: number, b: number): number {
    return this.combine(a, b, -1);
  }

  private combine(a: number, b: number, sign: number): number {
    const { cells } = this;
    const bHigh = sign * cells[b];
    const bLow = sign * cells[b + 1];
    const high = cells[a] + bHigh;
    const carry = sumError(cells[a], bHigh, high);
    const lows = cells[a + 1] + bLow;
    const low = carry + lows;
    const lost = Math.abs(sumError(cells[a + 1], bLow, lows)) + Math.abs(sumError(carry, lows, low));
    return this.store(high, low, cells[a + 2] + cells[b + 2] + lost);
  }

  mul(a: number, b: number): number {
    const { cells } = this;
    const x = cells[a];
    const y = cells[b];
    const xError = cells[a + 2];
    const yError = cells[b + 2];
    if (x === 0 && xError === 0) return a;
    if (y === 0 && yError === 0) return b;
    const high = x * y;
    // Dekker's product.
    const xTop = SPLITTER * x - (SPLITTER * x - x);
    const yTop = SPLITTER * y - (SPLITTER * y - y);
    const xRest = x - xTop;
    const yRest = y - yTop;
    const low = xRest * yRest - (high - xTop * yTop - xRest * yTop - xTop * yRest);
    const size = Math.abs(high);
    if (cells[a + 1] === 0 && cells[b + 1] === 0 && xError + yError === 0 && size > TINY) {
      return this.store(high, low, 0);
    }
    const error = xError * (Math.abs(y) + yError) + yError * Math.abs(x) + PRODUCT_ERROR * size + TINY;
    return this.store(high, low + (x * cells[b + 1] + cells[a + 1] * y), error);
  }

  sign(a: number): number {
    const value = this.cells[a];
    // Doubled, because the bound is itself rounded and leaves out the low parts.
    const error = 2 * this.cells[a + 2];
    return value > error ? 1 : value < -error ? -1 : value === 0 && error === 0 ? 0 : Number.NaN;
  }

  root(a: number): number {
    return this.of(Math.sqrt(this.rounded(a)));
  }

  quotient(a: number, b: number): number {
    return this.rounded(a) / this.rounded(b);
  }

  private rounded(a: number): number {
    const size = Math.abs(this.cells[a]);
    return this.cells[a + 2] <= ACCURATE * size && size < Infinity ? this.cells[a] : Number.NaN;
  }
}

export const doubleDouble: Arithmetic<number> = /* @__PURE__ */ new DoubleDouble();
