import { mapWithPauses } from "./map-with-pauses.js";
import type { RunOptions } from "./run-options.js";
import { TASKS, type TaskInput, type TaskName, type TaskOutput } from "./tasks.js";

/** `runTasks` without worker threads. */
export function runInline<Name extends TaskName>(
  name: Name,
  inputs: readonly TaskInput<Name>[],
  options: RunOptions,
): Promise<TaskOutput<Name>[]> {
  return mapWithPauses(inputs, TASKS[name] as (input: TaskInput<Name>) => TaskOutput<Name>, options);
}
