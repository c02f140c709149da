import type { Block, InputFile } from "../document/blocks.js";

/** Whatever runs the cells: the kernel, or a live report's worker. */
export interface Host {
  show(block: Block): void;
  recordInput(file: InputFile): void;
  /** Aborted when the user interrupts the running cell. */
  signal(): AbortSignal;
}

// Kept on the global object, because a notebook may import another copy of the package than the kernel's own.
const KEY = Symbol.for("shrimplab.host");
const holder = globalThis as { [KEY]?: Host };

const absent: Host = {
  show(): void {
    throw new Error(
      'show() needs the shrimplab kernel. Open the notebook with "shrimplab lab", or run "shrimplab report".',
    );
  },
  recordInput(): void {},
  signal: () => new AbortController().signal,
};

export function setHost(host: Host): void {
  holder[KEY] = host;
}

export function currentHost(): Host {
  return holder[KEY] ?? absent;
}
