import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { catchCurveShoulder } from "../../../lib/methods/mortality/index.js";
import { studentPValue } from "../../../lib/numerics/distributions.js";
import { expectClose } from "../../close.js";
import { coverage, GROWTH, sampleOf, steadyCatch, withInflux } from "./steady-stock.js";

const range = [18, 31.5] as const;
const stock = steadyCatch(withInflux(0.61, 2.57));
const fit = (lengths, shoulder?) => catchCurveShoulder(lengths, GROWTH, { range, shoulder });

test("a given shoulder recovers Z and the extra recruitment", () => {
  const { Z, recruitmentRatio, extraRecruitment, intercepts, step, points } = fit(stock, [4.8, 7.2]);
  expectClose(Z.value, 0.61, 0.02);
  expectClose(recruitmentRatio.value, 2.57, 0.03);
  expectClose(extraRecruitment.value, recruitmentRatio.value - 1);
  expectClose(intercepts[1] - intercepts[0], step.value);
  expect(points.filter(({ used, age }) => used && age > 4.8 && age < 7.2)).toEqual([]);
});

test("the search finds the shoulder", () => {
  const { shoulder, recruitmentRatio, stepPValue } = fit(stock);
  expect(Math.abs(shoulder[0] - 5)).toBeLessThan(0.4);
  expect(Math.abs(shoulder[1] - 7)).toBeLessThan(0.5);
  expectClose(recruitmentRatio.value, 2.57, 0.05);
  expect(stepPValue).toBeLessThan(1e-6);
});

test("a sharp break can be given as one age", () => {
  const edge = -0.47 - Math.log(1 - 27 / 33) / 0.274;
  const sharp = steadyCatch((age) => Math.exp(-0.6 * age) * (age > edge ? 2 : 1));
  expectClose(fit(sharp, edge).recruitmentRatio.value, 2, 0.02);
});

test("the step, its error and the test of slopes agree with a general linear model", () => {
  const result = fit(sampleOf(stock, 20_000, 3), [5, 7]);
  const used = result.points.filter((point) => point.used);
  const y = Matrix.columnVector(used.map((point) => point.lnCatchRate));
  const regress = (row) => {
    const X = new Matrix(used.map(({ age }) => row(age, Number(age >= 7))));
    const unscaled = solve(X.transpose().mmul(X), Matrix.eye(X.columns));
    const beta = solve(X, y);
    const variance = Matrix.sub(y, X.mmul(beta)).norm() ** 2 / (X.rows - X.columns);
    return { value: beta.get(X.columns - 1, 0), se: Math.sqrt(variance * unscaled.diag().at(-1)) };
  };
  const step = regress((age, late) => [1, age, late]);
  expectClose(result.step.value, step.value);
  expectClose(result.step.se, step.se);
  const interaction = regress((age, late) => [1, age, late, age * late]);
  expectClose(result.equalSlopesPValue, studentPValue(interaction.value / interaction.se, used.length - 4), 1e-7);
});

test("the interval of a found shoulder holds the truth", () => {
  expect(coverage(2.57, (seed) => fit(sampleOf(stock, 50_000, seed)).recruitmentRatio, 100)).toBeGreaterThan(0.85);
});

test("a straight curve is seldom given a shoulder without a warning", () => {
  const straight = steadyCatch(withInflux(0.61, 1));
  const fits = Array.from({ length: 100 }, (_, seed) => fit(sampleOf(straight, 50_000, seed)));
  expect(fits.filter(({ warnings }) => warnings.length === 0).length).toBeLessThanOrEqual(5);
});

test("unequal slopes and a step down are pointed out", () => {
  const steeper = steadyCatch((age) => withInflux(0.61, 2.57)(age) * Math.exp(-0.4 * Math.max(0, age - 7)));
  expect(fit(steeper, [5, 7]).warnings.join()).toMatch(/not parallel/);
  expect(fit(steadyCatch(withInflux(0.61, 0.4)), [5, 7]).warnings.join()).toMatch(/steps down/);
});

test("too few classes on a side are refused", () => {
  expect(() => fit(stock, [2, 7])).toThrow(/0 before the shoulder/);
  expect(() => fit(stock, [7, 5])).toThrow(/younger age first/);
  expect(() => catchCurveShoulder(stock, GROWTH, { range: [18, 20] })).toThrow(/at least 6/);
});
