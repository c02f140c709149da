import type { CatchCurve } from "../methods/mortality/catch-curve.js";
import type { CatchCurvePoint } from "../methods/mortality/catch-curve-points.js";
import type { SelectionOgive } from "../methods/mortality/selection-ogive.js";
import type { CatchCurveShoulder } from "../methods/mortality/shoulder.js";
import { formatNumber } from "../numerics/format.js";
import { lineAt } from "../numerics/regression.js";
import { evenlySpaced } from "../numerics/summary.js";
import { type LengthAxis, lengthTitle } from "./growth-chart.js";
import type { Chart } from "./theme.js";
import { type Point, type Series, xyChart } from "./xy-chart.js";

export interface CatchCurveChartOptions {
  /** Default "Relative age (years)". Say "Age (years)" if the growth curve's t0 is known. */
  ageTitle?: string;
}

function pointSeries(points: CatchCurvePoint[], panel?: string): Series[] {
  const of = (used: boolean): Point[] =>
    points.filter((point) => point.used === used).map(({ age, lnCatchRate }) => ({ x: age, y: lnCatchRate, panel }));
  return [
    { name: "Used in the fit", mark: "points", points: of(true) },
    { name: "Not used", mark: "points", points: of(false) },
  ];
}

function draw(series: Series[], { ageTitle = "Relative age (years)" }: CatchCurveChartOptions): Chart {
  return xyChart(series, { x: { title: ageTitle }, y: { title: "ln(catch ÷ years in class)", zero: false } });
}

/** The length-converted catch curve, with the fitted line and its 95% band. */
export function catchCurveChart({ points, line }: CatchCurve, options: CatchCurveChartOptions = {}): Chart {
  const ages = points.filter((point) => point.used).map(({ age }) => age);
  const fitted = evenlySpaced(ages[0], ages[ages.length - 1], 20).map((x) => {
    const { value, lower, upper } = lineAt(line, x);
    return { x, y: value, lower, upper };
  });
  return draw([{ name: "Used in the fit", mark: "line", points: fitted }, ...pointSeries(points)], options);
}

function shoulderSeries({ points, intercepts, Z, shoulder }: CatchCurveShoulder, panel?: string): Series[] {
  const ages = points.filter((point) => point.used).map(({ age }) => age);
  const [youngest, oldest] = [ages[0], ages[ages.length - 1]];
  const stretch = (side: number, ...ends: number[]): Point[] =>
    ends.map((x) => ({ x, y: intercepts[side] - Z.value * x, panel }));
  return [
    ...pointSeries(points, panel),
    { name: "Local recruits", mark: "line", points: stretch(0, youngest, shoulder[0]) },
    { name: "Local recruits", mark: "dashed", points: stretch(0, shoulder[0], oldest) },
    { name: "With extra recruits", mark: "line", points: stretch(1, shoulder[1], oldest) },
  ];
}

/** A catch curve with its two parallel lines; the first is carried on, dashed. Named fits get a panel each. */
export function shoulderChart(
  fits: CatchCurveShoulder | readonly { name: string; fit: CatchCurveShoulder }[],
  options: CatchCurveChartOptions = {},
): Chart {
  if ("points" in fits) return draw(shoulderSeries(fits), options);
  const panels = fits.map(({ name, fit }) => shoulderSeries(fit, name));
  return draw(
    panels[0].map((series, s) => ({ ...series, points: panels.flatMap((panel) => panel[s].points) })),
    options,
  );
}

/** The chance of capture against length, with L50 marked. */
export function selectionChart(selection: SelectionOgive, axis: LengthAxis = {}): Chart {
  const toPoints = (rows: SelectionOgive["curve"]): Point[] =>
    rows.map(({ length, probability }) => ({ x: length, y: probability }));
  return xyChart(
    [
      { mark: "line", points: toPoints(selection.curve) },
      { mark: "points", points: toPoints(selection.observed) },
    ],
    {
      x: { title: lengthTitle(axis) },
      y: { title: "Share caught", format: ".0%" },
      rules: [{ x: selection.L50.value, label: `L50 = ${formatNumber(selection.L50.value)}` }],
    },
  );
}
