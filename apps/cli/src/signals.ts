// A listener for a signal runs only when the event loop does, and a long computation holds that up. With no listener,
// Ctrl-C ends the process at once, and the shell gives the code 130. So the command listens for as short as it can.

/** Lets the listeners hear of any signal that has arrived. Removing the last listener would drop it. */
export async function deliverSignals(): Promise<void> {
  // Signals are polled for between one round of these callbacks and the next.
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}

/** A wrapper such as npm passes on the Ctrl-C that the terminal has already sent to both of us. It does so within this time. */
const ECHO_MS: number = 100;

/** Runs `work`. The first Ctrl-C in that time calls `onInterrupt`, and the next ends the process. */
export async function catchingOneInterrupt<T>(onInterrupt: () => void, work: () => Promise<T>): Promise<T> {
  const listener = (): void => {
    onInterrupt();
    // A timer could be held up by the work, and until it fired the second Ctrl-C would be lost.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ECHO_MS);
    process.off("SIGINT", listener);
  };
  process.on("SIGINT", listener);
  try {
    return await work();
  } finally {
    await deliverSignals();
    process.off("SIGINT", listener);
  }
}
