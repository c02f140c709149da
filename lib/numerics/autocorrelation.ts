import { sum, sumOfSquares } from "./summary.js";

/** The lag-1 autocorrelation of residuals, if it is above zero at the 5% level; otherwise undefined. */
export function significantAutocorrelation(residuals: readonly number[]): number | undefined {
  const products = sum(residuals.slice(1).map((value, i) => value * residuals[i]));
  const correlation = products / sumOfSquares(residuals);
  return correlation > 1.645 / Math.sqrt(residuals.length) ? correlation : undefined;
}
