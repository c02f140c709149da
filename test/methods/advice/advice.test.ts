import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { baranovCatch, fishingMortalityFromCatch } from "../../../lib/methods/advice/catch-equation.js";
import { fishingMortalityAtSpawningRatio, spawningRatio } from "../../../lib/methods/advice/spawning-ratio.js";
import { tacOptions } from "../../../lib/methods/advice/tac.js";
import { sum } from "../../../lib/numerics/summary.js";
import { expectClose } from "../../close.js";

const rate = fc.double({ min: 0.05, max: 3, noNaN: true });

test("the spawning ratio equals a count of spawners age by age, and inverts", () => {
  fc.assert(
    fc.property(rate, rate, rate, (F, M, yearsToSpawning) => {
      const spawners = (F) => sum(Array.from({ length: 800 }, (_, i) => Math.exp(-(F + M) * (yearsToSpawning + i))));
      const ratio = spawningRatio({ M, yearsToSpawning }, F);
      expectClose(ratio, spawners(F) / spawners(0));
      expectClose(fishingMortalityAtSpawningRatio({ M, yearsToSpawning }, ratio), F);
    }),
    { seed: 4 },
  );
});

test("the catch equation shares the deaths as F to M, and inverts", () => {
  fc.assert(
    fc.property(rate, rate, (F, M) => {
      const after = 1000 * Math.exp(-F - M);
      const caught = baranovCatch({ stock: 1000, F, M });
      expectClose(caught / (1000 - after - caught), F / M);
      expectClose(fishingMortalityFromCatch({ catch: caught, stock: 1000, Z: F + M }), F);
      expectClose(fishingMortalityFromCatch({ catch: caught, stock: 1000, M }), F);
    }),
    { seed: 5 },
  );
  expect(() => fishingMortalityFromCatch({ catch: 900, stock: 1000, Z: 0.5 })).toThrow("more than all the deaths");
  expect(() => fishingMortalityFromCatch({ catch: 1000, stock: 1000, M: 0.5 })).toThrow("less than the stock");
});

describe("TAC options", () => {
  const stock = { biomass: 9399, M: 0.63, yearsToSpawning: 1.5 };

  test("give Labonté's Table 12 for 4VC", () => {
    const { gulland, spawning, empirical, average, warnings } = tacOptions(stock, { F: 0.3 });
    expect([gulland, spawning, empirical, average].map(({ value }) => Math.round(value))).toEqual([
      2961, 1836, 2350, 2382,
    ]);
    expect([gulland.lower, warnings]).toEqual([undefined, []]);
    expectClose(spawningRatio(stock, tacOptions(stock).F), 0.5);
  });

  test("carry the uncertainty of the biomass and of M", () => {
    const biomass = { value: 1000, se: 300, lower: 400, upper: Infinity };
    const { gulland, empirical } = tacOptions({ ...stock, biomass, M: { value: 0.6, se: 0.24 } });
    expectClose(gulland.se, 300 * Math.hypot(0.3, 0.4), 1e-6);
    expectClose(gulland.lower, 300 * Math.exp(-Math.hypot(Math.log(0.4), 1.959964 * 0.4)), 1e-6);
    expectClose(empirical.lower, 100);
    expect(empirical.upper).toBe(Infinity);
  });

  test("limits of M that are negative or open give no NaN", () => {
    const options = tacOptions({ ...stock, M: { value: 0.6, lower: -0.2, upper: Infinity } });
    for (const { value, lower, upper } of [options.gulland, options.spawning, options.empirical, options.average]) {
      expect(lower! >= 0 && lower! <= value && value <= upper!).toBe(true);
    }
  });

  test("warn outside the life history that they were made for", () => {
    expect(tacOptions({ ...stock, M: 2.4 }).warnings[0]).toContain("turns over faster");
    expect(tacOptions({ ...stock, M: 0.3 }).warnings[0]).toContain("Option 3 is above option 1");
    expect(tacOptions({ ...stock, yearsToSpawning: 0.2 }).warnings[0]).toContain("not the cautious option");
    expect(() => tacOptions({ ...stock, M: 2, yearsToSpawning: 0 })).toThrow("No fishing mortality");
  });
});
