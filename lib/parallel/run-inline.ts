import { type ElefanDraw, fitResamples, type ResampleBatch } from "../methods/growth/elefan-resample.js";
import type { RunOptions } from "./run-options.js";

/** Milliseconds of work between pauses. */
const SLICE = 80;

/** Fits the resamples on this thread, pausing now and then so that a request to stop can arrive. */
export async function runInline(all: ResampleBatch, { onProgress, signal }: RunOptions): Promise<ElefanDraw[]> {
  const draws: ElefanDraw[] = [];
  while (draws.length < all.to) {
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    const pauseAt = performance.now() + SLICE;
    do draws.push(...fitResamples({ ...all, from: draws.length, to: draws.length + 1 }));
    while (draws.length < all.to && performance.now() < pauseAt);
    onProgress?.(draws.length, all.to);
  }
  return draws;
}
