import type { Growth } from "../../methods/growth/von-bertalanffy.js";
import type { LengthFrequency } from "../../methods/length-frequency/length-frequency.js";
import { bevertonHoltZFromLengths } from "../../methods/mortality/beverton-holt.js";
import { type CatchCurve, lengthConvertedCatchCurve } from "../../methods/mortality/catch-curve.js";
import { type FishingMortality, fishingMortality } from "../../methods/mortality/fishing-mortality.js";
import type { Estimate } from "../../numerics/estimate.js";
import { formatSignificant } from "../../numerics/format.js";
import { type Analysis, type AnalysisContext, estimated, ifPossible } from "../analysis.js";
import type { AssessOptions } from "../options.js";

export { readLengths as read } from "../../input/read-lengths.js";

export interface MortalityAnalysis extends Analysis {
  curve: CatchCurve;
  /** Beverton and Holt's Z from the same classes upwards. */
  meanLengthZ?: Estimate;
  M?: number;
  fishing?: FishingMortality;
  growth: Growth;
  lengths: LengthFrequency;
  isRangeGiven: boolean;
  unit?: string;
}

export function analyse(
  lengths: LengthFrequency,
  options: AssessOptions["mortality"],
  context: AnalysisContext,
): MortalityAnalysis {
  const { range, m: M } = options;
  const unit = context.units.length;
  const growth = { Linf: options.linf, K: options.k, t0: options.t0, C: options.c, ts: options.ts };
  const curve = lengthConvertedCatchCurve(lengths, growth, { range });
  const fishing = M === undefined ? undefined : fishingMortality(curve.Z, M);
  const meanLengthZ = ifPossible(() => bevertonHoltZFromLengths(lengths, growth, { firstClass: curve.range[0] }).Z);
  const warnings = [...curve.warnings, ...(fishing?.warnings ?? []), ...(curve.selection?.warnings ?? [])];
  if (meanLengthZ && Math.abs(Math.log(meanLengthZ.value / curve.Z.value)) > Math.log(1.5)) {
    warnings.push(
      `The mean length gives a Z of ${formatSignificant(meanLengthZ.value)} per year, against ${formatSignificant(curve.Z.value)} ` +
        "from the catch curve. Both assume a steady stock and the same growth curve, so one of these is in doubt.",
    );
  }
  const quantities = estimated([
    { name: "Z", label: "Total mortality, Z", unit: "per year", estimate: curve.Z, headline: true },
    { name: "F", label: "Fishing mortality, F", unit: "per year", estimate: fishing?.F, headline: true },
    { name: "E", label: "Exploitation rate, F/Z", estimate: fishing?.exploitationRate },
    { name: "L50", label: "Length at which half are caught, L50", unit, estimate: curve.selection?.L50 },
    {
      name: "ZBevertonHolt",
      label: "Z from the mean length (Beverton and Holt)",
      unit: "per year",
      estimate: meanLengthZ,
    },
  ]);
  const details = { range: curve.range, pointsUsed: curve.line.df + 2 };
  return {
    quantities,
    warnings,
    details,
    curve,
    meanLengthZ,
    M,
    fishing,
    growth,
    lengths,
    isRangeGiven: Boolean(range),
    unit,
  };
}
