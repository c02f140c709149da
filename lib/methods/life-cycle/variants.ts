import { normalQuantile } from "../../numerics/distributions.js";
import { seededRandom } from "../../numerics/random.js";
import type { LifeCycleScenario } from "./scenario.js";

/** What sets a cohort apart from the others that start on its day. */
export interface Variant {
  /** Multiplies growth's c. */
  catabolismFactor: number;
  /** Infinity for a cohort that never matures. */
  maturityLength: number;
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * The cohorts that start on a day of the year. Without a seed, each takes one slice of the normal distribution,
 * and irrational steps shift the slices from day to day and pair them evenly with lengths at maturity.
 */
export function variantsOf(scenario: LifeCycleScenario, day: number): Variant[] {
  const { variants, seed, growthVariability, maturity } = scenario;
  const random = seed === undefined ? undefined : seededRandom(seed, day);
  return Array.from({ length: variants }, (_, i) => {
    const growthRank = random?.() ?? (i + ((0.5 + day * Math.sqrt(3)) % 1)) / variants;
    const maturityRank = random?.() ?? (0.5 + i * GOLDEN_RATIO + day * Math.SQRT2) % 1;
    const odds = maturityRank / (maturity.asymptote - maturityRank);
    return {
      // A negative c would make growth speed up without limit.
      catabolismFactor: Math.max(0, 1 + growthVariability * normalQuantile(growthRank)),
      maturityLength: maturityRank < maturity.asymptote ? maturity.L50 + Math.log(odds) / maturity.slope : Infinity,
    };
  });
}
