import { sum } from "../../numerics/summary.js";
import { powerLawAt } from "./allometry.js";
import { everyMonth, MONTH_DAYS, monthOf, stageTemperatures, YEAR } from "./calendar.js";
import { appliedFishingMortality, dailyExposure } from "./mortality.js";
import type { LifeCycleScenario, Monthly, PowerLaw } from "./scenario.js";

/** The female eggs of one day, followed until they settle. Days count from 1 January of the year they start in. */
export interface Brood {
  startDay: number;
  settlementDay: number;
  starters: number;
  settlers: number;
  naturalDeaths: number;
  lostWithMothers: number;
}

/** Each day's share of a stage's development. None takes place at or below 0 °C. */
function dailyProgress(duration: PowerLaw, temperatures: number[]): number[] {
  return temperatures.map((temperature) => (temperature > 0 ? 1 / powerLawAt(duration, temperature) : 0));
}

/** One brood for each day of the year. Its variants and sexes do not differ until they settle. */
export function raiseBroods(scenario: LifeCycleScenario): Brood[] {
  const { spawningIndex, naturalMortality, longevityDays } = scenario;
  const stages: { progress: number[]; M: Monthly; F: Monthly }[] = [
    {
      progress: dailyProgress(scenario.eggDays, stageTemperatures(scenario, "eggs")),
      M: naturalMortality.adults,
      F: scenario.eggsDieWithFishedMothers ? appliedFishingMortality(scenario) : everyMonth(0),
    },
    {
      progress: dailyProgress(scenario.larvalDays, stageTemperatures(scenario, "larvae")),
      M: naturalMortality.larvae,
      F: everyMonth(0),
    },
  ];
  const yearIndex = sum(spawningIndex.map((index, month) => index * MONTH_DAYS[month]));
  return Array.from({ length: YEAR }, (_, startDay) => {
    const starters = (scenario.femaleEggs * spawningIndex[monthOf(startDay)]) / yearIndex;
    let [day, alive, naturalDeaths, lostWithMothers] = [startDay, starters, 0, 0];
    for (const { progress, M, F } of stages) {
      for (let developed = 0; developed < 1 && day < startDay + longevityDays; day++) {
        const month = monthOf(day);
        const exposed = alive * dailyExposure(M[month] + F[month]);
        naturalDeaths += exposed * M[month];
        lostWithMothers += exposed * F[month];
        alive *= Math.exp(-(M[month] + F[month]) / YEAR);
        developed += progress[day % YEAR];
      }
    }
    return { startDay, settlementDay: day, starters, settlers: alive, naturalDeaths, lostWithMothers };
  });
}
