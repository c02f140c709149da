import { multinomial, seededRandom } from "../../../lib/numerics/random.js";

export const GROWTH = { Linf: 33, K: 0.274, t0: -0.47 };

/**
 * The year-round catch of a stock in which every animal follows one growth curve. It is tallied by stepping through
 * ages, so it shares no formula with the methods, which go from length to age.
 */
export function steadyCatch(numbersAtAge, { growth = GROWTH as any, width = 0.5, total = 1e6 } = {}) {
  const { Linf, K, t0 = 0, C = 0, ts = 0 } = growth;
  const season = (age) => (C / (2 * Math.PI)) * Math.sin(2 * Math.PI * (age - ts));
  const counts = new Array(Math.ceil(Linf / width)).fill(0);
  const step = 2e-5 / K;
  for (let age = t0 + step / 2; age < 6 / K; age += step) {
    const length = Linf * (1 - Math.exp(-K * (age - t0 + season(age) - season(t0))));
    counts[Math.floor(length / width)] += numbersAtAge(age);
  }
  const all = counts.reduce((a, b) => a + b);
  return table(
    counts.map((count) => (count * total) / all),
    width,
  );
}

export const table = (counts, width = 1, first = width / 2) => ({
  midpoints: counts.map((_, i) => first + i * width),
  width,
  counts: [counts],
});

export const sampleOf = (lengths, size, seed) => ({
  ...lengths,
  counts: [multinomial(size, lengths.counts[0], seededRandom(seed))],
});

/** The share of seeds whose interval holds the truth. */
export function coverage(truth, estimateFor, runs = 200) {
  const estimates = Array.from({ length: runs }, (_, seed) => estimateFor(seed));
  return estimates.filter(({ lower, upper }) => lower <= truth && truth <= upper).length / runs;
}

/** Numbers at age with an influx that multiplies each cohort by `factor` between ages 5 and 7. */
export const withInflux = (Z, factor) => (age) =>
  Math.exp(-Z * age) * (1 + (factor - 1) * Math.min(1, Math.max(0, (age - 5) / 2)));
