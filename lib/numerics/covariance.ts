import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import type { Objective } from "./minimise.js";
import { sum } from "./summary.js";

/**
 * Covariance of maximum-likelihood estimates: the inverse Hessian of the negative log-likelihood, by central
 * differences. Undefined when the point is no strict minimum, as when the data cannot determine a parameter.
 */
export function covarianceAt(
  objective: Objective,
  point: readonly number[],
  step: number = 1e-4,
): number[][] | undefined {
  const shifted = (i: number, di: number, j: number, dj: number): number =>
    objective(point.map((value, k) => value + step * ((k === i ? di : 0) + (k === j ? dj : 0))));
  const hessian = Matrix.zeros(point.length, point.length);
  for (let i = 0; i < point.length; i++) {
    for (let j = 0; j <= i; j++) {
      const difference = shifted(i, 1, j, 1) - shifted(i, 1, j, -1) - shifted(i, -1, j, 1) + shifted(i, -1, j, -1);
      if (!Number.isFinite(difference)) return undefined;
      hessian.set(i, j, difference / (4 * step * step)).set(j, i, difference / (4 * step * step));
    }
  }
  return new CholeskyDecomposition(hessian).isPositiveDefinite() ? inverse(hessian).to2DArray() : undefined;
}

/** The delta-method standard error of a function of the estimates, from its derivative by each. */
export function deltaMethodSe(covariance: readonly number[][], derivative: (parameter: number) => number): number {
  const terms = covariance.flatMap((row, i) => row.map((cell, j) => derivative(i) * cell * derivative(j)));
  return Math.sqrt(Math.max(0, sum(terms)));
}
