// Set-up steps that run side by side, and stop as one.

/** A step's programs have process groups of their own, which the terminal's signals do not reach. */
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/**
 * Runs steps at once. When one fails, the signal tells the others to stop, and its error is thrown once they all have.
 * Ctrl-C stops them in the same way, and then ends this process.
 * @param {((signal: AbortSignal) => Promise<unknown>)[]} steps
 */
export async function together(steps) {
  const stop = new AbortController();
  /** @type {string | undefined} */
  let interruptedBy;
  /** @param {string} name */
  const interrupt = (name) => {
    interruptedBy = name;
    stop.abort(new Error(`interrupted by ${name}`));
  };

  for (const name of INTERRUPTS) process.on(name, interrupt);
  await Promise.all(
    steps.map(async (step) => {
      try {
        await step(stop.signal);
      } catch (error) {
        // A signal keeps the first reason that it is given.
        stop.abort(error);
      }
    }),
  );
  for (const name of INTERRUPTS) process.off(name, interrupt);

  if (interruptedBy) process.kill(process.pid, interruptedBy);
  stop.signal.throwIfAborted();
}
