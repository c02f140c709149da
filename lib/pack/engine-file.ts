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
