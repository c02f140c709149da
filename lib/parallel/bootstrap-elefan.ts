import {
  type ElefanBootstrap,
  type ElefanBootstrapOptions,
  planBootstrap,
  summariseBootstrap,
} from "../methods/growth/elefan-bootstrap.js";
import type { LengthFrequency } from "../methods/length-frequency/length-frequency.js";
import type { RunOptions } from "./run-options.js";
import { runTasks } from "./run-tasks.js";

/**
 * `bootstrapElefan` on every core, with progress and a way to stop. A seed gives the same result on any number of threads.
 *
 * @example const { Linf, K, draws } = await bootstrapElefanInParallel(lengths, { window: 7, resamples: 1000 });
 */
export async function bootstrapElefanInParallel(
  lengths: LengthFrequency,
  options: ElefanBootstrapOptions & RunOptions = {},
): Promise<ElefanBootstrap> {
  options.signal?.throwIfAborted();
  const { fit, all } = planBootstrap(lengths, options);
  const resamples = Array.from({ length: all.to }, (_, i) => ({ ...all, from: i, to: i + 1 }));
  return summariseBootstrap(fit, all, (await runTasks("fitResamples", resamples, options)).flat());
}
