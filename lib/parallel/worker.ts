import { TASKS, type TaskName } from "./tasks.js";

export default function runBatch({ name, inputs }: { name: TaskName; inputs: never[] }): unknown[] {
  return inputs.map((input) => TASKS[name](input));
}
