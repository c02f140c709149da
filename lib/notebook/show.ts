import type { Block } from "../document/blocks.js";
import { currentHost } from "../platform/host.js";

/** Shows prose, figures, tables and claims under the cell, and in the report. */
export function show(...blocks: Block[]): void {
  for (const block of blocks) {
    if (typeof block?.kind !== "string") {
      throw new TypeError(
        "show() takes prose`…`, table(…), figure(…), claims(…) and the like. Use console.log for other values.",
      );
    }
    if (block.kind !== "notice" || block.messages.length > 0) currentHost().show(block);
  }
}

/** Pass this as a long calculation's `signal`, and interrupting the cell stops it. */
export function interruptSignal(): AbortSignal {
  return currentHost().signal();
}
