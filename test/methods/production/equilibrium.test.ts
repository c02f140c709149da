import { randomNormal } from "d3-random";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { equilibriumYield, fitEquilibriumProduction } from "../../../lib/methods/production/equilibrium.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { mean } from "../../../lib/numerics/summary.js";
import { expectClose } from "../../close.js";

const EFFORTS = [100, 250, 400, 300, 550, 700, 620, 480];
const series = (rate, efforts = EFFORTS) =>
  efforts.map((effort, i) => ({ year: 2000 + i, effort, catch: effort * rate(effort) }));
const TRUTH = {
  schaefer: { rate: (f, error = 0) => 2 - 0.002 * f + error, MSY: 500, fMSY: 500 },
  fox: { rate: (f, error = 0) => 2 * Math.exp(-0.002 * f + error), MSY: 1000 / Math.E, fMSY: 500 },
};

describe.each(["schaefer", "fox"] as const)("%s", (model) => {
  const truth = TRUTH[model];

  test("recovers an exact curve, whose top is MSY", () => {
    const fit = fitEquilibriumProduction(series(truth.rate), { model });
    expectClose(fit.MSY!.value, truth.MSY);
    expectClose(fit.fMSY!.value, truth.fMSY);
    expectClose(equilibriumYield(fit, 500).value, truth.MSY);
    expect(fit.warnings).toEqual([expect.stringContaining("overstates")]);
  });

  test("limits cover the truth 95 times in 100, and standard errors match the scatter", () => {
    const noise = randomNormal.source(seededRandom(5))(0, 0.1);
    const fits = Array.from({ length: 1000 }, () =>
      fitEquilibriumProduction(
        series((f) => truth.rate(f, noise())),
        { model },
      ),
    );
    for (const name of ["MSY", "fMSY"] as const) {
      const estimates = fits.map((fit) => fit[name]!);
      const coverage = mean(estimates.map(({ lower, upper }) => Number(lower <= truth[name] && truth[name] <= upper)));
      expect(Math.abs(coverage - 0.95)).toBeLessThan(0.021); // three binomial standard errors
      const scatter = mean(estimates.map(({ value }) => (value - truth[name]) ** 2));
      expectClose(mean(estimates.map(({ se }) => se ** 2)), scatter, 0.2);
    }
  });

  test("a rising or level catch rate has no MSY", () => {
    for (const rate of [(f) => 1 + f / 1000, () => 0.3]) {
      const fit = fitEquilibriumProduction(series(rate), { model });
      expect([fit.MSY, fit.fMSY]).toEqual([undefined, undefined]);
      expect(fit.warnings[0]).toContain("no MSY");
    }
  });

  test("any series gives positive estimates inside their limits, open if not significant, or none", () => {
    const amount = fc.integer({ min: 1, max: 1e5 });
    fc.assert(
      fc.property(fc.uniqueArray(fc.tuple(amount, amount), { minLength: 3, selector: ([f]) => f }), (pairs) => {
        const years = pairs.map(([effort, landed], i) => ({ year: 1990 + i, effort, catch: landed }));
        const { MSY, fMSY, line } = fitEquilibriumProduction(years, { model });
        for (const { value, lower, upper } of MSY ? [MSY, fMSY!] : []) {
          expect(lower >= 0 && lower <= value && value <= upper).toBe(true);
          expect(upper === Infinity).toBe(line.pValue > 0.05);
        }
      }),
      { seed: 2 },
    );
  });
});

test("a window drops the years that it cannot fill, in any row order, and names them", () => {
  const years = series(TRUTH.fox.rate).filter(({ year }) => year !== 2003);
  const fit = fitEquilibriumProduction(years.reverse(), { model: "fox", window: 2 });
  expect(fit.points.map(({ year, meanEffort }) => [year, meanEffort])).toEqual([
    [2001, 175],
    [2002, 325],
    [2005, 625],
    [2006, 660],
    [2007, 550],
  ]);
  expect(fit.warnings.at(-1)).toContain("2004 and 2000");
});

test("a top beyond the data is called extrapolated", () => {
  expect(fitEquilibriumProduction(series(TRUTH.schaefer.rate, [50, 100, 200])).warnings[0]).toContain("extrapolated");
});

test.each([
  [series(() => 1, [1, 2]), {}, "at least 3 years"],
  [series(() => 1, [5, 5, 5]), {}, "the same in every year"],
  [series(() => 0), { model: "fox" }, "2000 has no catch"],
  [[{ year: 1999, catch: 4, effort: 0 }, ...series(() => 1)], {}, "1999 has a catch but no effort"],
  [[{ year: 2001, catch: 4, effort: 1 }, ...series(() => 1)], {}, "2001 appears more than once"],
])("unusable input %# is refused", (years, options: any, message) => {
  expect(() => fitEquilibriumProduction(years, options)).toThrow(message);
});

test.each([
  [1, 1.6],
  [3, 1.39],
])("with a window of %i, a stock being fished down gives %f times its true MSY", (window, ratio) => {
  const [r, K] = [0.5, 1000];
  let biomass = K;
  const years = Array.from({ length: 10 }, (_, i) => {
    const effort = 0.05 * (i + 1);
    const landed = effort * biomass;
    biomass += r * biomass * (1 - biomass / K) - landed;
    return { year: 2000 + i, effort, catch: landed };
  });
  const { MSY } = fitEquilibriumProduction(years, { window, earlierYears: "zero" });
  expect(MSY!.value / ((r * K) / 4)).toBeCloseTo(ratio, 2);
  expect(MSY!.lower).toBeGreaterThan((r * K) / 4);
});
