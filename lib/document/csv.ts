import Papa from "papaparse";
import type { Table } from "./blocks.js";

/** CSV that is safe to open in a spreadsheet: marked as UTF-8, and with no text that could run as a formula. */
export function toCsv(rows: Table["values"]): string {
  return `\ufeff${Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\r\n`;
}
