export { bootstrapElefanInParallel } from "./bootstrap-elefan.js";
export { runLifeCyclesInParallel } from "./life-cycles.js";
export type { RunOptions } from "./run-options.js";
