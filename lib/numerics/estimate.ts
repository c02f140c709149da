import { studentCritical } from "./distributions.js";
import { quantile, standardDeviation } from "./summary.js";

/** A value with its uncertainty. Limits are 95% unless a method says otherwise; an open side is ±Infinity. */
export interface Estimate {
  value: number;
  se?: number;
  lower?: number;
  upper?: number;
}

/** An estimate whose uncertainty is known in full. */
export type IntervalEstimate = Required<Estimate>;

/** value ± t·se. */
export function studentEstimate(value: number, se: number, df: number, level: number = 0.95): IntervalEstimate {
  const margin = studentCritical(df, level) * se;
  return { value, se, lower: value - margin, upper: value + margin };
}

/** The percentile interval and standard deviation of bootstrap or simulation draws. */
export function percentileEstimate(value: number, draws: ArrayLike<number>, level: number = 0.95): IntervalEstimate {
  const tail = (1 - level) / 2;
  return { value, se: standardDeviation(draws), lower: quantile(draws, tail), upper: quantile(draws, 1 - tail) };
}
