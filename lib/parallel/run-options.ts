export interface RunOptions {
  /** Default: one for each core, up to 8. With 1, the work runs on the calling thread. It never changes the result. */
  threads?: number;
  /** Called as resamples or scenarios finish. */
  onProgress?: (done: number, total: number) => void;
  /** Stops the work. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
}
