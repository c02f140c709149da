// Bias and interval coverage of the length-based estimates of Z, on simulated stocks whose growth curve is known.
import {
  bevertonHoltZFromLengths,
  lengthConvertedCatchCurve,
  powellWetherall,
  quantile,
  simulateLengths,
} from "../../dist/index.js";
import { printTable } from "./measure.js";

const STOCKS = 100;
const growth = { Linf: 30, K: 0.8 };
const Z = 2;
const everyMonth = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const cases = [
  { name: "Length CV 2%", cv: 0.02, months: everyMonth },
  { name: "Length CV 7%", cv: 0.07, months: everyMonth },
  { name: "CV 7%, year classes CV 50%", cv: 0.07, months: everyMonth, yearClassCv: 0.5 },
  { name: "CV 7%, June to August only", cv: 0.07, months: [6, 7, 8] },
  { name: "CV 7%, seasonal growth (C = 0.8)", cv: 0.07, months: everyMonth, seasons: { C: 0.8, ts: 0.5 } },
];

/** The median error, and the share of intervals that hold the truth. */
function score(stocks, truth, estimate) {
  const estimates = stocks.flatMap((lengths) => {
    try {
      return [estimate(lengths)];
    } catch (error) {
      if (error.name !== "InputError") throw error;
      return [];
    }
  });
  if (estimates.length === 0) return "all refused";
  const bias = quantile(
    estimates.map(({ value }) => value / truth - 1),
    0.5,
  );
  const held = estimates.filter(({ lower, upper }) => lower <= truth && truth <= upper).length;
  return `${bias > 0 ? "+" : ""}${(100 * bias).toFixed(0)}%, ${held} of ${estimates.length}`;
}

/** Animals beyond L∞ draw a remark in nearly every sample, so that one does not count. */
function missesUnwarned(lengths, curve) {
  const fit = lengthConvertedCatchCurve(lengths, curve);
  return (Z < fit.Z.lower || Z > fit.Z.upper) && fit.warnings.every((warning) => warning.includes("to be expected"));
}

printTable(
  cases.map(({ name, cv, months, yearClassCv = 0, seasons }) => {
    const curve = { ...growth, ...seasons };
    const stock = {
      growth: curve,
      Z,
      spread: { cv },
      selection: { L50: 10, L75: 11 },
      recruitment: { cv: yearClassCv },
    };
    const samples = months.map((month) => ({
      date: `2020-${String(month).padStart(2, "0")}-15`,
      size: 6000 / months.length,
    }));
    const stocks = Array.from({ length: STOCKS }, (_, seed) => simulateLengths(stock, { samples, width: 1, seed }));
    return {
      "Stock (median error, intervals that hold the truth)": name,
      "Catch curve, automatic": score(stocks, Z, (lengths) => lengthConvertedCatchCurve(lengths, curve).Z),
      "Its misses with no warning": stocks.filter((lengths) => missesUnwarned(lengths, curve)).length,
      "Catch curve, 14 to 25": score(
        stocks,
        Z,
        (lengths) => lengthConvertedCatchCurve(lengths, curve, { range: [14, 25] }).Z,
      ),
      "Beverton-Holt": score(stocks, Z, (lengths) => bevertonHoltZFromLengths(lengths, curve).Z),
      "Powell-Wetherall Z/K": score(stocks, Z / growth.K, (lengths) => powellWetherall(lengths).ZOverK),
    };
  }),
);
