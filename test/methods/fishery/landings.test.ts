import { describe, expect, test } from "vitest";
import {
  landingsAgainstWinter,
  landingsSeasonality,
  landingsSummary,
  simulateYearClasses,
} from "../../../lib/methods/fishery/index.js";
import { winterTemperatures, yearClassLandings } from "../../../lib/methods/fishery/year-class.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { expectClose } from "../../close.js";

const months = (year, landings) =>
  Array.from({ length: 12 }, (_, i) => ({ year, month: i + 1, landings: landings(i + 1) }));

describe("landingsSummary", () => {
  test("gives the Danish changes that WGCRAN 2002 prints", () => {
    const danish = [805, 2392, 1453, 1574, 1905, 1984, 2900, 2307, 2908, 2323, 1824];
    const [denmark] = landingsSummary(danish.map((landings, i) => ({ year: 1991 + i, fleet: "DK", landings }))).fleets;
    expect(Math.round(100 * denmark.fromPrevious.relative)).toBe(-21);
    expect(Math.round(denmark.fromMean.difference)).toBe(-333);
    expect(Math.round(100 * denmark.fromMean.relative)).toBe(-15);
  });

  test("does not take an unreported year for zero", () => {
    const records = [10, null, 30].flatMap((landings, i) => [
      { year: 2000 + i, fleet: "A", landings },
      { year: 2000 + i, fleet: "B", landings: 10 },
    ]);
    const { fleets, total, warnings } = landingsSummary(records, { meanYears: 3 });
    expect(fleets[0]).toMatchObject({ share: 0.75, fromPrevious: null, fromMean: { reference: 20 } });
    expect(total.landings).toBe(40);
    expect(warnings).toEqual([expect.stringContaining("A reported no landings for 2001")]);
    expect(() => landingsSummary(records, { year: 1990 })).toThrow("No landings are reported for 1990");
  });
});

test("seasonality weighs whole years equally and names the others", () => {
  const records = [
    ...months(2000, () => 1),
    ...months(2001, (m) => (m === 10 ? 1000 : 0)),
    { year: 2002, month: 1, landings: 9e9 },
  ];
  const { months: pattern, peakMonth, years, warnings } = landingsSeasonality(records);
  expectClose(pattern[9].share.value, (1 / 12 + 1) / 2);
  expect([peakMonth, years]).toEqual([10, [2000, 2001]]);
  expect(warnings[0]).toContain("2002");
});

describe("year classes", () => {
  const simulation = {
    firstYear: 1970,
    years: 30,
    temperatures: Array(12).fill(5),
    season: Array(12).fill(1),
    meanLandings: 10000,
    perDegree: -900,
    sd: 1000,
  };

  test("run from July to June, and winters from December to March", () => {
    const records = [...months(2000, (m) => m), ...months(2001, (m) => 100 * m)];
    expect(yearClassLandings(records)).toEqual([{ year: 2000, landings: 57 + 2100 }]);
    const temperatures = records.map(({ landings, ...when }) => ({ ...when, temperature: landings }));
    expect(winterTemperatures(temperatures)).toEqual([{ year: 2001, temperature: (12 + 600) / 4 }]);
  });

  test("the slope's interval covers the truth, for the right winter only", () => {
    const covers = (winter) =>
      Array.from({ length: 200 }, (_, seed) => {
        const { landings, temperatures } = simulateYearClasses(simulation, seededRandom(seed));
        return landingsAgainstWinter(landings, temperatures, { winter }).line.slope;
      }).filter(({ lower, upper }) => lower < -900 && -900 < upper).length;
    expect(covers("before")).toBeGreaterThan(180);
    expect(covers("during")).toBeLessThan(20);
  });

  test("a correlation that is only a shared trend is called one", () => {
    const { landings, temperatures } = simulateYearClasses({ ...simulation, perDegree: 0 }, seededRandom(1));
    const { warnings } = landingsAgainstWinter(
      landings.map((one) => ({ ...one, landings: one.landings + 50 * (one.year - 1970) })),
      temperatures.map((one) => ({ ...one, temperature: one.temperature + 0.5 * (one.year - 1970) })),
    );
    expect(warnings).toEqual([expect.stringContaining("drift")]);
  });
});
