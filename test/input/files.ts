import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { scratchFolder } from "../run-cli.js";

const folder = scratchFolder();

/** Saves text or bytes, and gives the path. */
export function file(content, name = "data.csv") {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const csv = (...lines) => file(`${lines.join("\n")}\n`);

/** Saves sheets, given by name as rows of cells. */
export function workbook(sheets, { bookType = "xlsx", change = (_) => {} } = {}) {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries<any>(sheets))
    xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet(rows), name);
  change(book);
  return file(xlsx.write(book, { type: "buffer", bookType: bookType as any }), `data.${bookType}`);
}

/** A date as a workbook stores it. */
export const dateCell = (date, epoch = "1899-12-30") => ({
  t: "n",
  v: (Date.parse(date) - Date.parse(epoch)) / 86_400_000,
  z: "dd/mm/yyyy",
});

export const dataOf = async (input) => (await input).groups[0].data;

export async function warningsOf(input) {
  const { warnings, groups } = await input;
  return [...warnings, ...groups.flatMap((group) => group.warnings)].join("\n");
}
