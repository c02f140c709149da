import {
  type ElefanBootstrap,
  type ElefanBootstrapOptions,
  planBootstrap,
  summariseBootstrap,
} from "../methods/growth/elefan-bootstrap.js";
import type { LengthFrequency } from "../methods/length-frequency/length-frequency.js";
import { requireInteger } from "../numerics/checks.js";
import type { RunOptions } from "./run-options.js";
import { runResamples } from "./run-resamples.js";

/**
 * `bootstrapElefan` on every core, with progress and a way to stop. A seed gives the same result on any number of threads.
 *
 * @example const { Linf, K, draws } = await bootstrapElefanInParallel(lengths, { window: 7, resamples: 1000 });
 */
export async function bootstrapElefanInParallel(
  lengths: LengthFrequency,
  options: ElefanBootstrapOptions & RunOptions = {},
): Promise<ElefanBootstrap> {
  if (options.threads !== undefined) requireInteger({ threads: options.threads }, 1, 64);
  options.signal?.throwIfAborted();
  const { fit, all } = planBootstrap(lengths, options);
  return summariseBootstrap(fit, all, await runResamples(all, options));
}
