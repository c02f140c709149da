import type { RunOptions } from "./run-options.js";
import { TASKS, type TaskInput, type TaskName, type TaskOutput } from "./tasks.js";

/** Milliseconds of work between pauses. */
const SLICE = 80;

/** Runs a task for each input on this thread, pausing now and then so that a request to stop can arrive. */
export async function runInline<Name extends TaskName>(
  name: Name,
  inputs: readonly TaskInput<Name>[],
  { onProgress, signal }: RunOptions,
): Promise<TaskOutput<Name>[]> {
  const task = TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name>;
  const outputs: TaskOutput<Name>[] = [];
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
