export {
  cumulativeBefore,
  type DepletionOptions,
  type DepletionPeriod,
  fitDepletion,
  fractionFished,
} from "./depletion.js";
export {
  type DepletionFit,
  type DepletionLineOptions,
  type DepletionModel,
  type DepletionPoint,
  depletionCatchRate,
  fitDepletionLine,
  stockAfterCatch,
} from "./depletion-line.js";
export { meanStockWithRecruitment, type SteadyRecruitment, stockWithRecruitment } from "./recruitment.js";
