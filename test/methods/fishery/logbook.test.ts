import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  icesRectangle,
  icesRectangleBounds,
  isIcesRectangle,
  landingsPerEffort,
  logbookSummary,
  raiseEffort,
  screenLogbook,
  simulateLogbook,
} from "../../../lib/methods/fishery/index.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { sum } from "../../../lib/numerics/summary.js";
import { expectClose } from "../../close.js";

const fleet = { rectangles: { "37F8": 3, "36F7": 1 }, year: 2001, trips: 2000 };
const entry = (row, more = {}) => ({ row, date: "2001-05-01", rectangle: "37F8", landings: 100, effort: 10, ...more });

describe("ICES rectangles", () => {
  test.each([
    [54.18, 7.89, "37F7"],
    [52.9, 0.3, "34F0"],
    [52.9, -0.01, "34E9"],
    [36, -44, "01A0"],
    [60, -40, "49B0"],
    [70.2, 30, "69J0"],
    [85.4, 68.4, "99M8"],
  ])("%d, %d is in %s", (latitude, longitude, code) => expect(icesRectangle(latitude, longitude)).toBe(code));

  test("every position lies within its rectangle", () => {
    const between = (min, max) => fc.double({ min, max, maxExcluded: true, noNaN: true });
    fc.assert(
      fc.property(between(36, 85.5), between(-44, 69), (latitude, longitude) => {
        const { south, north, west, east } = icesRectangleBounds(icesRectangle(latitude, longitude));
        return south <= latitude && latitude < north && west <= longitude && longitude < east;
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test("impossible codes and positions are refused", () => {
    expect(["00F8", "37I8", "37A4", "37M9", "7F8", "37F88"].filter(isIcesRectangle)).toEqual([]);
    expect(() => icesRectangleBounds("37I8")).toThrow("not an ICES rectangle");
    expect(() => icesRectangle(8.4, 54.2)).toThrow("outside");
  });
});

describe("screening", () => {
  test("finds exactly the spoiled rows of a simulated logbook", () => {
    const { entries, truth } = simulateLogbook(fleet, seededRandom(1));
    const { kept, excluded, reasons } = screenLogbook(entries, {
      maxLandings: 5000,
      maxEffort: 72,
      rectangles: ["37f8", "36F7"],
    });
    expect(excluded.map(({ entry }) => entry.row)).toEqual(truth.spoiledRows);
    expect(reasons).toHaveLength(6);
    expect(kept.length + sum(reasons.map(({ rows }) => rows))).toBe(2000);
    const { lower, upper } = raiseEffort(kept, truth.landings);
    expect(lower < truth.effort && truth.effort < upper).toBe(true);
  });

  test("without limits it keeps zero catches, outliers and repeats, and warns of the last two", () => {
    const entries = [
      entry(2, { landings: 0 }),
      entry(3, { vessel: "a" }),
      entry(4, { vessel: "a" }),
      entry(5, { landings: 1e5 }),
    ];
    const { kept, warnings } = screenLogbook(entries);
    expect(kept).toHaveLength(4);
    expect(warnings).toEqual([expect.stringMatching(/median landings.*row 5/), expect.stringContaining("row 4")]);
    expect(screenLogbook(entries, { dropDuplicates: true }).excluded[0].detail).toBe("it repeats row 3");
  });

  test("accepts a fishery's own area names, and refuses crossed limits", () => {
    expect(screenLogbook([entry(2, { rectangle: "Inner bay" })]).kept).toHaveLength(1);
    expect(() => screenLogbook([], { minEffort: 5, maxEffort: 2 })).toThrow("minEffort (5) must be below");
  });
});

describe("LPUE", () => {
  test("with equal efforts is the mean, with the mean's standard error", () => {
    const { value, se } = landingsPerEffort([2, 4, 9].map((landings) => ({ landings, effort: 2 })));
    expectClose(value, 2.5);
    expectClose(se, Math.sqrt(13 / 3) / 2);
    expect(landingsPerEffort([{ landings: 3, effort: 2 }])).toEqual({ value: 1.5 });
  });

  test("intervals hold their level although vessels differ, and raised effort too", () => {
    let [lpueHits, effortHits] = [0, 0];
    for (let seed = 0; seed < 300; seed++) {
      const { entries, truth } = simulateLogbook({ ...fleet, trips: 400, errorRate: 0 }, seededRandom(seed));
      const lpue = landingsPerEffort(entries);
      const effort = raiseEffort(
        entries.filter(({ vessel }) => Number(vessel) <= 7),
        truth.landings,
      );
      lpueHits += Number(lpue.lower < 30 && 30 < lpue.upper);
      effortHits += Number(effort.lower < truth.effort && truth.effort < effort.upper);
    }
    for (const hits of [lpueHits, effortHits]) expect(Math.abs(hits / 300 - 0.95)).toBeLessThan(0.04);
  });

  test("a complete logbook needs no raising, and one larger than its fleet is refused", () => {
    const entries = [entry(1), entry(2, { landings: 300 })];
    expect(raiseEffort(entries, 400)).toEqual({ value: 20, se: 0, lower: 20, upper: 20 });
    expect(() => raiseEffort(entries, 0.4)).toThrow("same unit");
  });

  test("summaries add up to the whole", () => {
    const { entries, truth } = simulateLogbook({ ...fleet, errorRate: 0 }, seededRandom(2));
    for (const by of ["year", "month", "rectangle", "vessel", "gear"]) {
      expect(sum(logbookSummary(entries, by).map(({ landings }) => landings))).toBe(truth.landings);
    }
    expect(logbookSummary(entries, "month").map(({ name }) => name)[11]).toBe("2001-12");
  });
});
