import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import Papa from "papaparse";

/** Others' data sets and results, read where they lie. */
export const referenceDir = resolve(
  process.env.SHRIMPLAB_REFERENCE ?? join(import.meta.dirname, "../../../shared/reference"),
);

if (!existsSync(join(referenceDir, "expected.json"))) {
  throw new Error(`No expected.json in ${referenceDir}. Set SHRIMPLAB_REFERENCE to the folder of reference data.`);
}

export const expected = JSON.parse(readFileSync(join(referenceDir, "expected.json"), "utf8"));
export const timings = JSON.parse(readFileSync(join(referenceDir, "timings.json"), "utf8")).timings;

export function referenceRows(name): any[] {
  const text = readFileSync(join(referenceDir, "data", `${name}.csv`), "utf8");
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

/** [name, results] of every data set that has results under `key`. */
export function datasetsWith(key): [string, any][] {
  return Object.entries<any>(expected.datasets).filter(([, results]) => key in results);
}
