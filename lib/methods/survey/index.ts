export { type ArealExpansion, arealExpansion } from "./areal-expansion.js";
export type { SampledBiomass } from "./biomass-sum.js";
export { averageBiomass, type CombinedSurveys, combineSurveys, type SurveyedRegion } from "./combine.js";
export {
  type StratumBiomass,
  type StratumSummary,
  type SurveyBiomass,
  type SurveyOptions,
  type SurveyStratum,
  stratifiedBiomass,
} from "./stratified.js";
export { type SurveyTow, sweptAreaBiomass } from "./swept-area.js";
