import type { CompareOptions } from "@discgeom/compare";
import type { Frame, Progress } from "@discgeom/compare/internal";
import { printable } from "./terminal";
import { formatBounds } from "./text-report";

/** A quick answer shows no progress at all. */
const REFRESH_MS: number = 200;
/** A wrapper such as npm passes on the Ctrl-C that the terminal has already sent to both of us. */
const ECHO_MS: number = 500;

/** Runs a search that Ctrl-C ends early, showing its bounds if standard error is a terminal. */
export async function watchSearch<T>(
  frame: Frame,
  search: (options: Pick<CompareOptions, "stopSignal" | "onProgress">) => Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const stop = new AbortController();
  const interrupt = (): void => {
    stop.abort();
    // With no listener left, the next Ctrl-C ends the process even in the middle of a computation.
    setTimeout(() => process.off("SIGINT", interrupt), ECHO_MS).unref();
  };
  process.on("SIGINT", interrupt);

  let latest: Progress | undefined;
  let [startedAt, drawnAt] = [0, performance.now()];
  let shown = false;
  const draw = (): void => {
    const now = performance.now();
    if (!latest || now - drawnAt < REFRESH_MS / 2) return;
    const seconds = ((now - startedAt) / 1000).toFixed(1);
    const line = `minimum ${formatBounds(latest, frame)}, ${seconds} s (Ctrl-C: best so far)`;
    stderr.write(`\r${printable(line).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
    [drawnAt, shown] = [now, true];
  };
  const onProgress = (progress: Progress): void => {
    latest = progress;
    startedAt = performance.now() - progress.elapsedMs;
    if (shown) draw();
  };
  const live = stderr.isTTY && process.env.TERM !== "dumb";
  const timer = live ? setInterval(draw, REFRESH_MS) : undefined;
  try {
    return await search({ stopSignal: stop.signal, onProgress: live ? onProgress : undefined });
  } finally {
    clearInterval(timer);
    if (!stop.signal.aborted) process.off("SIGINT", interrupt);
    if (shown) stderr.write("\r\x1b[K");
  }
}
