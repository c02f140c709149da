import type { LengthAtAge } from "../methods/growth/fit-growth.js";
import { defaultMaxAge } from "../methods/growth/peak-scorer.js";
import { type Growth, lengthAtAge } from "../methods/growth/von-bertalanffy.js";
import { evenlySpaced, quantile } from "../numerics/summary.js";
import type { Chart } from "./theme.js";
import { type Point, type Series, xyChart } from "./xy-chart.js";

export interface LengthAxis {
  /** Such as "mm". */
  unit?: string;
  /** What was measured, such as "Carapace length". Default "Length". */
  measure?: string;
}

export const withUnit = (title: string, unit?: string): string => (unit ? `${title} (${unit})` : title);

export const lengthTitle = ({ measure = "Length", unit }: LengthAxis): string => withUnit(measure, unit);

export interface GrowthCurve {
  name?: string;
  growth: Growth;
  /** Bootstrap curves, drawn as a 95% band. */
  draws?: readonly Growth[];
  observations?: readonly LengthAtAge[];
  dashed?: boolean;
}

export interface GrowthChartOptions extends LengthAxis {
  /** Years. Default: the age at which the slowest curve reaches 95% of L∞. */
  maxAge?: number;
  /** Start every curve from length zero, as suits ELEFAN, which knows no true ages. Default: true if there are draws. */
  relativeAge?: boolean;
}

/** Growth curves by age, each with its band and its observed lengths if it has them. */
export function growthChart(curves: readonly GrowthCurve[], options: GrowthChartOptions = {}): Chart {
  const { relativeAge = curves.some(({ draws }) => draws) } = options;
  const observedAges = curves.flatMap(({ observations = [] }) => observations.map(({ age }) => age));
  const oldest = observedAges.length > 0 ? 1.1 * quantile(observedAges, 1) : undefined;
  const { maxAge = oldest ?? Math.max(...curves.map(({ growth }) => defaultMaxAge(growth.K))) } = options;
  const shift = (growth: Growth): number => (relativeAge ? (growth.t0 ?? 0) : 0);
  const series = curves.flatMap(({ name, growth, draws, observations, dashed }): Series[] => {
    const pointAt = (age: number): Point => {
      const lengthOn = (curve: Growth): number => Math.max(0, lengthAtAge(curve, age + shift(curve)));
      const band = draws?.map(lengthOn);
      return {
        x: age,
        y: lengthOn(growth),
        ...(band && { lower: quantile(band, 0.025), upper: quantile(band, 0.975) }),
      };
    };
    const ages = evenlySpaced(Math.max(0, (growth.t0 ?? 0) - shift(growth)), maxAge, growth.C ? 161 : 61);
    const line: Series = { name, mark: dashed ? "dashed" : "line", points: ages.map(pointAt) };
    if (!observations) return [line];
    return [
      line,
      { name, mark: "points", points: observations.map(({ age, length }) => ({ x: age - shift(growth), y: length })) },
    ];
  });
  const x = { title: relativeAge ? "Time since length zero (years)" : "Age (years)", zero: true };
  return xyChart(series, { x, y: { title: lengthTitle(options) } });
}
