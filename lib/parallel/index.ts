export { bootstrapElefanInParallel } from "./bootstrap-elefan.js";
