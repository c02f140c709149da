import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import type { ElefanDraw, ResampleBatch } from "../methods/growth/elefan-resample.js";
import { packagePath } from "../platform/package-path.js";
import { runInline } from "./run-inline.js";
import type { RunOptions } from "./run-options.js";

/** Fits the resamples on worker threads, all of which have ended by the time that the promise settles. */
export async function runResamples(all: ResampleBatch, options: RunOptions): Promise<ElefanDraw[]> {
  const { onProgress, signal } = options;
  const threads = Math.min(all.to, options.threads ?? Math.min(8, availableParallelism()));
  if (threads === 1) return runInline(all, options);
  const { Tinypool } = await import("tinypool");
  signal?.throwIfAborted();
  const pool = new Tinypool({
    filename: pathToFileURL(packagePath("dist", "parallel", "resample-worker.js")).href,
    minThreads: threads,
    maxThreads: threads,
    // The caller's own flags, such as a loader or --input-type, would slow or break the workers.
    execArgv: [],
  });
  let stop = (): void => {};
  const stopped = new Promise<never>((_, reject) => {
    stop = () => reject(signal?.reason);
  });
  signal?.addEventListener("abort", stop);
  const batchSize = Math.ceil(all.to / Math.max(100, 4 * threads));
  const batches: ElefanDraw[][] = [];
  let [next, done, ended] = [0, 0, false];
  const feedThread = async (): Promise<void> => {
    while (!ended && next * batchSize < all.to) {
      const index = next++;
      batches[index] = await pool.run({ ...all, from: index * batchSize, to: Math.min(all.to, next * batchSize) });
      done += batches[index].length;
      if (!ended) onProgress?.(done, all.to);
    }
  };
  try {
    // Two batches for each thread, so that none waits for its next.
    await Promise.race([stopped, Promise.all(Array.from({ length: 2 * threads }, feedThread))]);
    return batches.flat();
  } finally {
    ended = true;
    signal?.removeEventListener("abort", stop);
    await pool.destroy();
  }
}
