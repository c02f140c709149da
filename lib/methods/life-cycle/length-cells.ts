import { powerLawAt } from "./allometry.js";
import { YEAR } from "./calendar.js";
import { appliedFishingMortality, dailyExposure, naturalMortalityAt, shareKilled } from "./mortality.js";
import type { LifeCycleScenario } from "./scenario.js";

/** Lengths are exact, but what depends on them is looked up at the middle of a narrow length cell. */
export const CELLS_PER_MM = 10;

/** What becomes of a shrimp in one day of each month. The three add up to 1. */
interface DailyFate {
  survives: number[];
  diesNaturally: number[];
  diesByFishing: number[];
}

/** Every power and exponential of length that the model needs, worked out once. */
export interface LengthCell {
  length: number;
  weight: number;
  fecundity: number;
  /** The share of a moult cycle that passes in a day at 0 °C. */
  moultPace: number;
  fate: DailyFate;
}

function dailyFate(M: readonly number[], F: readonly number[]): DailyFate {
  const exposure = M.map((_, month) => dailyExposure(M[month] + F[month]));
  return {
    survives: M.map((_, month) => Math.exp(-(M[month] + F[month]) / YEAR)),
    diesNaturally: M.map((rate, month) => rate * exposure[month]),
    diesByFishing: F.map((rate, month) => rate * exposure[month]),
  };
}

/** The cells from 0 mm to beyond `longest`. */
export function lengthCells(scenario: LifeCycleScenario, longest: number): LengthCell[] {
  const fullF = appliedFishingMortality(scenario);
  let last: { M: readonly number[]; killed: number; fate: DailyFate } | undefined;
  return Array.from({ length: Math.ceil(longest + 1) * CELLS_PER_MM }, (_, cell) => {
    const length = (cell + 0.5) / CELLS_PER_MM;
    const [M, killed] = [naturalMortalityAt(scenario, length), shareKilled(scenario, length)];
    if (last?.M !== M || last.killed !== killed) {
      const F = fullF.map((rate) => killed * rate);
      last = { M, killed, fate: dailyFate(M, F) };
    }
    return {
      length,
      weight: powerLawAt(scenario.weight, length),
      fecundity: powerLawAt(scenario.fecundity, length),
      moultPace: 1 / powerLawAt(scenario.moultDays, length),
      fate: last.fate,
    };
  });
}
