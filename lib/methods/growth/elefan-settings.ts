import { InputError, requireBetween, requireInteger, requirePositive } from "../../numerics/checks.js";
import { sum } from "../../numerics/summary.js";
import type { LengthFrequency } from "../length-frequency/length-frequency.js";
import { pooledCounts } from "../length-frequency/regroup.js";
import type { ScoringRules } from "./peak-scorer.js";
import type { RestructureOptions } from "./restructure.js";

export interface ElefanOptions extends RestructureOptions, ScoringRules {
  /** The range to search; equal limits fix it. Default: 0.7 to 1.6 times the length that 99% of the animals are under. */
  Linf?: readonly [number, number];
  /** Per year. Default 0.1 to 6, which spans cold-water shrimp and tropical ones that live for months. */
  K?: readonly [number, number];
  /** Also search C and ts, each from 0 to 1. Default false. */
  seasonal?: boolean;
  /** Default 1. */
  seed?: number;
  /** Multiplies the number of curves that a search tries. Default 1. */
  effort?: number;
}

/** The options with their defaults filled in. */
export type ElefanSettings = Required<Omit<ElefanOptions, "maxAge">> & Pick<ElefanOptions, "maxAge">;

export function elefanSettings(lengths: LengthFrequency, options: ElefanOptions): ElefanSettings {
  const large = lengthQuantile(lengths, 0.99);
  const rounded = (length: number): number => Number(length.toPrecision(3));
  const { Linf = [rounded(0.7 * large), rounded(1.6 * large)], K = [0.1, 6], maxAge } = options;
  const { window = 5, dampSmallCounts = false, flagPeaks = true, seasonal = false, seed = 1, effort = 1 } = options;
  for (const [name, range] of Object.entries({ Linf, K })) {
    if (range?.length !== 2) throw new InputError(`Give the range of ${name} as two numbers: its lowest and highest.`);
    requirePositive({ [`The range of ${name}`]: range });
    if (range[0] > range[1]) throw new InputError(`The range of ${name} must rise, but is ${range[0]} to ${range[1]}.`);
  }
  requireBetween({ "The range of K": K }, 0.005, 100);
  requireBetween({ effort }, 0.05, 20);
  requireInteger({ seed }, 0, 2 ** 32 - 1);
  const median = lengthQuantile(lengths, 0.5);
  if (Linf[1] < median) {
    throw new InputError(
      `L∞ is limited to ${Linf[1]}, but half the animals are ${median} or longer. Raise the limit, or check its unit.`,
    );
  }
  return {
    Linf,
    K,
    window,
    dampSmallCounts,
    flagPeaks,
    seasonal,
    seed,
    effort,
    ...(maxAge !== undefined && { maxAge }),
  };
}

/** The midpoint of the class at which the running count reaches a share of all the animals. */
export function lengthQuantile(lengths: LengthFrequency, share: number): number {
  const counts = pooledCounts(lengths);
  let left = share * sum(counts);
  let index = 0;
  while (index < counts.length - 1 && left > counts[index]) left -= counts[index++];
  return lengths.midpoints[index];
}
