import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, scratchFolder } from "../run-cli.js";

export const example = (name) => join(root, "data", "examples", name);
export const truth = JSON.parse(readFileSync(example("truth.json"), "utf8"));

/** A scratch folder, and a function that writes lines to a file in it. Call it at the top level. */
export function scratchFiles() {
  const folder = scratchFolder();
  const write = (name, ...lines) => {
    writeFileSync(join(folder, name), `${lines.flat().join("\n")}\n`);
    return join(folder, name);
  };
  return { folder, write };
}

export const holds = ({ lower, upper }: any, value) => lower <= value && value <= upper;
export const findingOf = ({ blocks }) => blocks[0].markdown;
export const headingsOf = ({ blocks }) =>
  blocks.filter(({ kind, level }) => kind === "heading" && level === 2).map(({ text }) => text);

/** Everything that a reader sees of a document, figures aside. */
export const wordsOf = ({ blocks }) => JSON.stringify(blocks.map(({ chart, values, ...shown }) => shown));
export const BROKEN_TEXT = /undefined|NaN|not a number|Infinity|\[object|\d\.\d{9}/;
