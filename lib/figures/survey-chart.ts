import type { SurveyBiomass } from "../methods/survey/stratified.js";
import { intervalChart } from "./interval-chart.js";
import type { Chart } from "./theme.js";

/** Each stratum's biomass with one standard error either side. Several named surveys are set side by side. */
export function surveyChart(
  surveys: SurveyBiomass | readonly { name: string; survey: SurveyBiomass }[],
  options: { unit: string; divisor?: number },
): Chart {
  const { unit, divisor = 1 } = options;
  const named: readonly { name?: string; survey: SurveyBiomass }[] =
    "strata" in surveys ? [{ name: undefined, survey: surveys }] : surveys;
  // With two or three tows, a stratum's 95% limits are so wide that they would hide the pattern.
  const rows = named.flatMap(({ name, survey }) =>
    survey.strata.map(({ stratum, biomass: { value, se = 0 } }) => ({
      row: stratum,
      series: name,
      estimate: { value: value / divisor, lower: (value - se) / divisor, upper: (value + se) / divisor },
    })),
  );
  const fullest = named.reduce((a, b) => (b.survey.strata.length > a.survey.strata.length ? b : a));
  const order = fullest.survey.strata.map(({ stratum }) => stratum);
  return intervalChart(rows, { order, xTitle: `Biomass ± one standard error (${unit})`, yTitle: "Stratum" });
}
