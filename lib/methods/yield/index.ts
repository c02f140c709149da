export {
  analyseYieldPerRecruit,
  type PerRecruit,
  type PerRecruitAnalysis,
  type PerRecruitStock,
  yieldPerRecruit,
} from "./per-recruit.js";
export {
  type ThompsonBellOptions,
  type ThompsonBellResult,
  type ThompsonBellStep,
  thompsonBell,
} from "./thompson-bell.js";
