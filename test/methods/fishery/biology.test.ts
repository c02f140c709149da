import { describe, expect, test } from "vitest";
import {
  berriedShares,
  catchComposition,
  fitMaturityOgive,
  matureFraction,
  ogiveFromWgcran,
  predationMortality,
  predationRemovals,
  simulateMaturityCounts,
  totalLengthFromCarapace,
} from "../../../lib/methods/fishery/index.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { evenlySpaced, sum } from "../../../lib/numerics/summary.js";
import { expectClose } from "../../close.js";

test("catch composition gives the means of WGCRAN 2002, Table 2.3.1.1", () => {
  const percent = { males: [37.8, 22.6, 38.4], berried: [22.4, 31.6, 24.9], other: [39.8, 45.8, 36.7] };
  const amounts = Object.entries(percent).flatMap(([category, areas]) =>
    areas.map((amount, i) => ({ sample: `${i}`, category, amount })),
  );
  expect(catchComposition(amounts).map(({ share }) => (100 * share.value).toFixed(1))).toEqual([
    "32.9",
    "26.3",
    "40.8",
  ]);
  expect(() => catchComposition([{ sample: "May", category: "males", amount: 0 }])).toThrow('"May" is empty');
});

test("berried shares pool repeats and have Wilson's limits", () => {
  const half = { month: 3, length: 55, mature: 0, total: 5 };
  const shares = berriedShares([half, half, { ...half, length: 60, total: 0 }]);
  expect(shares).toHaveLength(1);
  expectClose(shares[0].share.upper, 3.841459 / 13.841459, 1e-6);
});

test("a 10 mm carapace is the report's 46 mm shrimp", () => expect(totalLengthFromCarapace(10)).toBe(46));

describe("maturity", () => {
  const truth = ogiveFromWgcran({ f: 59.086, g: 0.054, h: 0.272, l0: 47.5 });
  const lengths = evenlySpaced(35, 85, 21);

  test("the ogive is the report's equation", () => {
    const term = 0.054 * Math.exp(0.272 * (60 - 47.5));
    expectClose(matureFraction(truth, 60), (0.59086 * term) / (1 + term));
  });

  test("exact fractions give the curve back, in any unit", () => {
    for (const unit of [1, 0.001]) {
      const { ogive } = fitMaturityOgive(
        lengths.map((length) => ({ length: length * unit, total: 100, mature: 100 * matureFraction(truth, length) })),
      );
      expectClose(ogive.L50, truth.L50 * unit, 1e-6);
      expectClose(ogive.slope, truth.slope / unit, 1e-5);
      expectClose(ogive.asymptote, truth.asymptote, 1e-6);
    }
  });

  test("with an asymptote of 1 it solves the equations of logistic regression", () => {
    const counts = simulateMaturityCounts({ ...truth, asymptote: 1 }, { lengths, perClass: 50 }, seededRandom(1));
    const { ogive } = fitMaturityOgive(counts, { asymptote: 1 });
    const residuals = counts.map(({ length, mature, total }) => mature - total * matureFraction(ogive, length));
    expect(Math.abs(sum(residuals))).toBeLessThan(1e-4);
    expect(Math.abs(sum(residuals.map((residual, i) => residual * (lengths[i] - 60))))).toBeLessThan(1e-3);
  });

  test("intervals cover the truth", () => {
    const fits = Array.from({ length: 200 }, (_, seed) =>
      fitMaturityOgive(simulateMaturityCounts(truth, { lengths, perClass: 100 }, seededRandom(seed))),
    );
    for (const name of ["L50", "slope", "asymptote"]) {
      expect(
        fits.filter((fit) => fit[name].lower < truth[name] && truth[name] < fit[name].upper).length,
      ).toBeGreaterThan(180);
    }
  });

  test("data with no ogive in them are refused", () => {
    const fit = (mature) => () =>
      fitMaturityOgive(mature.map((count, i) => ({ length: 40 + 5 * i, mature: count, total: 10 })));
    expect(fit([0, 0, 10, 10])).toThrow("overlap");
    expect(fit([9, 7, 4, 1])).toThrow("does not rise");
    expect(fit([0, 3, 11, 10])).toThrow("11 are mature of 10");
  });
});

test("predation removals multiply out, with the variance of a product", () => {
  const whiting = { numbers: 1e8, dailyRation: 2, dietShare: 0.25, days: 90, gearEfficiency: 0.5 };
  expect(predationRemovals([whiting, whiting])).toEqual({ value: 18000 });
  expectClose(
    predationRemovals([{ ...whiting, cv: { numbers: 0.3, dietShare: 0.4 } }]).se,
    9000 * Math.sqrt(0.09 + 0.16 + 0.0144),
  );
  expectClose(predationMortality({ eaten: 50, meanBiomass: 100, days: 73 }), 2.5);
  expect(() => predationRemovals([{ ...whiting, dietShare: 25 }])).toThrow("dietShare");
});
