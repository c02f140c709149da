import { expect, test } from "vitest";
import * as library from "../../lib/index.js";

// As called from a notebook's cell, where null, undefined and a mistyped word all get past the compiler.
const shrimplab: any = library;
const stock = { biomass: 1000, M: 0.6, yearsToSpawning: 1.5 };
const depletion = library.fitDepletion([90, 70, 55, 40].map((caught) => ({ catch: caught, effort: 1 })));
const berried = { month: 1, length: 50, mature: 1, total: 9 };

test.each([
  ["tacOptions", [{ ...stock, biomass: undefined }], "biomass must be a number"],
  ["tacOptions", [{ ...stock, biomass: { value: 1000, se: NaN } }], "standard error of biomass"],
  ["tacOptions", [{ ...stock, biomass: { value: 1000, lower: 2000, upper: 3000 } }], "within its limits"],
  ["tacOptions", [stock, { F: "0.3" }], 'the text "0.3"'],
  ["combineSurveys", [[{ region: "A", earlier: { biomass: { value: NaN }, df: 5 } }]], "biomass in A"],
  ["combineSurveys", [[{ region: "A", later: { biomass: { value: 9, se: 1 } } }]], "df in A"],
  ["stratifiedBiomass", [[], { singleTowVariance: "none" }], '"average" or "zero"'],
  ["trailingMean", [[], 3, "zeros"], '"unknown" or "zero"'],
  ["standardiseEffort", [[{ effort: 1 }], { beam: 1 }], "No fishing power"],
  ["logbookSummary", [[], "quarter"], 'but is "quarter"'],
  ["landingsAgainstWinter", [[], [], { winter: "after" }], '"before" or "during"'],
  ["berriedShares", [[berried, { ...berried, mature: 5, total: 2 }]], "5 are mature of 2"],
  ["berriedShares", [[{ ...berried, month: 13 }]], "month"],
  ["matureFraction", [{ L50: 50, slope: 0.2, asymptote: 59 }, 60], "asymptote"],
  ["cumulativeBefore", [[1, null, 3]], "value 2"],
  ["depletionCatchRate", [depletion, NaN], "cumulative"],
  ["quantile", [[1, 2, 3], 95], "from 0 to 1"],
  ["evenlySpaced", [0, 1, 0.1], "whole number"],
])("%s refuses bad input, case %#", (name, args, message) => {
  expect(() => shrimplab[name](...args)).toThrow(library.InputError);
  expect(() => shrimplab[name](...args)).toThrow(message);
});
