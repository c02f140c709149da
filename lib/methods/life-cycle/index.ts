export { banseMosherZ, powerLawAt, zoeaDryWeight } from "./allometry.js";
export { dailyGrowthRate, dailyLengths } from "./growth.js";
export { inMonths, patternOverlap, peakMonth, seasonCentre, shareInMonths } from "./monthly-pattern.js";
export { appliedFishingMortality, fishingMortalityFromEffort } from "./mortality.js";
export type { LifeCycleFates, LifeCycleResult, SeasonalOutput } from "./result.js";
export { runLifeCycle, scaleToCatch } from "./run-life-cycle.js";
export type { DailyGrowth, LifeCycleScenario, LifeStage, MeshSelection, Monthly, PowerLaw } from "./scenario.js";
export { CRANGON_STAND_INS } from "./stand-ins.js";
export { WGCRAN_GROWTH, wgcranRuns } from "./wgcran-runs.js";
