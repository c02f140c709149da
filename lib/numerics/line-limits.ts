import { studentCritical } from "./distributions.js";
import { minimise } from "./minimise.js";
import type { LineFit } from "./regression.js";
import { evenlySpaced } from "./summary.js";

/**
 * Profile-likelihood 95% limits of a function of a fitted line: its extremes over every line that a t test would
 * not reject. For a ratio these are Fieller's limits. The function must have no peak or trough of its own, and
 * returns Infinity for a line on which it has no bound.
 */
export function lineFunctionLimits(
  line: LineFit,
  f: (intercept: number, slope: number) => number,
): { lower: number; upper: number } {
  const { intercept, slope, covariance, df } = line;
  const t = studentCritical(df);
  const shared = slope.se > 0 ? covariance / slope.se : 0;
  const own = Math.sqrt(Math.max(0, intercept.se ** 2 - shared ** 2));
  const onEllipse = (angle: number): number =>
    f(
      intercept.value + t * (shared * Math.cos(angle) + own * Math.sin(angle)),
      slope.value + t * slope.se * Math.cos(angle),
    );
  // The angles include 0 and π, where the slope is at its own limits.
  const angles = evenlySpaced(0, 2 * Math.PI, 361);
  const values = angles.map(onEllipse);
  const extreme = (sign: number, rough: number): number => {
    if (!Number.isFinite(rough) || rough === 0) return rough;
    const scale = sign * Math.abs(rough);
    const start = [angles[values.indexOf(rough)]];
    return scale * minimise(([angle]) => onEllipse(angle) / scale, start, { step: 0.01 }).value;
  };
  return { lower: extreme(1, Math.min(...values)), upper: extreme(-1, Math.max(...values)) };
}
