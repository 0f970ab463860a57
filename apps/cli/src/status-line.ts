import { printable } from "./terminal";

/** A quick answer shows no progress at all. */
const QUIET_MS: number = 300;
const REFRESH_MS: number = 200;

/** Two columns for each character beyond Latin scripts, which is enough for any. */
const widthOf = (characters: string[]): number =>
  characters.reduce((width, character) => width + (character < "\u1100" ? 1 : 2), 0);

/** Cuts the middle out of a line that would wrap, since its end has the figures. */
function fitted(line: string, columns: number): string {
  const characters = [...line];
  while (characters.length > 2 && widthOf(characters) >= columns)
    characters.splice(Math.min(columns >> 2, characters.length - 2), 2, "…");
  return characters.join("");
}

/** One line on standard error, if that is a terminal, that says what the command is doing. */
export class StatusLine {
  readonly isLive: boolean = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  private readonly startedAt: number = performance.now();
  private describe: () => string = () => "";
  private drawnAt = -Infinity;
  private isShown = false;

  /** Shows a text while `work` runs, and then clears the line. A function is asked for the text at each refresh. */
  async during<T>(text: string | (() => string), work: () => T | Promise<T>): Promise<T> {
    if (!this.isLive) return work();
    this.describe = typeof text === "string" ? () => text : text;
    const timer = setInterval(() => this.refresh(), REFRESH_MS / 2);
    this.refreshNow();
    try {
      return await work();
    } finally {
      clearInterval(timer);
      this.describe = () => "";
      if (this.isShown) process.stderr.write("\r\x1b[K");
      this.isShown = false;
    }
  }

  /** For work that keeps timers from running. It draws no more often than they would. */
  refresh(): void {
    if (performance.now() - this.drawnAt >= REFRESH_MS) this.refreshNow();
  }

  refreshNow(): void {
    if (performance.now() - this.startedAt >= QUIET_MS) this.draw();
  }

  /** Draws even in the quiet time at the start. An empty text leaves the line alone. */
  draw(): void {
    const text = this.describe();
    if (text === "") return;
    process.stderr.write(`\r${fitted(printable(text), process.stderr.columns || 80)}\x1b[K`);
    this.drawnAt = performance.now();
    this.isShown = true;
  }
}
