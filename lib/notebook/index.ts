// The public surface of "shrimplab/notebook": what a cell needs to show its results.
export type { Block } from "../document/blocks.js";
export { claimGrid, claims, type GridClaim, type NumberClaim, type StatementClaim } from "../document/claims.js";
export { figure } from "../document/figure.js";
export { type Row, records, table } from "../document/table.js";
export { finding, heading, note, prose, warnings } from "../document/text.js";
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
