/** A file that a result rests on. */
export interface InputFile {
  name: string;
  sha256: string;
  /** It ships with shrimplab, so a live report has it too. */
  bundled?: boolean;
}

/** Whatever runs the cells: the kernel, or a live report's worker. What a block is, a later layer says. */
export interface Host<Block = unknown> {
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

export function setHost<Block>(host: Host<Block>): void {
  holder[KEY] = host;
}

export function currentHost(): Host {
  return holder[KEY] ?? absent;
}
