// In a browser the whole notebook already runs in a worker.
export { runInline as runResamples } from "./run-inline.js";
