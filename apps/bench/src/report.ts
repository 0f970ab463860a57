/** The result of a call, with the median of its times in milliseconds. */
export interface Timed<T> {
  ms: number;
  result: T;
}

/** Runs `work` several times, collecting garbage before each, and keeps the median time. */
export async function timed<T>(work: () => T | Promise<T>, runs = 3): Promise<Timed<T>> {
  const times: number[] = [];
  let result: T | undefined;
  for (let run = 0; run < runs; run++) {
    result = undefined;
    globalThis.gc?.();
    const start = performance.now();
    result = await work();
    times.push(performance.now() - start);
  }
  return { ms: median(times), result: result as T };
}

/** A time with three significant digits. */
export function formatMs(ms: number): string {
  return ms < 999.5 ? `${Number(ms.toPrecision(3))} ms` : `${(ms / 1000).toPrecision(3)} s`;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median, and in brackets the least and the greatest. */
export function formatSpread(values: number[], format: (value: number) => string): string {
  if (values.length === 1) return format(values[0]);
  return `${format(median(values))} (${format(Math.min(...values))} to ${format(Math.max(...values))})`;
}

/** Prints a Markdown table's head and returns a function that prints one row. */
export function table(title: string, columns: string[]): (...cells: (string | number)[]) => void {
  const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
  return row;
}
