import { covarianceAt, deltaMethodSe } from "../../numerics/covariance.js";
import { minimise, type Objective } from "../../numerics/minimise.js";
import { mean } from "../../numerics/summary.js";
import { type BiomassDynamics, biomassPath, MSY_POINT, referencePoints, surplusProduction } from "./dynamic-model.js";

/** A series ready for the likelihood. `logIndex` is NaN in a year with no index. */
export interface ProductionProblem {
  model: BiomassDynamics["model"];
  catches: number[];
  logIndex: number[];
  /** B1/K, or undefined to estimate it. */
  startRatio: number | undefined;
}

export interface ProductionOptimum {
  dynamics: BiomassDynamics;
  negLogLik: number;
  /** The limit of the search against which the fit ended, if any. */
  limit?: "low r" | "high r" | "high K" | "start";
}

/** Leaves out the years with no index. */
export const observedOnly = (values: readonly number[]): number[] => values.filter((value) => !Number.isNaN(value));

// Above r = 2 the yearly model oscillates by itself, and can then follow any noise.
const R_LIMITS = [0.005, 2];
const START_LIMITS = [0.02, 4];
/** A stock this many times the largest catch is not measurably affected by fishing. */
const LARGEST_K = 1000;

/**
 * The search runs on ln r, ln MSY and ln(B1/K). The likelihood's ridge follows constant MSY, so these are nearly
 * independent; MSY is relative to the largest catch, so the unit of catch cannot matter.
 */
function coordinates({ model, catches, startRatio }: ProductionProblem): {
  toDynamics: (point: readonly number[]) => BiomassDynamics;
  toPoint: (dynamics: BiomassDynamics) => number[];
  largestCatch: number;
} {
  const largestCatch = Math.max(...catches);
  const yieldPerRK = MSY_POINT[model].biomass * MSY_POINT[model].rate;
  return {
    largestCatch,
    toDynamics(point): BiomassDynamics {
      const r = Math.exp(point[0]);
      const K = (Math.exp(point[1]) * largestCatch) / (yieldPerRK * r);
      return { model, r, K, B1: K * (startRatio ?? Math.exp(point[2])) };
    },
    toPoint(dynamics): number[] {
      const point = [Math.log(dynamics.r), Math.log(referencePoints(dynamics).MSY / largestCatch)];
      return startRatio === undefined ? [...point, Math.log(dynamics.B1 / dynamics.K)] : point;
    },
  };
}

/** The normal likelihood of the log index, with q and σ at their closed-form best values. */
export function productionNegLogLik({ catches, logIndex }: ProductionProblem, dynamics: BiomassDynamics): number {
  let [biomass, n, centre, squares] = [dynamics.B1, 0, 0, 0];
  for (let i = 0; i < catches.length; i++) {
    if (!Number.isNaN(logIndex[i])) {
      // Welford's update, because the residuals can be tiny beside ln q.
      const offset = logIndex[i] - Math.log(biomass) - centre;
      centre += offset / ++n;
      squares += (offset * offset * (n - 1)) / n;
    }
    biomass += surplusProduction(dynamics, biomass) - catches[i];
    if (!(biomass > 0)) return Infinity;
  }
  // The floor keeps an error-free series finite.
  return (n / 2) * (Math.log((2 * Math.PI * Math.max(squares, 1e-18)) / n) + 1);
}

function limitReached(
  problem: ProductionProblem,
  largestCatch: number,
  margin: number,
  { r, K, B1 }: BiomassDynamics,
): ProductionOptimum["limit"] {
  if (K * margin > LARGEST_K * largestCatch) return "high K";
  if (r < R_LIMITS[0] * margin) return "low r";
  if (r * margin > R_LIMITS[1]) return "high r";
  if (problem.startRatio !== undefined) return undefined;
  return B1 / K < START_LIMITS[0] * margin || (B1 / K) * margin > START_LIMITS[1] ? "start" : undefined;
}

/** The optimum that lies downhill from `start`. */
export function descend(
  problem: ProductionProblem,
  start: BiomassDynamics,
  tolerance: number = 1e-12,
): ProductionOptimum {
  const { toDynamics, toPoint, largestCatch } = coordinates(problem);
  const objective: Objective = (point) => {
    const dynamics = toDynamics(point);
    return limitReached(problem, largestCatch, 1, dynamics) ? Infinity : productionNegLogLik(problem, dynamics);
  };
  const { point, value } = minimise(objective, toPoint(start), { tolerance });
  const dynamics = toDynamics(point);
  return { dynamics, negLogLik: value, limit: limitReached(problem, largestCatch, 1.02, dynamics) };
}

/** The optima reached from starts spread over r and B1/K, best first. */
export function searchProduction(problem: ProductionProblem): ProductionOptimum[] {
  const { model, catches, startRatio } = problem;
  const largestCatch = Math.max(...catches);
  const starts = [0.03, 0.1, 0.25, 0.5, 0.9, 1.4, 1.85].flatMap((r) =>
    (startRatio === undefined ? [0.3, 0.6, 1] : [startRatio]).map((ratio) => {
      // The likelihood is steep in K just above the smallest stock that survives the catches, so scan it finely.
      let best = { dynamics: { model, r, K: NaN, B1: NaN }, value: Infinity };
      for (let K = largestCatch / 2; K < LARGEST_K * largestCatch; K *= 1.05) {
        const dynamics = { model, r, K, B1: K * ratio };
        const value = productionNegLogLik(problem, dynamics);
        if (value < best.value) best = { dynamics, value };
      }
      return best;
    }),
  );
  const optima = starts
    .filter(({ value }) => value < Infinity)
    .map(({ dynamics }) => descend(problem, dynamics, 1e-8))
    .sort((a, b) => a.negLogLik - b.negLogLik);
  // A simplex can collapse on a ridge; a fresh one from the best point finishes the descent.
  return optima.map((optimum, rank) =>
    rank === 0 ? descend(problem, descend(problem, optimum.dynamics).dynamics) : optimum,
  );
}

/** ln(index) − ln(q·B) in each year, NaN where there is no index, and the catchability q that centres them. */
export function indexResiduals(
  problem: ProductionProblem,
  dynamics: BiomassDynamics,
): { q: number; residuals: number[] } {
  const path = biomassPath(dynamics, problem.catches);
  const logRatios = problem.logIndex.map((value, i) => value - Math.log(path[i]));
  const logQ = mean(observedOnly(logRatios));
  return { q: Math.exp(logQ), residuals: logRatios.map((value) => value - logQ) };
}

/**
 * A function that gives the standard error of the logarithm of any positive quantity, from the curvature of the
 * likelihood. It gives Infinity when the likelihood is flat in some direction.
 */
export function logStandardErrors(
  problem: ProductionProblem,
  dynamics: BiomassDynamics,
): (quantity: (dynamics: BiomassDynamics) => number) => number {
  const { toDynamics, toPoint } = coordinates(problem);
  const [centre, step] = [toPoint(dynamics), 1e-5];
  const covariance = covarianceAt((point) => productionNegLogLik(problem, toDynamics(point)), centre, step);
  return (quantity) => {
    if (!covariance) return Infinity;
    const at = (axis: number, shift: number): number =>
      Math.log(quantity(toDynamics(centre.map((value, i) => (i === axis ? value + shift : value)))));
    // A quantity of zero, such as F in a closed year, is known exactly.
    const gradient = centre.map((_, axis) => (at(axis, step) - at(axis, -step)) / (2 * step) || 0);
    return deltaMethodSe(covariance, (axis) => gradient[axis]);
  };
}
