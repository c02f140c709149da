import { expect, test } from "vitest";
import { poolEffort, standardiseEffort, trailingMean } from "../../../lib/methods/production/effort.js";

test("pooling adds the efforts, and may be done in stages", () => {
  const parts = [
    { catch: 600, cpue: 300 },
    { catch: 600, cpue: 100 },
    { catch: 400, cpue: 200 },
  ];
  expect(poolEffort(parts)).toEqual({ catch: 1600, effort: 10, cpue: 160 });
  expect(poolEffort([poolEffort(parts.slice(0, 2)), parts[2]])).toEqual(poolEffort(parts));
  expect(() => poolEffort([{ catch: 5, cpue: 0 }])).toThrow("cpue (value 1)");
  expect(() => poolEffort([])).toThrow("no catch");
});

test("effort is weighted by fishing power, and an unknown gear is refused", () => {
  const power = { "Yankee 36": 1, "Western 2A": 1.5 };
  expect(
    standardiseEffort(
      [
        { gear: "Yankee 36", effort: 10 },
        { gear: "Western 2A", effort: 20 },
      ],
      power,
    ),
  ).toBe(40);
  expect(() => standardiseEffort([{ gear: "Western 2", effort: 1 }], power)).toThrow('Did you mean "Western 2A"?');
});

test("only the years before the first may count as zero, never a gap", () => {
  const series = [
    { year: 1978, value: 6 },
    { year: 1979, value: 12 },
    { year: 1981, value: 30 },
  ];
  expect(trailingMean(series, 2)).toEqual([undefined, 9, undefined]);
  expect(trailingMean(series, 2, "zero")).toEqual([3, 9, undefined]);
});
