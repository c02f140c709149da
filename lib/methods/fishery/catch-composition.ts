import { group } from "d3-array";
import {
  InputError,
  requireFinite,
  requireInteger,
  requireNonNegative,
  requirePositive,
} from "../../numerics/checks.js";
import type { Estimate, IntervalEstimate } from "../../numerics/estimate.js";
import { standardDeviation, sum } from "../../numerics/summary.js";
import { checkMaturityCounts, type MaturityCount } from "./maturity.js";
import { binomialShare, meanShare } from "./share.js";

/** How much of one sample (a haul, an area or a month) fell in one category, as a number, weight or percentage. */
export interface CategoryAmount {
  sample: string;
  category: string;
  amount: number;
}

export interface CategoryShare {
  category: string;
  /** The mean fraction of a sample, with limits from the spread between samples. */
  share: Estimate;
  /** Standard deviation of the samples' fractions; null with one sample. */
  sd: number | null;
  /** The fraction of all samples added together. */
  pooled: number;
}

/**
 * The make-up of the catch by category, such as males, berried females and other females. Samples count equally,
 * because the animals of one haul are not independent. A category absent from a sample is zero there.
 */
export function catchComposition(amounts: readonly CategoryAmount[]): CategoryShare[] {
  requireNonNegative({ amount: amounts.map(({ amount }) => amount) });
  const total = (rows: readonly CategoryAmount[]): number => sum(rows.map(({ amount }) => amount));
  const samples = [...group(amounts, ({ sample }) => sample)];
  const empty = samples.find(([, rows]) => total(rows) === 0);
  if (empty) throw new InputError(`The sample "${empty[0]}" is empty, so it has no composition. Leave it out.`);
  return [...group(amounts, ({ category }) => category)].map(([category, all]) => {
    const shares = samples.map(([, rows]) => total(rows.filter((row) => row.category === category)) / total(rows));
    const sd = shares.length > 1 ? standardDeviation(shares) : null;
    return { category, share: meanShare(shares), sd, pooled: total(all) / total(amounts) };
  });
}

/** The fraction of females that carry eggs, for each month and length class in which any were examined. */
export function berriedShares(
  counts: readonly (MaturityCount & { month: number })[],
): { month: number; length: number; total: number; share: IntervalEstimate }[] {
  checkMaturityCounts(counts);
  requireInteger({ month: counts.map(({ month }) => month) }, 1, 12);
  return [...group(counts, ({ month, length }) => `${month} ${length}`).values()]
    .flatMap((rows) => {
      const [mature, total] = [sum(rows.map((row) => row.mature)), sum(rows.map((row) => row.total))];
      if (mature + total === 0) return [];
      return { month: rows[0].month, length: rows[0].length, total, share: binomialShare(mature, total) };
    })
    .sort((a, b) => a.month - b.month || a.length - b.length);
}

/**
 * Total length from carapace length, both in mm. The default line, 6 + 4 × carapace length, is for
 * Crangon crangon (ICES WGCRAN 2002); other species need their own.
 */
export function totalLengthFromCarapace(
  carapaceLength: number,
  { intercept, slope }: { intercept: number; slope: number } = { intercept: 6, slope: 4 },
): number {
  requirePositive({ carapaceLength, slope });
  requireFinite({ intercept });
  return intercept + slope * carapaceLength;
}
