import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readPackageText } from "../platform/package-text.js";

let engine: { name: string; text: string } | undefined;

/** The script that live reports load. Its name holds its hash, so that a report never runs on another version's. */
export function engineFile(): { name: string; text: string } {
  if (!engine) {
    const { text, sha256 } = readPackageText("dist/browser/engine.js");
    engine = { name: `shrimplab-engine-${sha256.slice(0, 8)}.js`, text };
  }
  return engine;
}

/** Removes the engines of earlier versions once no page in the folder names them. */
export function removeUnusedEngines(folder: string): void {
  const files = readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? [entry.name] : []));
  const older = files.filter((file) => /^shrimplab-engine-[0-9a-f]{8}\.js$/.test(file) && file !== engineFile().name);
  if (older.length === 0) return;
  const pages = files.filter((file) => /\.html?$/i.test(file)).map((file) => readFileSync(join(folder, file), "utf8"));
  for (const file of older) if (!pages.some((page) => page.includes(file))) rmSync(join(folder, file));
}
