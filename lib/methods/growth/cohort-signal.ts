import { logSpaced } from "../../numerics/summary.js";
import type { PeakScorer } from "./peak-scorer.js";

export interface CohortSignal {
  Linf: number;
  K: number;
  /** The ESP that is due to the curve's timing: its best over times of year, less its mean. */
  gain: number;
}

/** Per year. It spans cold-water shrimp, and tropical ones that live for months. */
const WIDEST_K = [0.1, 6] as const;

const TIMES_OF_YEAR = 16;

/**
 * The curve, on a coarse grid, whose score depends most on its timing. Rn itself favours very slow growth, because
 * dozens of cohorts comb through every sample and meet each peak by chance. But a comb scores alike at any time of
 * year, whereas a curve that follows real cohorts scores only when it is in step with them.
 */
export function cohortSignal(scorer: PeakScorer, LinfRange: readonly number[]): CohortSignal {
  let strongest = { Linf: LinfRange[0], K: WIDEST_K[0] as number, gain: -Infinity };
  const Ks = logSpaced(WIDEST_K, 48);
  for (const Linf of logSpaced(LinfRange, 8)) {
    for (const K of Ks) {
      let [best, total] = [-Infinity, 0];
      for (let step = 0; step < TIMES_OF_YEAR; step++) {
        const ESP = scorer.explained(Linf, K, step / TIMES_OF_YEAR, 0, 0);
        best = Math.max(best, ESP);
        total += ESP;
      }
      const gain = best - total / TIMES_OF_YEAR;
      if (gain > strongest.gain) strongest = { Linf, K, gain };
    }
  }
  return strongest;
}

/** Leaves out the slow curves that could win by chance. */
export function defaultKRange({ K }: CohortSignal): [number, number] {
  return [Math.max(WIDEST_K[0], Number((K / 2).toPrecision(2))), WIDEST_K[1]];
}
