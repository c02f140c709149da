import { InputError, requireNonNegative, requirePositive } from "../../numerics/checks.js";
import type { Estimate } from "../../numerics/estimate.js";
import { formatNumber } from "../../numerics/format.js";
import { estimateFromMargins, marginsOf } from "./margins.js";

export interface FishingMortality {
  /** Per year. */
  F: Estimate;
  /** F / Z, the share of deaths that fishing causes. */
  exploitationRate: Estimate;
  warnings: string[];
}

/**
 * F = Z − M per year, never below zero. Z and M count as independent, and the distances to their limits add in
 * squares, so that a lopsided interval stays lopsided (Zou and Donner 2008). A plain number counts as exact.
 */
export function fishingMortality(Z: number | Estimate, M: number | Estimate): FishingMortality {
  const [total, natural] = [marginsOf("Z", Z), marginsOf("M", M)];
  requirePositive({ Z: total.value, M: natural.value });
  const combine = (value: number, byZ: number, byM: number, ceiling: number): Estimate =>
    estimateFromMargins(
      {
        value,
        se: Math.hypot(byZ * total.se, byM * natural.se),
        below: Math.hypot(byZ * total.below, byM * natural.above),
        above: Math.hypot(byZ * total.above, byM * natural.below),
      },
      ceiling,
    );
  const naturalShare = natural.value / total.value;
  const F = combine(total.value - natural.value, 1, 1, Infinity);
  const exploitationRate = combine(1 - naturalShare, naturalShare / total.value, 1 / total.value, 1);
  const warnings: string[] = [];
  if (total.value < natural.value) {
    warnings.push(
      `Total mortality (${formatNumber(total.value)} per year) is below natural mortality ` +
        `(${formatNumber(natural.value)}), which cannot be: M is too high or Z too low. ` +
        "F is given as zero, but that does not show that the stock is unfished.",
    );
  } else if (F.lower === 0) {
    warnings.push("Total mortality is not clearly above natural mortality, so F cannot be told from zero.");
  }
  return { F, exploitationRate, warnings };
}

/** Every F = Z − M, per year, that two ranges allow: lowest Z less highest M, to the reverse, and never below zero. */
export function fishingMortalityRange(Z: readonly number[], M: readonly number[]): [number, number] {
  requireNonNegative({ Z, M });
  if (Z.length === 0 || M.length === 0) throw new InputError("Give Z and M each as a range, such as [0.6, 0.7].");
  return [Math.max(0, Math.min(...Z) - Math.max(...M)), Math.max(0, Math.max(...Z) - Math.min(...M))];
}
