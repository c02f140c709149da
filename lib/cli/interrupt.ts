import { constants } from "node:os";

export class Interrupted extends Error {
  readonly exitStatus: number;

  constructor(signal: NodeJS.Signals) {
    super("Interrupted.");
    this.exitStatus = 128 + constants.signals[signal];
  }
}

/** Runs work that Ctrl-C aborts through its signal, lets it clean up, and then throws `Interrupted`. */
export async function untilInterrupted<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (signal: NodeJS.Signals): void => controller.abort(new Interrupted(signal));
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, abort);
  try {
    return await work(controller.signal).finally(() => controller.signal.throwIfAborted());
  } finally {
    for (const signal of signals) process.off(signal, abort);
  }
}
