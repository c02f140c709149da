import { randomLogNormal, randomNormal } from "d3-random";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { arealExpansion } from "../../../lib/methods/survey/areal-expansion.js";
import { averageBiomass, combineSurveys } from "../../../lib/methods/survey/combine.js";
import { stratifiedBiomass } from "../../../lib/methods/survey/stratified.js";
import { sweptAreaBiomass } from "../../../lib/methods/survey/swept-area.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { mean } from "../../../lib/numerics/summary.js";
import { expectClose } from "../../close.js";

const STRATA = [
  { stratum: "A", area: 100 },
  { stratum: "B", area: 50 },
];
const towsIn = (stratum, densities) => densities.map((density) => ({ stratum, sweptArea: 0.5, catch: density / 2 }));
// A: mean 10, standard error 1/√3. B: mean 21, standard error 1.
const TOWS = [...towsIn("A", [9, 10, 11]), ...towsIn("B", [20, 22])];
const VARIANCES = [100 ** 2 / 3, 50 ** 2];

describe("swept area", () => {
  test("matches a worked example", () => {
    const survey = sweptAreaBiomass(TOWS, STRATA, { availabilityFactor: 2 });
    expectClose(survey.biomass.value, 4100);
    expectClose(survey.biomass.se, 2 * Math.sqrt(VARIANCES[0] + VARIANCES[1]));
    expectClose(survey.df, (VARIANCES[0] + VARIANCES[1]) ** 2 / (VARIANCES[0] ** 2 / 2 + VARIANCES[1] ** 2));
    expectClose(survey.density.value, 4100 / 150);
    expect(survey.warnings).toEqual([]);
  });

  test("limits cover the truth 95 times in 100 when densities are normal", () => {
    const noise = randomNormal.source(seededRandom(7))(10, 2);
    const covered = Array.from({ length: 1000 }, () => {
      const tows = STRATA.flatMap(({ stratum }) => towsIn(stratum, Array.from({ length: 4 }, noise)));
      const { lower, upper } = sweptAreaBiomass(tows, STRATA).biomass;
      return Number(lower! <= 1500 && 1500 <= upper!);
    });
    expect(Math.abs(mean(covered) - 0.95)).toBeLessThan(0.021); // three binomial standard errors
  });

  test("any catches give finite limits that hold the estimate and are not negative", () => {
    const catches = fc.array(fc.nat(1000), { minLength: 2 });
    fc.assert(
      fc.property(catches, fc.array(fc.nat(1000)), (a, b) => {
        const { value, lower, upper } = sweptAreaBiomass([...towsIn("A", a), ...towsIn("B", b)], STRATA).biomass;
        expect(lower! >= 0 && lower! <= value && value <= upper! && upper! < Infinity).toBe(true);
      }),
      { seed: 3 },
    );
  });

  test("a single-tow stratum adds its biomass and the others' average variance", () => {
    const [tows, strata] = [
      [...TOWS, ...towsIn("C", [5])],
      [...STRATA, { stratum: "C", area: 10 }],
    ];
    const survey = sweptAreaBiomass(tows, strata);
    expectClose(survey.biomass.value, 2100);
    expectClose(survey.biomass.se! ** 2, 1.5 * (VARIANCES[0] + VARIANCES[1]));
    expect(survey.warnings[0]).toContain("only one tow in stratum C");
    expect(sweptAreaBiomass(tows, strata, { singleTowVariance: "zero" }).warnings[0]).toContain("too narrow");
    expect(sweptAreaBiomass(towsIn("C", [5]), strata.slice(2)).biomass).toEqual({ value: 50 });
  });

  test("an unsampled stratum is left out and named", () => {
    const survey = sweptAreaBiomass(TOWS, [...STRATA, { stratum: "007", area: 50 }]);
    expect([survey.biomass.value, survey.sampledArea]).toEqual([2050, 150]);
    expect(survey.warnings[0]).toContain("stratum 007 (25% of the area)");
  });

  test("one huge tow, an empty survey and an inverted factor are named", () => {
    const patchy = sweptAreaBiomass([...TOWS, ...towsIn("B", [1, 2, 3, 4, 9000])], STRATA);
    expect(patchy.warnings).toEqual([
      expect.stringContaining("reaches zero"),
      expect.stringContaining("One tow in stratum B"),
    ]);
    expect(sweptAreaBiomass(towsIn("A", [0, 0]), STRATA.slice(0, 1)).warnings[0]).toContain("Nothing was caught");
    expect(sweptAreaBiomass(TOWS, STRATA, { availabilityFactor: 0.5 }).warnings[0]).toContain("1 divided by it");
  });

  test("unusable input is refused", () => {
    expect(() => sweptAreaBiomass(towsIn("Z", [1]), STRATA)).toThrow("Stratum Z has tows but no area");
    expect(() => sweptAreaBiomass([], STRATA)).toThrow("No stratum has a tow");
    expect(() => sweptAreaBiomass(TOWS, [...STRATA, STRATA[0]])).toThrow("listed twice");
    expect(() => sweptAreaBiomass([{ stratum: "A", sweptArea: 0, catch: 1 }], STRATA)).toThrow("sweptArea (value 1)");
    expect(() => stratifiedBiomass([{ ...STRATA[0], tows: 3, density: 1 }])).toThrow("standard error in stratum A");
  });
});

test("surveys are averaged with the catch added back, or stand alone", () => {
  const sampled = (value, se) => ({ biomass: { value, se }, df: 10 });
  const { biomass, regions } = combineSurveys([
    { region: "fished", earlier: sampled(100, 6), later: sampled(70, 8), catchBetween: 20 },
    { region: "new", later: sampled(40, 12) },
  ]);
  expect(regions.map((region) => [region.biomass.value, region.biomass.se])).toEqual([
    [95, 5],
    [40, 12],
  ]);
  expect(biomass).toMatchObject({ value: 135, se: 13 });
  expect(() => combineSurveys([{ region: "Canso" }])).toThrow("Neither survey covered Canso");
});

test("areal expansion is density times area", () => {
  expect(arealExpansion({ catchRate: 100, sweptAreaPerHour: 0.02, area: 300, availabilityFactor: 1.5 })).toBe(2.25e6);
});

test("an average of estimates has Student's limits from their scatter", () => {
  expect(averageBiomass([99, 101])).toMatchObject({ value: 100, se: 1 });
  expectClose(averageBiomass([99, 101]).upper, 112.7062, 1e-6);
  expect(averageBiomass([99])).toEqual({ value: 99 });
});

test("with patchy catches the limits cover the truth less often, as the manual says", () => {
  const patchy = randomLogNormal.source(seededRandom(8))(-(1.5 ** 2) / 2, 1.5);
  const strata = Array.from({ length: 10 }, (_, i) => ({ stratum: `${i}`, area: 1 }));
  const results = Array.from({ length: 2000 }, () => {
    const tows = strata.flatMap(({ stratum }) => towsIn(stratum, Array.from({ length: 4 }, patchy)));
    return sweptAreaBiomass(tows, strata).biomass;
  });
  expect(mean(results.map(({ lower, upper }) => Number(lower! <= 10 && 10 <= upper!)))).toBeCloseTo(0.82, 2);
  expect(results.filter(({ lower }) => lower! > 10).length).toBeLessThan(10);
});

test("a biomass that rests on single tows alone gets no interval, rather than one of no width", () => {
  const { biomass, warnings } = stratifiedBiomass([
    { stratum: "empty", area: 10, tows: 3, density: 0, densitySe: 0 },
    { stratum: "rich", area: 10, tows: 1, density: 50 },
  ]);
  expect(biomass).toEqual({ value: 500 });
  expect(warnings[0]).toContain("no interval");
});
