// The public surface of "shrimplab/notebook": what a cell needs to show its results.
export type { Block, Claims, Figure, Finding, Heading, Notice, Origin, Prose, Table } from "../document/blocks.js";
export {
  claimGrid,
  claims,
  type Erratum,
  type GridClaim,
  type NumberClaim,
  type StatementClaim,
  type Tolerance,
} from "../document/claims.js";
export { type FigureOptions, figure } from "../document/figure.js";
export { type ColumnOptions, type Frame, type Row, records, type TableOptions, table } from "../document/table.js";
export { finding, heading, type Inline, note, prose, warnings } from "../document/text.js";
export * from "../figures/index.js";
export {
  formatChange,
  formatEstimate,
  formatInterval,
  formatList,
  formatNumber,
  formatPercent,
  formatSignificant,
} from "../numerics/format.js";
export { MONTH_NAMES } from "../numerics/month-names.js";
export { type Correction, paperCorrections, paperTable } from "./paper-table.js";
export { interruptSignal, show } from "./show.js";
