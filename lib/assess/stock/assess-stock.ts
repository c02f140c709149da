import { InputError } from "../../numerics/checks.js";
import { type AssessControls, estimated, type Quantity, scaleEstimate } from "../analysis.js";
import type { PendingAssessment } from "../assess.js";
import { type AssessmentSummary, estimatesOf, summariseRun, unitsOf, warningsOf } from "../summary.js";
import { catchAdvice, tonnesPer } from "./catch-options.js";
import { chainMortality, type MortalityChain } from "./chain-mortality.js";
import { compareMethods, conflictWarnings } from "./comparisons.js";
import { runSections, type SectionRuns } from "./run-sections.js";
import { readStockFile } from "./stock-file.js";
import type { StockRun } from "./stock-run.js";
import { combine, toEstimate } from "./uncertain.js";

/** The estimates that the advice rests on, each with where it comes from. */
function basisOf(
  { current, latest }: SectionRuns,
  { Z, M, F, perRecruit, hasGrowthDraws }: MortalityChain,
): StockRun["basis"] {
  const from = (source: string, quantities: Quantity[] = [], ...names: string[]): StockRun["basis"] =>
    quantities
      .filter(({ name }) => names.length === 0 || names.includes(name))
      .map((quantity) => ({ ...quantity, source }));
  const when = (year?: string): string => (year ? ` of ${year}` : "");
  const tonnes = current.production && tonnesPer(current.production.units.catch);
  const production = current.production?.quantities.map((quantity) =>
    quantity.name === "MSY" && tonnes
      ? { ...quantity, unit: "t a year", estimate: scaleEstimate(quantity.estimate, tonnes) }
      : quantity,
  );
  const one = (
    source: string,
    name: string,
    label: string,
    unit: string | undefined,
    estimate?: Quantity["estimate"],
  ): StockRun["basis"] => from(source, estimated([{ name, label, unit, estimate }]));
  const ratio = F && perRecruit && combine((F, F01) => F / F01, F, perRecruit.F01);
  return [
    ...from(`The ${current.production?.kind} production model`, production, "MSY", "BBmsy", "FFmsy", "fMSY"),
    ...from(`The survey${when(latest.survey)}`, current.survey?.quantities, "biomass"),
    ...from(`ELEFAN on the lengths${when(latest.growth)}`, current.growth?.quantities, "Linf", "K"),
    ...one(
      `The catch curve${when(latest.mortality)}, with growth ${hasGrowthDraws ? "uncertain" : "taken as exact"}`,
      "Z",
      "Total mortality, Z",
      "per year",
      Z && toEstimate(Z),
    ),
    ...one(M?.source ?? "", "M", "Natural mortality, M", "per year", M && toEstimate(M)),
    ...one("Z − M", "F", "Fishing mortality, F", "per year", F && toEstimate(F)),
    ...one(
      perRecruit?.source ?? "",
      "Lc",
      "Length at first capture",
      (current.mortality ?? current.growth)?.unit,
      perRecruit && { value: perRecruit.lengthAtCapture.value },
    ),
    ...one("Yield per recruit", "F01", "F0.1", "per year", perRecruit && toEstimate(perRecruit.F01)),
    ...one("The catch curve and yield per recruit", "FF01", "F/F0.1", undefined, ratio && toEstimate(ratio)),
  ];
}

function summarise({ stock, sections, basis, advice, comparisons, warnings }: StockRun): AssessmentSummary {
  const options = advice.options.flatMap(({ name, basis: label, unit, catch: estimate }) =>
    name ? { name, label, unit, estimate } : [],
  );
  const catchOptions = advice.options.map(({ outcome, ...option }) => ({
    ...option,
    FFmsy: outcome?.FFmsy,
    BBmsy: outcome?.years[1].BBmsy,
    riskBelowBmsy: outcome?.riskBelowBmsy,
  }));
  return {
    method: "stock",
    name: stock.name,
    warnings: [
      ...warnings,
      ...sections.runs.flatMap((run) => warningsOf(run).map((warning) => `${run.method}: ${warning}`)),
    ],
    estimates: estimatesOf([...basis, ...options]),
    units: unitsOf([...basis, ...options]),
    simulated: sections.runs.some(({ input }) => input.simulated),
    details: {
      catchOptions,
      comparisons: comparisons.map(({ quantity, unit, entries, conflict }) => ({
        quantity,
        unit,
        entries,
        disagree: Boolean(conflict),
      })),
    },
    methods: Object.fromEntries(sections.runs.map((run) => [run.method, summariseRun(run)])),
  };
}

/** Runs a stock file's methods, and chains their results into status and catch options. */
export async function startStockAssessment(path: string, controls: AssessControls): Promise<PendingAssessment> {
  const stock = readStockFile(path);
  const sections = await runSections(stock, controls);
  if (sections.runs.every(({ groups }) => groups.every(({ refusal }) => refusal))) {
    const reasons = sections.runs.map(({ method, groups }) => `${method}: ${groups[0].refusal}`);
    throw new InputError([`${path}: none of its data could be assessed.`, ...reasons].join("\n"));
  }
  const chain = chainMortality(stock, sections.current);
  const advice = catchAdvice(stock, sections.current, chain);
  const comparisons = compareMethods(sections.current, chain, advice);
  const warnings = [...sections.warnings, ...conflictWarnings(comparisons), ...advice.warnings, ...chain.warnings];
  const run = { stock, sections, chain, advice, comparisons, basis: basisOf(sections, chain), warnings };
  const files = Object.values(stock.sections).flatMap(({ file, options }) =>
    "strata" in options && options.strata ? [file, options.strata] : [file],
  );
  return {
    summary: summarise(run),
    paths: [path, ...files],
    document: async () => (await import("../reports/stock-document.js")).stockDocument(run),
  };
}
