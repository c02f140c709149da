import { expect, it } from "vitest";
import {
  inMonths,
  patternOverlap,
  peakMonth,
  seasonCentre,
  shareInMonths,
} from "../../../lib/methods/life-cycle/index.js";

const pattern = [2, 0, 0, 0, 0, 1, 4, 1, 0, 0, 0, 2];

it("picks months by their numbers", () => {
  expect(inMonths(pattern, [7, 12])).toEqual([4, 2]);
  expect(shareInMonths(pattern, [12, 1])).toBeCloseTo(0.4, 12);
  expect([peakMonth(pattern), peakMonth(pattern, [10, 11, 12])]).toEqual([7, 12]);
});

it("finds the centre of a season, also across the new year", () => {
  expect(seasonCentre(pattern, [5, 6, 7, 8, 9])).toBeCloseTo(7, 12);
  expect(seasonCentre(pattern, [11, 12, 1, 2])).toBeCloseTo(12.5, 12);
});

it("measures overlap whatever the totals", () => {
  const tripled = pattern.map((value) => 3 * value);
  expect(patternOverlap(pattern, tripled)).toBeCloseTo(1, 12);
  expect(patternOverlap(pattern, Array(12).fill(1))).toBeCloseTo(5 / 12, 12);
});

it("refuses what is no monthly pattern", () => {
  expect(() => peakMonth([1, 2, 3])).toThrow(/12 values/);
  expect(() => peakMonth(Array(12).fill(0))).toThrow(/Every month is zero/);
  expect(() => inMonths(pattern, [0])).toThrow(/from 1 to 12/);
});
