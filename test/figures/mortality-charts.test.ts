import { expect, test } from "vitest";
import {
  catchCurveChart,
  mixtureChart,
  powellWetherallChart,
  selectionChart,
  shoulderChart,
  yieldPerRecruitChart,
} from "../../lib/figures/index.js";
import { renderSvg } from "../../lib/figures/render-svg.js";
import { fitMixture } from "../../lib/methods/mixture/index.js";
import { catchCurveShoulder, lengthConvertedCatchCurve, powellWetherall } from "../../lib/methods/mortality/index.js";
import { analyseYieldPerRecruit } from "../../lib/methods/yield/index.js";
import { drawMixture, FOUR_AGES } from "../methods/mixture/known-mixture.js";
import { GROWTH, steadyCatch, withInflux } from "../methods/mortality/steady-stock.js";

const lengths = steadyCatch((age) => withInflux(0.61, 2.57)(age) / (1 + Math.exp(-5 * (age - 1))));
const curve = lengthConvertedCatchCurve(lengths, GROWTH, { range: [16, 25] });
const fit = catchCurveShoulder(lengths, GROWTH, { range: [16, 31], shoulder: [5, 7] });
const mm = { unit: "mm" };
const perRecruit = analyseYieldPerRecruit({ Winf: 70, K: 1.8, M: 2.4, captureAge: 0.25 });

test.each([
  ["catch curve", catchCurveChart(curve), ["Relative age (years)", "Not used", "Fitted line"]],
  ["shoulder", shoulderChart([{ name: "1947-54", fit }]), ["1947-54", "With extra recruits"]],
  ["selection", selectionChart(curve.selection, mm), ["Length (mm)", "Share caught"]],
  ["Powell-Wetherall", powellWetherallChart(powellWetherall(lengths), mm), ["Cut-off length (mm)"]],
  ["mixture", mixtureChart(fitMixture(drawMixture(FOUR_AGES, 2000, 1)), mm), ["Length (mm)", "Number in class"]],
  ["yield", yieldPerRecruitChart(perRecruit, { currentF: 2 }), ["F0.1 = 1.69", "Fmax = 3.08", "Present F = 2"]],
])("the %s chart is drawn with its labels", async (_, chart, labels) => {
  const svg = await renderSvg(chart);
  for (const label of labels) expect(svg).toContain(`>${label}</text>`);
  expect(svg).not.toMatch(/NaN|undefined/);
});
