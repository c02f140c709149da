import type { Block } from "../../document/blocks.js";
import { figure } from "../../document/figure.js";
import { withUnit } from "../../figures/growth-chart.js";
import { intervalChart } from "../../figures/interval-chart.js";
import { yieldPerRecruitChart } from "../../figures/yield-chart.js";
import type { Estimate } from "../../numerics/estimate.js";
import { formatEstimate, formatList, formatSignificant } from "../../numerics/format.js";
import { type CatchOption, determinedProduction } from "../stock/catch-options.js";
import type { StockRun } from "../stock/stock-run.js";
import { againstOne, forReading, paragraph, tableOfEstimates } from "./parts.js";
import { lastYearOf, statusFigures, statusSentence } from "./production-status.js";

const estimateOf = ({ basis }: StockRun, name: string): Estimate | undefined =>
  basis.find((one) => one.name === name)?.estimate;

function pressureSentence(run: StockRun): string[] {
  const [F, ratio, Z] = ["F", "FF01", "Z"].map((name) => estimateOf(run, name));
  if (!F) return Z ? [`Total mortality is ${formatEstimate(Z, { unit: "per year" })}.`] : [];
  const against = ratio
    ? `, ${againstOne(ratio)} the reference point F0.1 of ${formatSignificant(estimateOf(run, "F01")?.value ?? NaN)}`
    : "";
  return [
    `The length samples put fishing mortality at ${formatEstimate(F, { unit: "per year", decimals: 2 })}${against}.`,
  ];
}

function surveySentence({ advice, basis, sections }: StockRun): string[] {
  const biomass = basis.find(({ name }) => name === "biomass");
  if (!biomass || biomass.estimate.value === 0) return [];
  const { estimate, unit } = forReading(biomass);
  const values = advice.options.filter(({ source }) => source === "survey").map((option) => option.catch.value);
  const [low, high] = [Math.min(...values), Math.max(...values)].map((value) => formatSignificant(value));
  const options =
    low === high
      ? `a catch option of ${low} t`
      : `catch options from ${low} t by the most cautious rule to ${high} t by the least`;
  return [
    `The survey biomass of ${formatEstimate(estimate, { unit })}${sections.latest.survey ? ` in ${sections.latest.survey}` : ""} gives ${options}.`,
  ];
}

/** The status, then the catch that follows from it. Empty if the data give neither. */
export function adviceSentences(run: StockRun): string[] {
  const production = determinedProduction(run.sections.current);
  const atFmsy = run.advice.options.find(({ name }) => name === "catchAtFmsy");
  const disputed = run.comparisons.filter(({ conflict }) => conflict).map(({ quantity }) => quantity.toLowerCase());
  const status =
    production && atFmsy
      ? [
          statusSentence(production.fit),
          `Fishing at Fmsy in ${lastYearOf(production.fit) + 1} would take ${formatEstimate(atFmsy.catch, { unit: atFmsy.unit })}.`,
        ]
      : pressureSentence(run);
  return [
    ...status,
    ...surveySentence(run),
    ...(disputed.length > 0 ? [`The methods disagree on ${formatList(disputed)}.`] : []),
  ];
}

export function statusBlocks(run: StockRun): Block[] {
  const production = determinedProduction(run.sections.current);
  if (production) return statusFigures(production);
  const unknown = paragraph(
    "Without a dynamic production model that the data determine, the stock's size relative to Bmsy is unknown.",
  );
  const rows = run.basis
    .filter(({ name }) => ["Z", "M", "F", "F01"].includes(name))
    .map(({ label, estimate }) => ({ row: label, estimate }));
  if (!estimateOf(run, "Z")) return [unknown];
  const chart = intervalChart(rows, { xTitle: "Rate (per year)", yTitle: "Mortality" });
  const caption = `Mortality from the length samples, with 95% intervals.${estimateOf(run, "FF01") ? " Above F0.1, more fishing adds little yield." : ""}`;
  return [unknown, figure(chart, { caption, alt: pressureSentence(run).join(" ") })];
}

function optionBlocks(options: CatchOption[], year?: number): Block[] {
  const { unit } = options[0];
  const rows = options.map(({ basis, catch: estimate, outcome }) => ({
    basis,
    estimate,
    FFmsy: outcome?.FFmsy.value ?? null,
    BBmsy: outcome?.years[1].BBmsy.value ?? null,
    risk: outcome?.riskBelowBmsy === undefined ? null : 100 * outcome.riskBelowBmsy,
  }));
  const hasOutcomes = options.some(({ outcome }) => outcome);
  const outcomes = {
    FFmsy: { label: "F/Fmsy", decimals: 2 },
    BBmsy: { label: `B/Bmsy, end of ${year}`, decimals: 2 },
    risk: { label: "Risk of ending below Bmsy", unit: "%", decimals: 0 },
  };
  const notes = [
    ...(options.some(({ source }) => source === "survey")
      ? ["The numbered options are Labonté's (1980), which take the survey biomass as that of an unfished stock."]
      : []),
    ...(hasOutcomes ? ["The last three columns are what the production model expects of each catch."] : []),
  ];
  const drawn = options
    .filter(({ basis }) => basis !== "No catch")
    .map(({ basis, catch: estimate }) => ({ row: basis.replace(/:.*/, ""), estimate }));
  return [
    tableOfEstimates(rows, {
      caption: `Catch options for ${hasOutcomes ? year : "a year"}.`,
      columns: {
        basis: "Basis",
        estimate: { label: "Catch", unit },
        interval: "95% interval",
        ...(hasOutcomes && outcomes),
      },
      note: notes.join(" "),
    }),
    ...(drawn.length < 2
      ? []
      : [
          figure(intervalChart(drawn, { xTitle: `Catch (${unit})`, yTitle: "Basis" }), {
            caption: "The catch options, with 95% intervals.",
            alt: drawn.map(({ row, estimate }) => `${row}: ${formatEstimate(estimate, { unit })}.`).join(" "),
          }),
        ]),
  ];
}

export function catchOptionBlocks({ advice: { options }, sections }: StockRun): Block[] {
  if (options.length === 0)
    return [
      paragraph(
        "These data give no catch options. They need a survey biomass, or a dynamic production model that the data determine.",
      ),
    ];
  const production = determinedProduction(sections.current);
  const units = [...new Set(options.map(({ unit }) => unit))];
  return units.flatMap((unit) =>
    optionBlocks(
      options.filter((option) => option.unit === unit),
      production && lastYearOf(production.fit) + 1,
    ),
  );
}

export function comparisonBlocks({ comparisons }: StockRun): Block[] {
  if (comparisons.length === 0) return [];
  const rows = comparisons.flatMap(({ quantity, unit, entries, conflict }) =>
    entries.map((entry) => ({
      quantity: withUnit(quantity, unit),
      ...entry,
      verdict: conflict ? "Disagree" : "Compatible",
    })),
  );
  const figures = comparisons
    .filter(({ conflict }) => conflict)
    .map(({ quantity, unit, entries, remark }) =>
      figure(
        intervalChart(
          entries.map(({ method, estimate }) => ({ row: method, estimate })),
          { xTitle: withUnit(quantity, unit), yTitle: "Method" },
        ),
        {
          caption: `The methods disagree on ${quantity.toLowerCase()}. ${remark}`,
          alt: entries.map(({ method, estimate }) => `${method}: ${formatEstimate(estimate)}.`).join(" "),
        },
      ),
    );
  return [
    tableOfEstimates(rows, {
      caption: "The quantities that more than one method estimates.",
      columns: {
        quantity: "Quantity",
        method: "Method",
        estimate: "Estimate",
        interval: "95% interval",
        verdict: "The methods",
      },
      note: "Methods disagree when two of their intervals do not meet and the estimates differ by more than a fifth.",
    }),
    ...figures,
  ];
}

export function basisBlocks(run: StockRun): Block[] {
  if (run.basis.length === 0) return [];
  const { perRecruit, F } = run.chain;
  const rows = run.basis.map((one) => {
    const { label, unit, estimate } = forReading(one);
    return { label: withUnit(label, unit), estimate, source: one.source };
  });
  const curve =
    perRecruit &&
    figure(yieldPerRecruitChart(perRecruit.analysis, { weightUnit: "% of asymptotic weight", currentF: F?.value }), {
      caption: ["Yield per recruit at the best estimates of growth and M.", ...(F ? pressureSentence(run) : [])].join(
        " ",
      ),
      alt: `F0.1 is ${formatSignificant(perRecruit.F01.value)} per year.`,
    });
  return [
    tableOfEstimates(rows, {
      caption: "The estimates behind the advice.",
      columns: { label: "Quantity", estimate: "Estimate", interval: "95% interval", source: "Source" },
    }),
    ...(curve ? [curve] : []),
  ];
}
