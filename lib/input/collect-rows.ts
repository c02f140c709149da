import { InputError } from "../numerics/checks.js";
import { formatNumber } from "../numerics/format.js";
import type { HeaderRow } from "./find-header.js";
import { type Cell, quoteCell } from "./grid.js";
import { LIMITS } from "./limits.js";
import { cellAppender, rowList, type Table } from "./table.js";

const TOTAL = /^((grand |sub-? ?)?totals?( .*)?|.* total|sum|mean|average|summe|gesamt|totaal|totale|somme|suma):?$/i;
const COMMENT = /^(# |##|#$|```)/;

/** Names that a vessel or a gear might really have. */
const FREE_TEXT_ROLES = ["vessel", "gear", "species"];

const startsWithDigit = (cell: Cell): boolean => typeof cell === "number" || (cell >= "0" && cell < ":");

/** A sentence with no figures beside it. */
function isRemark(cells: readonly Cell[], first: Cell): boolean {
  return (
    !startsWithDigit(first) && /[\s:*]/.test(String(first)) && !cells.some((cell) => /^[-\d.,]+$/.test(String(cell)))
  );
}

/** Cells that sit in the wrong column are the sign of a stray or missing delimiter. */
function widthChecker(
  { grid, cells: names }: HeaderRow,
  warnings: string[],
): {
  check(cells: Cell[], row: number): void;
  finish(): void;
} {
  const { place, delimiter } = grid;
  const rowsByWidth = new Map<number, number[]>();
  const swallowing: number[] = [];
  const hidesRow = (cell: Cell): boolean =>
    String(cell).includes("\n") && String(cell).split(delimiter as string).length >= names.length;
  return {
    check(cells, row): void {
      if (!delimiter) return;
      const isTooWide = cells.length > names.length && cells.slice(names.length).some((cell) => cell !== "");
      if (isTooWide || (delimiter === " " && cells.length < names.length)) {
        const remedy =
          delimiter === ","
            ? "A comma inside a number or a text splits it: put such cells in quotes, or save the file as xlsx."
            : "Give every column one name, and every row one cell for each.";
        throw new InputError(
          `${place}, row ${row} has ${cells.length} cells for ${names.length} column names. ${remedy}`,
        );
      }
      if (cells.some(hidesRow)) swallowing.push(row);
      const same = rowsByWidth.get(cells.length);
      if (same) same.push(row);
      else rowsByWidth.set(cells.length, [row]);
    },
    finish(): void {
      const odd = [...rowsByWidth.values()]
        .sort((a, b) => b.length - a.length)
        .slice(1)
        .flat();
      if (odd.length > 0) {
        warnings.push(
          `${place}: the number of cells is unusual in ${rowList(odd)}. Check that no value has slipped into the next column.`,
        );
      }
      if (swallowing.length > 0) {
        warnings.push(
          `${place}: a quoted cell runs over several lines in ${rowList(swallowing)}. If its quotation marks are stray, rows are hidden in it.`,
        );
      }
    },
  };
}

/** Fills the table's columns from the rows below the header, leaving out and noting those that are not data. */
export function collectRows(header: HeaderRow, table: Table): void {
  const { place } = header.grid;
  const appenders = table.columns.map(cellAppender);
  const keyColumns = Object.entries(table.roles).flatMap(([role, column]) =>
    column && !FREE_TEXT_ROLES.includes(role) ? column.index : [],
  );
  const widths = widthChecker(header, table.warnings);
  const [comments, totals, repeats]: number[][] = [[], [], []];
  const add = (cells: Cell[], row: number): void => {
    widths.check(cells, row);
    if (table.rows.push(row) * appenders.length > LIMITS.cells) {
      throw new InputError(
        `${place} has over ${formatNumber(LIMITS.cells)} cells, which is the limit. Remove unused columns.`,
      );
    }
    for (let i = 0; i < appenders.length; i++) appenders[i](cells[i] ?? "");
  };
  // A remark or a total is known for what it is only if no data follow.
  let held: { cells: Cell[]; row: number; first: Cell }[] = [];
  header.grid.forEachRow((cells, row) => {
    const at = cells.findIndex((cell) => cell !== "");
    if (row <= header.row + Number(header.hasUnitsRow) || at < 0) return;
    const first = cells[at];
    if (!startsWithDigit(first)) {
      if (COMMENT.test(String(first))) return void comments.push(row);
      if (first === header.cells[at] && header.cells.every((name, i) => name === (cells[i] ?? "")))
        return void repeats.push(row);
    }
    const isTotal = typeof first === "string" && first.length < 40 && TOTAL.test(first);
    if (isTotal && (keyColumns.includes(at) || keyColumns.some((i) => (cells[i] ?? "") === "")))
      return void totals.push(row);
    if (isTotal || isRemark(cells, first)) return void held.push({ cells, row, first });
    for (const one of held) add(one.cells, one.row);
    if (held.length > 0) held = [];
    add(cells, row);
  });
  for (const { cells, row, first } of held) {
    if (isRemark(cells, first)) table.account.push(`Row ${row} was taken as a footnote: ${quoteCell(first)}.`);
    else if (
      table.rows.length > 0 &&
      !table.columns.some(({ distinct }) => distinct.includes(first)) &&
      held.filter((one) => one.first === first).length === 1
    )
      totals.push(row);
    else add(cells, row);
  }
  widths.finish();
  if (comments.length > 0) table.account.push(`Comments were skipped: ${rowList(comments)}.`);
  if (totals.length > 0) table.account.push(`Totals and means were skipped: ${rowList(totals)}.`);
  if (repeats.length > 0) {
    table.warnings.push(
      `${place}: the column names are repeated in ${rowList(repeats)}. The parts were read as one table.`,
    );
  }
  if (table.rows.length === 0) throw new InputError(`${place} has column names but no data below them.`);
}
