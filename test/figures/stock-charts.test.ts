import { expect, test } from "vitest";
import { spawningRatioChart, tacChart } from "../../lib/figures/advice-chart.js";
import { depletionChart } from "../../lib/figures/depletion-chart.js";
import { equilibriumCatchRateChart, equilibriumYieldChart } from "../../lib/figures/equilibrium-chart.js";
import { renderSvg } from "../../lib/figures/render-svg.js";
import { surveyChart } from "../../lib/figures/survey-chart.js";
import { tacOptions } from "../../lib/methods/advice/tac.js";
import { fitDepletion } from "../../lib/methods/depletion/depletion.js";
import { fitEquilibriumProduction } from "../../lib/methods/production/equilibrium.js";
import { stratifiedBiomass } from "../../lib/methods/survey/stratified.js";

// Doubtful results, because a chart must draw those too.
const rising = [10, 30, 45, 90].map((caught, i) => ({ year: 2000 + i, catch: caught, effort: i + 1 }));
const noMsy = fitEquilibriumProduction(rising, { model: "fox" });
const oneTow = stratifiedBiomass([{ stratum: "<North>", area: 10, tows: 1, density: 0 }]);
const stock = { biomass: { value: 100, lower: 40, upper: Infinity }, M: 0.6, yearsToSpawning: 1.5 };

test.each([
  ["Cumulative effort", depletionChart(fitDepletion(rising, { model: "delury" }))],
  ["Catch per unit of effort", equilibriumCatchRateChart(noMsy)],
  ["2003", equilibriumYieldChart(noMsy)],
  ["&lt;North&gt;", surveyChart(oneTow, { unit: "t" })],
  ["at least 10", tacChart(tacOptions(stock), { unit: "t" })],
  ["Target: 50%", spawningRatioChart([stock])],
])("a chart shows %s, fits the page and has no broken number", async (text, chart) => {
  const svg = await renderSvg(chart);
  expect(svg).toContain(text);
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  expect(Number(svg.match(/viewBox="0 0 ([\d.]+)/)![1])).toBeLessThanOrEqual(720);
});
