import fc from "fast-check";
import { expect, test } from "vitest";
import { analyseYieldPerRecruit, thompsonBell, yieldPerRecruit } from "../../../lib/methods/yield/index.js";
import { expectClose } from "../../close.js";

const stock = { Winf: 20, K: 0.4, t0: -0.3, M: 0.6, captureAge: 1.5 };

test.each([3, 2.7, 3.2])(
  "Beverton-Holt yield equals Thompson-Bell in small steps, with exponent %d",
  (weightExponent) => {
    const duration = 0.002;
    const steps = Array.from({ length: 15_000 }, (_, i) => {
      const age = 0.5 + (i + 0.5) * duration;
      return { duration, weight: 20 * (1 - Math.exp(-0.4 * (age + 0.3))) ** weightExponent, F: age > 1.5 ? 0.7 : 0 };
    });
    const closedForm = yieldPerRecruit({ ...stock, weightExponent, recruitmentAge: 0.5 }, 0.7);
    expectClose(thompsonBell(steps, { M: 0.6 }).yield, closedForm.yield, 1e-6);
  },
);

test("without growth, F0.1 is (√10 − 1)·M and there is no Fmax", () => {
  const { F01, Fmax, warnings } = analyseYieldPerRecruit({ ...stock, captureAge: 100 });
  expectClose(F01, (Math.sqrt(10) - 1) * 0.6);
  expect(Fmax).toBeUndefined();
  expect(warnings[0]).toMatch(/no peak/);
});

test("a distant Fmax is called flat-topped", () => {
  expect(analyseYieldPerRecruit({ ...stock, captureAge: 2 }).warnings[0]).toMatch(/flat-topped/);
  expect(analyseYieldPerRecruit({ ...stock, captureAge: 0.5 }).warnings).toEqual([]);
});

test("the reference points meet their definitions for any stock", () => {
  const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
  const stocks = fc.record({
    K: between(0.1, 4),
    M: between(0.1, 5),
    captureAge: between(0, 3),
    weightExponent: between(2.5, 3.5),
  });
  const property = fc.property(stocks, (drawn) => {
    const at = (F) => yieldPerRecruit({ ...drawn, Winf: 1 }, F);
    const { Fmax, F01, curve } = analyseYieldPerRecruit({ ...drawn, Winf: 1 });
    expectClose((at(F01 * 1.001).yield - at(F01 * 0.999).yield) / (0.002 * F01), at(0).biomass / 10, 1e-4);
    const highest = Fmax === undefined ? curve.at(-1).yield : at(Fmax).yield;
    expect(Math.max(...curve.map((point) => point.yield))).toBeLessThanOrEqual(highest * (1 + 1e-9));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("Thompson-Bell shares the deaths between catch and nature", () => {
  const result = thompsonBell([{ duration: 0.5, weight: 2, F: 1, price: 3 }], { M: 1, recruits: 100, effortFactor: 3 });
  expectClose(result.survivors, 100 * Math.exp(-2));
  expectClose(result.catchNumbers, 0.75 * (100 - result.survivors));
  expectClose(result.value, 6 * result.catchNumbers);
  expectClose(result.yield, 3 * result.meanBiomass * 0.5);
});

test("impossible inputs are refused", () => {
  expect(() => yieldPerRecruit({ ...stock, M: 0 }, 1)).toThrow(/M must be/);
  expect(() => yieldPerRecruit({ ...stock, captureAge: -1 }, 1)).toThrow(/must be below captureAge/);
  expect(() => yieldPerRecruit({ ...stock, recruitmentAge: 2 }, 1)).toThrow(/not be above captureAge/);
  expect(() => yieldPerRecruit(stock, -1)).toThrow(/F must be/);
  const step = { duration: 1, weight: 1, F: 1 };
  expect(() => thompsonBell([{ ...step, price: 1 }, step], { M: 1 })).toThrow(/price \(value 2\)/);
  expect(() => thompsonBell([], { M: 1 })).toThrow(/at least one/);
});
