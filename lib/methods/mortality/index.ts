export { bevertonHoltZ, bevertonHoltZFromLengths, type MeanLength, type MeanLengthMortality } from "./beverton-holt.js";
export { type CatchCurve, lengthConvertedCatchCurve } from "./catch-curve.js";
export type { CatchCurvePoint } from "./catch-curve-points.js";
export {
  type FishingMortality,
  fishingMortality,
  fishingMortalityRange,
} from "./fishing-mortality.js";
export type { LengthRange } from "./length-range.js";
export {
  type EmpiricalMortality,
  empiricalNaturalMortality,
  type LifeHistory,
  type NaturalMortalityMethod,
} from "./natural-mortality.js";
export { type PowellWetherall, type PowellWetherallPoint, powellWetherall } from "./powell-wetherall.js";
export type { SelectionOgive } from "./selection-ogive.js";
export { type CatchCurveShoulder, catchCurveShoulder, type ShoulderOptions } from "./shoulder.js";
export { type AbundanceMortality, totalMortalityFromAbundances } from "./two-abundances.js";
