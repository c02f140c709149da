export { type Chart, COLOUR } from "./theme.js";
export { type Point, type Series, xyChart } from "./xy-chart.js";
