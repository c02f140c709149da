import type { InputFile } from "../document/blocks.js";
import { type Cell, joinLines, type Notebook, type Output } from "./ipynb.js";
import { KernelClient, type KernelMessage } from "./kernel-client.js";

export interface Execution {
  notebook: Notebook;
  inputs: InputFile[];
}

export interface ExecuteOptions {
  /** The kernel's working folder. */
  folder: string;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

/** `displays` holds the outputs that a later message may update, by their id. */
function collectOutputs(published: KernelMessage[], displays: Map<string, Output>): Output[] {
  const outputs: Output[] = [];
  for (const { type, content } of published) {
    const { name = "stdout", text = "", data = {}, metadata = {} } = content;
    const id = content.transient?.display_id;
    const last = outputs.at(-1);
    if (type === "stream" && last?.output_type === "stream" && last.name === name) last.text += text;
    else if (type === "stream") outputs.push({ output_type: "stream", name, text });
    else if (type === "update_display_data") Object.assign(displays.get(id ?? "") ?? {}, { data, metadata });
    else if (type === "display_data") {
      const output: Output = { output_type: "display_data", data, metadata };
      outputs.push(output);
      if (id) displays.set(id, output);
    }
  }
  return outputs;
}

/** Runs every code cell on a kernel of its own. Throws at the first cell that fails, naming it. */
export async function executeNotebook(
  notebook: Notebook,
  { folder, signal, onProgress }: ExecuteOptions,
): Promise<Execution> {
  signal?.throwIfAborted();
  const kernel = new KernelClient(folder, signal);
  const cells: Cell[] = [];
  const inputs = new Map<string, InputFile>();
  const displays = new Map<string, Output>();
  let count = 0;
  try {
    await kernel.connect();
    for (const [index, cell] of notebook.cells.entries()) {
      onProgress?.(index, notebook.cells.length);
      if (cell.cell_type !== "code") {
        cells.push(cell);
        continue;
      }
      const source = joinLines(cell.source);
      const failure = (problem: string): Error =>
        new Error(
          `cell ${index + 1} failed.\n  ${problem.replaceAll("\n", "\n  ")}\n  The cell begins: ${source.trim().split("\n")[0]}`,
        );
      const { reply, published } = await kernel
        .execute(source)
        .catch((error) => Promise.reject(failure(error.message)));
      if (reply.content.status !== "ok") throw failure(`${reply.content.ename}: ${reply.content.evalue}`);
      for (const input of reply.content.shrimplab?.inputs ?? []) inputs.set(input.name, input);
      cells.push({ ...cell, execution_count: ++count, outputs: collectOutputs(published, displays) });
    }
  } finally {
    await kernel.stop();
  }
  return { notebook: { ...notebook, cells }, inputs: [...inputs.values()] };
}
