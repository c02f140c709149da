import type { Estimate } from "../../numerics/estimate.js";
import { fitLine, type LineFit, xIntercept } from "../../numerics/regression.js";
import { evenlySpaced } from "../../numerics/summary.js";
import { type Growth, lengthAtAge } from "../growth/von-bertalanffy.js";
import type { CatchCurvePoint } from "./catch-curve-points.js";

/** The chance of capture by size, logistic in age. It mixes the gear's selection with recruitment to the grounds. */
export interface SelectionOgive {
  /** Length at which half are caught. Its limits take the catch curve's line as exact. */
  L50: Estimate;
  L75: number;
  /** Ages in years at which 50% and 75% are caught. */
  t50: number;
  t75: number;
  /** Each class before the catch curve's range: its count as a share of what the line predicts. */
  observed: { length: number; probability: number }[];
  /** The fitted curve, for drawing. */
  curve: { length: number; probability: number }[];
}

/** Pauly's (1984) ogive: the catch curve's line is carried back, and the shortfall of each class is its selection. */
export function selectionOgive(points: CatchCurvePoint[], line: LineFit, growth: Growth): SelectionOgive | undefined {
  const firstUsed = points.findIndex((point) => point.used);
  const before = points.slice(0, firstUsed).map(({ length, age, lnCatchRate }) => ({
    length,
    age,
    probability: Math.exp(lnCatchRate - line.intercept.value - line.slope.value * age),
  }));
  const partial = before.filter(({ probability }) => probability > 0 && probability < 1 - 1e-9);
  if (partial.length < 3) return undefined;
  const logit = fitLine(
    partial.map(({ age }) => age),
    partial.map(({ probability }) => Math.log(probability / (1 - probability))),
  );
  const steepness = logit.slope.value;
  if (!(steepness > 0)) return undefined;
  const t50 = xIntercept(logit);
  // An ogive centred outside the sizes seen would be pure extrapolation.
  if (t50.value < points[0].age - points[0].duration || t50.value > points[points.length - 1].age) return undefined;
  const t75 = t50.value + Math.log(3) / steepness;
  const lengthAt = (age: number): number =>
    age === Infinity ? age : lengthAtAge(growth, Math.max(age, growth.t0 ?? 0));
  const lastAge = Math.min(points[points.length - 1].age, Math.max(points[firstUsed].age, t50.value + 5 / steepness));
  return {
    L50: { value: lengthAt(t50.value), lower: lengthAt(t50.lower), upper: lengthAt(t50.upper) },
    L75: lengthAt(t75),
    t50: t50.value,
    t75,
    observed: before.map(({ length, probability }) => ({ length, probability })),
    curve: evenlySpaced(points[0].age, lastAge, 60).map((age) => ({
      length: lengthAt(age),
      probability: 1 / (1 + Math.exp(-steepness * (age - t50.value))),
    })),
  };
}
