export { spawningRatioChart, tacChart } from "./advice-chart.js";
export { catchCurveChart, shoulderChart } from "./catch-curve-chart.js";
export { depletionChart } from "./depletion-chart.js";
export {
  productionCatchChart,
  productionFitChart,
  productionProjectionChart,
  productionRetrospectiveChart,
  productionStatusChart,
} from "./dynamic-production.js";
export { elefanBootstrapChart, elefanSurfaceChart } from "./elefan-charts.js";
export { equilibriumCatchRateChart, equilibriumYieldChart } from "./equilibrium-chart.js";
export { type GrowthCurve, growthChart } from "./growth-chart.js";
export { intervalChart } from "./interval-chart.js";
export { kobeChart } from "./kobe.js";
export { maturityChart } from "./maturity-chart.js";
export { mixtureChart } from "./mixture-chart.js";
export { type MonthlySeries, monthHeatmap, monthlyChart } from "./month-charts.js";
export { lifeCycleChart, lifeCycleLengthChart } from "./origin-chart.js";
export { powellWetherallChart } from "./powell-wetherall-chart.js";
export { type RectangleValue, rectangleMap } from "./rectangle-map.js";
export { restructuredChart } from "./restructured-chart.js";
export { selectionChart } from "./selection-chart.js";
export { surveyChart } from "./survey-chart.js";
export { type Chart, COLOUR } from "./theme.js";
export { type Point, type Series, xyChart } from "./xy-chart.js";
export { yieldPerRecruitChart } from "./yield-chart.js";
