export {
  productionCatchChart,
  productionFitChart,
  productionProjectionChart,
  productionRetrospectiveChart,
  productionStatusChart,
} from "./dynamic-production.js";
export { kobeChart } from "./kobe.js";
export { type Chart, COLOUR } from "./theme.js";
export { type Point, type Series, xyChart } from "./xy-chart.js";
