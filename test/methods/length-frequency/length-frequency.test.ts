import fc from "fast-check";
import { expect, test } from "vitest";
import {
  binLengths,
  dateOfDecimalYear,
  decimalYear,
  filterSamples,
  lengthFrequency,
  pooledCounts,
  poolSamples,
  rebinLengths,
} from "../../../lib/methods/length-frequency/index.js";
import { InputError, sum } from "../../../lib/numerics/index.js";

const spring = {
  midpoints: [10.5, 11.5, 12.5],
  width: 1,
  dates: ["2021-03-01", "2021-03-21", "2021-04-10"],
  counts: [
    [3, 0, 0],
    [0, 0, 1],
    [2, 5, 7],
  ],
};

const anyDate = fc
  .integer({ min: -30_000, max: 30_000 })
  .map((day) => new Date(day * 864e5).toISOString().slice(0, 10));

test("decimal years allow for leap years, and convert back", () => {
  expect(decimalYear("2021-01-01")).toBe(2021);
  expect(decimalYear("2020-07-02")).toBe(2020.5);
  fc.assert(
    fc.property(anyDate, (date) => dateOfDecimalYear(decimalYear(date)) === date),
    { seed: 1 },
  );
});

test.each(["2021-02-29", "03/04/2021", "2021-13-01", "2021-4-3", ""])("%j is refused as a date", (date) => {
  expect(() => decimalYear(date)).toThrow(InputError);
});

test("records in any order become a table, with absent classes as zeros and repeats added", () => {
  const records = [
    { date: "2021-05-01", length: 0.4, count: 2 },
    { date: "2021-04-01", length: 0.1, count: 1 },
    { date: "2021-05-01", length: 0.1 + 0.1 + 0.2, count: 3 },
    { date: "2021-04-01", length: 0.2 },
  ];
  expect(lengthFrequency(records)).toEqual({
    midpoints: [0.1, 0.2, 0.3, 0.4],
    width: 0.1,
    dates: ["2021-04-01", "2021-05-01"],
    counts: [
      [1, 1, 0, 0],
      [0, 0, 0, 5],
    ],
  });
  expect(lengthFrequency([{ length: 5 }, { length: 9 }], { width: 2 })).toEqual({
    midpoints: [5, 7, 9],
    width: 2,
    counts: [[1, 0, 1]],
  });
});

test.each([
  [[], /no length records/],
  [[{ length: 5 }], /class width is unknown/],
  [[{ length: 10 }, { length: 12 }, { length: 15 }], /15 is not a whole number of steps of 2/],
  [[{ length: 1 }, { length: 2 }, { length: 1e9 }], /mistyped length/],
  [[{ length: 1 }, { length: 2, count: -1 }], /count \(value 2\)/],
  [[{ length: 1 }, { length: NaN }], /length \(value 2\)/],
  [[{ length: 1, date: "2021-01-01" }, { length: 2 }], /record 2 has no date/],
])("unusable records are refused: %j", (records, message) => {
  expect(() => lengthFrequency(records)).toThrow(message);
});

test("a measured length on an edge goes into the class above", () => {
  const { midpoints, counts } = binLengths([{ length: 0.29 }, { length: 0.3 }, { length: 0.39 }], 0.1);
  expect([midpoints, counts]).toEqual([[0.25, 0.35], [[1, 2]]]);
});

test("pooled samples are dated at the mean date of their animals", () => {
  expect(poolSamples(spring, "month")).toMatchObject({
    dates: ["2021-03-06", "2021-04-10"],
    counts: [
      [3, 0, 1],
      [2, 5, 7],
    ],
  });
  expect(poolSamples(spring)).toEqual({ midpoints: spring.midpoints, width: 1, counts: [[5, 5, 8]] });
  expect(() => poolSamples(poolSamples(spring), "year")).toThrow(/needs a date/);
});

test("rebinning equals binning afresh, and pooling loses no animal", () => {
  const record = fc.record({
    date: anyDate,
    length: fc.integer({ min: 0, max: 400 }).map((tenths) => tenths / 10),
    count: fc.nat(50),
  });
  const property = fc.property(
    fc.array(record, { minLength: 1 }),
    fc.integer({ min: 1, max: 5 }),
    fc.constantFrom("month", "quarter", "year", "all"),
    (records, factor, period) => {
      const fine = binLengths(records, 0.5);
      expect(rebinLengths(fine, factor / 2)).toEqual(binLengths(records, factor / 2, fine.midpoints[0] - 0.25));
      expect(sum(pooledCounts(poolSamples(fine, period)))).toBe(sum(records.map(({ count }) => count)));
    },
  );
  fc.assert(property, { seed: 1 });
  expect(() => rebinLengths(spring, 1.5)).toThrow(/multiple/);
});

test("samples can be filtered by size or date", () => {
  expect(filterSamples(spring, ({ size }) => size > 1).dates).toEqual(["2021-03-01", "2021-04-10"]);
  expect(() => filterSamples(spring, ({ date }) => date! > "2022")).toThrow(InputError);
});

test.each([{ width: 2 }, { counts: [[1], [1], [1]] }, { dates: ["2021-03-01"] }, { dates: spring.dates.toReversed() }])(
  "a hand-made table that does not fit together is refused: %j",
  (change) => expect(() => pooledCounts({ ...spring, ...change })).toThrow(InputError),
);
