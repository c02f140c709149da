import { randomNormal } from "d3-random";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ageAtLength, fitGrowth, lengthAtAge, phiPrime } from "../../../lib/methods/growth/index.js";
import { evenlySpaced, InputError, seededRandom } from "../../../lib/numerics/index.js";
import { expectClose } from "../../close.js";

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const onCurve = (growth, ages) => ages.map((age) => ({ age, length: lengthAtAge(growth, age) }));

test("closed forms", () => {
  expectClose(lengthAtAge({ Linf: 30, K: Math.LN2, t0: -1 }, 1), 22.5);
  expectClose(phiPrime({ Linf: 100, K: 0.1 }), 3);
  // Rønnow's first curve has 4.0 mm at age zero.
  expect(lengthAtAge({ Linf: 33, K: 0.274, t0: -0.47 }, 0)).toBeCloseTo(4, 1);
});

test("seasonal growth is fastest at ts, stops half a year later if C is 1, and evens out over a year", () => {
  const growth = { Linf: 30, K: 0.8, t0: -0.1, C: 1, ts: 0.3 };
  const relativeRate = (age) =>
    (lengthAtAge(growth, age + 1e-5) - lengthAtAge(growth, age - 1e-5)) / 2e-5 / (30 - lengthAtAge(growth, age));
  expect(relativeRate(1.3)).toBeCloseTo(1.6, 6);
  expect(relativeRate(1.8)).toBeCloseTo(0, 6);
  expectClose(lengthAtAge(growth, 1.9), lengthAtAge({ ...growth, C: 0 }, 1.9));
});

test("age at length undoes length at age", () => {
  const growths = fc.record({
    Linf: between(5, 200),
    K: between(0.1, 6),
    t0: between(-1, 1),
    C: between(0, 1),
    ts: between(0, 1),
  });
  const property = fc.property(growths, between(0, 0.999), (growth, share) => {
    expect(lengthAtAge(growth, ageAtLength(growth, share * growth.Linf))).toBeCloseTo(share * growth.Linf, 9);
  });
  fc.assert(property, { seed: 1 });
});

test("impossible curves and lengths are refused", () => {
  expect(() => ageAtLength({ Linf: 30, K: 1 }, 30)).toThrow(/has no age/);
  expect(() => lengthAtAge({ Linf: 30, K: -1 }, 1)).toThrow(InputError);
  expect(() => lengthAtAge({ Linf: 30, K: 1, C: 1.2 }, 1)).toThrow(InputError);
});

test("the fit recovers an exact curve in any unit, plain or seasonal", () => {
  const growths = fc.record({
    Linf: between(0.02, 2000),
    K: between(0.15, 3),
    t0: between(-0.5, 0),
    C: between(0.2, 0.95),
    ts: between(0.05, 0.95),
  });
  const property = fc.property(growths, fc.boolean(), ({ C, ts, ...plain }, seasonal) => {
    const truth = seasonal ? { ...plain, C, ts } : plain;
    const { growth } = fitGrowth(onCurve(truth, evenlySpaced(0.2, 3, 17)), { seasonal });
    expectClose(growth.Linf, truth.Linf, 1e-4);
    for (const name of ["K", "t0", "C", "ts"]) expect(growth[name] ?? 0).toBeCloseTo(truth[name] ?? 0, 3);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test("the fit's intervals hold the truth 95% of the time", () => {
  const growth = { Linf: 30, K: 0.5, t0: -0.3 };
  const noise = randomNormal.source(seededRandom(1))(0, 0.8);
  const exact = onCurve(growth, evenlySpaced(0.5, 6, 12));
  const fits = Array.from({ length: 500 }, () =>
    fitGrowth(exact.map(({ age, length }) => ({ age, length: length + noise() }))),
  );
  for (const [name, truth] of Object.entries({ ...growth, phiPrime: phiPrime(growth) })) {
    const share = fits.filter((fit) => fit[name].lower <= truth && truth <= fit[name].upper).length / fits.length;
    // Three binomial standard errors.
    expect(Math.abs(share - 0.95), name).toBeLessThan(0.03);
  }
});

test("a weight of two counts as the point twice", () => {
  const points = [9, 16, 19, 24, 25].map((length, i) => ({ age: i + 1, length }));
  const weighted = fitGrowth(points.map((point, i) => ({ ...point, weight: i === 2 ? 2 : 1 })));
  expectClose(weighted.K.value, fitGrowth([...points, points[2]]).K.value, 1e-4);
});

test("lengths that cannot give a curve get a warning or a refusal", () => {
  const byYear = (...lengths) => lengths.map((length, i) => ({ age: i + 1, length }));
  const straight = fitGrowth(byYear(5, 10.1, 14.9, 20, 25.2));
  expect(straight.warnings.join()).toMatch(/far beyond the largest length.*say little about K/);
  expect(Object.values(straight.Linf).some(Number.isNaN)).toBe(false);
  expect(() => fitGrowth(byYear(20, 18, 15, 11))).toThrow(/does not rise/);
  expect(() => fitGrowth(byYear(20, 20, 20, 20))).toThrow(/does not rise/);
  expect(() => fitGrowth(byYear(5, 9, 12))).toThrow(/at least 4 lengths/);
  expect(() => fitGrowth(byYear(5, 9, 12, 14, 15, 16), { seasonal: true })).toThrow(/3 times of year/);
});
