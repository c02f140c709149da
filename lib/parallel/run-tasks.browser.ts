// In a browser the whole notebook already runs in a worker.
export { runInline as runTasks } from "./run-inline.js";
