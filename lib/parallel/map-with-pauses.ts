import type { RunOptions } from "./run-options.js";

/** Milliseconds of work between pauses. */
const SLICE = 80;

/** Runs a task for each input on this thread, pausing now and then so that a request to stop can arrive. */
export async function mapWithPauses<Input, Output>(
  inputs: readonly Input[],
  task: (input: Input) => Output,
  { onProgress, signal }: RunOptions,
): Promise<Output[]> {
  const outputs: Output[] = [];
  while (outputs.length < inputs.length) {
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    const pauseAt = performance.now() + SLICE;
    do outputs.push(task(inputs[outputs.length]));
    while (outputs.length < inputs.length && performance.now() < pauseAt);
    onProgress?.(outputs.length, inputs.length);
  }
  return outputs;
}
