import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const root = join(import.meta.dirname, "..");
export const cli = join(root, "dist", "cli", "main.js");

/** A folder with a space in its name, removed after the file's tests. Call it at the top level. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "shrimplab test "));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a program. `output` grows as it prints, and `done` resolves with it when it ends. */
export function start(command, args, options = {}) {
  const child = spawn(command, args, options);
  const output = { stdout: "", stderr: "", status: null };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const done = new Promise<typeof output>((resolve, reject) => {
    child.on("close", (status) => resolve({ ...output, status })).on("error", reject);
  });
  return { child, output, done };
}

export const startCli = (args, options = {}) => start(process.execPath, [cli, ...args], options);
export const runCli = (args, options = {}) => startCli(args, options).done;

/** A notebook of code cells, given as text, and of `{ markdown }` and `{ parameters }` cells. */
export function notebookOf(...cells): any {
  const code = (source, metadata = {}) => ({ cell_type: "code", source, metadata, outputs: [], execution_count: null });
  return {
    nbformat: 4,
    nbformat_minor: 4,
    metadata: { kernelspec: { name: "shrimplab", display_name: "shrimplab", language: "typescript" } },
    cells: cells.map((cell) => {
      if (cell.markdown) return { cell_type: "markdown", source: cell.markdown, metadata: {} };
      return cell.parameters ? code(cell.parameters, { tags: ["parameters"] }) : code(cell);
    }),
  };
}

export function writeNotebook(path, ...cells) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify(notebookOf(...cells)));
  return path;
}
