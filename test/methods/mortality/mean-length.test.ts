import { describe, expect, test } from "vitest";
import { bevertonHoltZ, bevertonHoltZFromLengths, powellWetherall } from "../../../lib/methods/mortality/index.js";
import { standardDeviation } from "../../../lib/numerics/summary.js";
import { expectClose } from "../../close.js";
import { coverage, GROWTH, sampleOf, steadyCatch, table } from "./steady-stock.js";

const steady = steadyCatch((age) => Math.exp(-0.8 * age), { width: 0.25 });

describe("Beverton-Holt Z", () => {
  test("inverts the mean length of a steady stock", () => {
    const meanLength = 33 - ((33 - 18) * 0.8) / (0.8 + 0.274);
    expectClose(bevertonHoltZ(GROWTH, { meanLength, cutoffLength: 18 }), 0.8);
    const fromLengths = bevertonHoltZFromLengths(steady, GROWTH, { firstClass: 18.125 });
    expectClose(fromLengths.cutoffLength, 18);
    expectClose(fromLengths.Z.value, 0.8, 1e-3);
    expect(fromLengths.warnings).toEqual([expect.stringMatching(/covers only the sampling/)]);
  });

  test("has an interval that holds the truth", () => {
    expect(
      coverage(0.8, (seed) => bevertonHoltZFromLengths(sampleOf(steady, 500, seed), GROWTH, { firstClass: 10 }).Z),
    ).toBeGreaterThan(0.9);
  });

  test("is never negative", () => {
    expect(() => bevertonHoltZ(GROWTH, { meanLength: 34, cutoffLength: 18 })).toThrow(/must be below Linf/);
    expect(() => bevertonHoltZ(GROWTH, { meanLength: 17, cutoffLength: 18 })).toThrow(/must be below meanLength/);
    expect(() => bevertonHoltZFromLengths(steady, { Linf: 20, K: 1 }, { firstClass: 19 })).toThrow(/not below L∞/);
    expect(() => bevertonHoltZFromLengths(table([1, 5, 20]), GROWTH)).toThrow(/Too few animals/);
  });

  test("warns of classes that are too wide", () => {
    expect(bevertonHoltZFromLengths(table([90, 60, 9, 2], 5, 12.5), GROWTH).warnings.join()).toMatch(/this wide/);
  });
});

describe("Powell-Wetherall", () => {
  const range = [10, 24] as const;

  test("recovers L∞ and Z/K", () => {
    const { Linf, ZOverK, warnings } = powellWetherall(steady);
    expectClose(Linf.value, 33, 2e-3);
    expectClose(ZOverK.value, 0.8 / 0.274, 5e-3);
    expect(warnings).toEqual([expect.stringMatching(/all animals grow alike/)]);
  });

  test("its errors are the spread of repeated samples", () => {
    const fits = Array.from({ length: 200 }, (_, seed) => powellWetherall(sampleOf(steady, 20_000, seed), { range }));
    for (const name of ["Linf", "ZOverK"]) {
      expectClose(fits[0][name].se, standardDeviation(fits.map((fit) => fit[name].value)), 0.2);
    }
  });

  test("refuses a line that does not fall", () => {
    const longTail = table([1000, 300, 100, 50, 30, 22, 18, 15, 13, 12, 11, 10, 10, 10], 1, 10.5);
    expect(() => powellWetherall(longTail, { range: [10.5, 13.5] })).toThrow(/between −1 and 0/);
    expect(() => powellWetherall(table([1, 5, 20]))).toThrow(/at least 3/);
    expect(() => powellWetherall(table([0, 0, 0]))).toThrow(/at least 3/);
  });
});
