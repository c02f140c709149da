export { berriedShares } from "./berried.js";
export { totalLengthFromCarapace } from "./carapace-length.js";
export {
  type CategoryAmount,
  type CategoryShare,
  catchComposition,
} from "./catch-composition.js";
export { icesRectangle, icesRectangleBounds, isIcesRectangle, type RectangleBounds } from "./ices-rectangle.js";
export {
  type AnnualLandings,
  type FleetLandings,
  type LandingsChange,
  type LandingsSummary,
  landingsSummary,
} from "./landings.js";
export { type FishingRecord, type LogbookTotals, landingsPerEffort, logbookSummary, raiseEffort } from "./lpue.js";
export {
  fitMaturityOgive,
  type MaturityCount,
  type MaturityFit,
  type MaturityOgive,
  matureFraction,
  ogiveFromWgcran,
} from "./maturity.js";
export { type PredatorGroup, predationMortality, predationRemovals } from "./predation.js";
export {
  type Exclusion,
  type LogbookEntry,
  type ScreenedEntry,
  type Screening,
  type ScreeningLimits,
  screenLogbook,
} from "./screen-logbook.js";
export { landingsSeasonality, type MonthlyLandings, type Seasonality } from "./seasonality.js";
export { type LogbookSimulation, type SimulatedLogbook, simulateLogbook } from "./simulate-logbook.js";
export { simulateMaturityCounts, simulateYearClasses, type YearClassSimulation } from "./simulate-samples.js";
export {
  landingsAgainstWinter,
  type MonthlyTemperature,
  type WinterRelation,
} from "./year-class.js";
