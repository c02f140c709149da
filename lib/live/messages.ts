import type { ParameterValues } from "../notebook/parameters.js";
import type { NotebookReport } from "../notebook/render-notebook.js";

/** From the page to its worker. A newer request cancels the one before. */
export interface RunRequest {
  id: number;
  report: NotebookReport;
  values: ParameterValues;
}

export type RunReply = { id: number } & (
  | { kind: "progress"; done: number; total: number }
  | { kind: "done"; html: string }
  | { kind: "failed"; message: string }
);

/** The global variable in which the engine's file leaves the worker's source. A page on disk can load nothing else. */
export const ENGINE_GLOBAL = "shrimplabEngine";
