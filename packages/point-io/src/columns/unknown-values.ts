import type { Reading } from "../reading";
import { counted, quote } from "../wording";
import type { Choice, Loaded, LoadedPoints } from "./table";

/** Whether a negative number is one that devices and catalogs write for "unknown": −1, or all nines. */
const isPlaceholder = (value: number): boolean => value === -1 || /^-9+(\.9+)?$/.test(String(value));

/** Whether the radii are estimates of error. In a plain `radius`, 0 is a size and −1 is a fault. */
const isEstimate = ({ r }: Choice): boolean =>
  r?.role !== undefined && !/^(r|radius)$/.test(r.leaf ?? r.stem);

/** Turns placeholders among the radii into missing values. */
export function blankPlaceholders({ values, secondError }: LoadedPoints, choice: Choice): void {
  for (const r of [isEstimate(choice) ? values[2] : undefined, secondError]) {
    if (!r) continue;
    for (let i = 0; i < r.length; i++) if (r[i] < 0 && isPlaceholder(r[i])) r[i] = NaN;
  }
}

/** Exports have a column for the error of z even where nothing fills it. That is no gap in single rows. */
export function dropBlankSecondError(loaded: LoadedPoints, choice: Choice, reading: Reading): void {
  if (!choice.z || !loaded.secondError?.every(Number.isNaN)) return;
  reading.warn(
    `${quote(choice.secondError?.name)} is blank in every row, so the radius is ${quote(choice.r?.name)} alone`,
  );
  [loaded.secondError, choice.secondError] = [undefined, undefined];
}

/**
 * No place on Earth is measured without error, so an estimate of 0 usually means that there is none. It counts as
 * missing if an option says what to do with such rows, and is otherwise kept. Both come with a warning.
 */
export function checkZeroRadii({ values: [x, , r], rows }: Loaded, choice: Choice, reading: Reading): void {
  const { missingRadius } = reading.options;
  if (!isEstimate(choice) || Number.parseFloat(String(missingRadius)) === 0) return;
  let [count, row] = [0, 0];
  for (let i = 0; i < r.length; i++) {
    if (r[i] !== 0 || Number.isNaN(x[i])) continue;
    if (count++ === 0) row = rows[i];
    if (missingRadius !== undefined) r[i] = NaN;
  }
  if (count === 0) return;
  const flag = reading.label("missingRadius");
  const outcome =
    missingRadius === undefined
      ? `they are read as precise, unless ${flag} gives a length for them, or skip`
      : `${flag} is applied to them`;
  reading.warn(
    `${quote(choice.r?.name)} is 0, which usually means unknown, in ${counted(count, "row")}; ${outcome}`,
    row,
  );
}

/** The same for a position of 0° N, 0° E, in the exports that are known to have such rows. */
export function checkZeroPositions(
  { values: [x, y, r], rows }: Loaded,
  { known }: Choice,
  reading: Reading,
): void {
  if (!known.sure.some(({ zeroPosition }) => zeroPosition)) return;
  const skips = reading.options.missingPosition !== undefined;
  let [count, row] = [0, 0];
  for (let i = 0; i < x.length; i++) {
    if (x[i] !== 0 || y[i] !== 0) continue;
    if (reading.options.missingRadius === "skip" && Number.isNaN(r?.[i])) continue;
    if (count++ === 0) row = rows[i];
    if (skips) x[i] = NaN;
  }
  if (count === 0) return;
  const flag = reading.label("missingPosition");
  const outcome = skips ? `${flag} is applied to them` : `to leave them out, give skip with ${flag}`;
  reading.warn(
    `the position is 0, 0, which usually means unknown, in ${counted(count, "row")}; ${outcome}`,
    row,
  );
}
