import { sum } from "../../numerics/summary.js";
import { stageTemperatures, YEAR } from "./calendar.js";
import { anabolism, catabolism } from "./growth.js";
import { CELLS_PER_MM, type LengthCell, lengthCells } from "./length-cells.js";
import { ADULT_LENGTH, type DailyGrowth, type LifeCycleScenario } from "./scenario.js";
import type { Spell } from "./spells.js";

/** Recruits are counted as they first reach these lengths, and ages from the third up; mm. */
const TIDAL_FLAT_LENGTH = 15;
const COMMERCIAL_LENGTH = 50;
const AGED_LENGTH = 40;

// The daily step reads and writes two arrays of records. An array for each field is about a third slower.
// A record for each day and water (the juveniles', then the adults'):
const GAIN = 0;
const LOSS = 1;
const WARMTH = 2;
// A record for each month and length cell:
const SURVIVES = 0;
const MOULT_PACE = 1;
const SHRIMP_DAYS = 2;
const MATURE_MOULTS = 3;
const RECORD = 4;

/** Shrimp of one sex, start day and variant, as they settle. Days count from 1 January. */
export interface Cohort {
  number: number;
  length: number;
  settlementDay: number;
  firstSpawningDay: number;
  catabolismFactor: number;
  maturityLength: number;
}

/**
 * Follows cohorts of one sex, and counts where they have been. Catch, deaths and eggs follow from the counts
 * afterwards, which keeps the daily step short.
 */
export class Census {
  readonly cells: LengthCell[];
  /** By month. */
  readonly recruits15: Float64Array = new Float64Array(12);
  readonly recruits50: Float64Array = new Float64Array(12);
  private readonly byDay: Float64Array;
  private readonly byCell: Float64Array;

  constructor(scenario: LifeCycleScenario, growth: DailyGrowth) {
    const days = YEAR + scenario.longevityDays;
    const waters = [stageTemperatures(scenario, "juveniles"), stageTemperatures(scenario, "adults")];
    // No shrimp outgrows one that is always in the warmer water and loses nothing.
    const yearGain = sum(waters[0].map((T, day) => anabolism(growth, Math.max(T, waters[1][day]))));
    this.cells = lengthCells(scenario, scenario.settlementLength + yearGain * Math.ceil(scenario.longevityDays / YEAR));
    this.byDay = new Float64Array(2 * days * RECORD);
    for (let i = 0; i < 2 * days; i++) {
      const temperature = waters[i % 2][(i >> 1) % YEAR];
      this.byDay[i * RECORD + GAIN] = anabolism(growth, temperature);
      this.byDay[i * RECORD + LOSS] = catabolism(growth, temperature);
      this.byDay[i * RECORD + WARMTH] = Math.exp(-scenario.moultDays.perDegree * temperature);
    }
    this.byCell = new Float64Array(12 * this.cells.length * RECORD);
    for (let month = 0, at = 0; month < 12; month++) {
      for (const { fate, moultPace } of this.cells) {
        this.byCell[at + SURVIVES] = fate.survives[month];
        this.byCell[at + MOULT_PACE] = moultPace;
        at += RECORD;
      }
    }
  }

  /** Steps a cohort through its spells and returns the number left. Nearly all of a run's time is spent here. */
  follow(cohort: Cohort, spells: Spell[]): number {
    const { byDay, byCell, recruits15, recruits50 } = this;
    const { firstSpawningDay, catabolismFactor, maturityLength } = cohort;
    // Each + and |0 settles a number's type here, which spares the loop from converting it at every step.
    const cellsPerMm = +CELLS_PER_MM;
    const adultLength = +ADULT_LENGTH;
    const canMature = maturityLength < Infinity;
    let number = +cohort.number;
    let length = +cohort.length;
    let day = cohort.settlementDay | 0;
    let moultCycle = 0;
    let mature = false;
    // The next length at which something happens for the first time. Shrinking below it again undoes nothing.
    let milestone = Math.min(TIDAL_FLAT_LENGTH, maturityLength);
    for (const spell of spells) {
      const month = spell.month | 0;
      const endDay = spell.endDay | 0;
      const monthStart = (month * this.cells.length) | 0;
      let agedDays = 0;
      for (; day < endDay; day++) {
        // Shifts and ors, unlike products and sums, need no check for overflow.
        const cell = (monthStart + ((length * cellsPerMm) | 0)) << 2;
        let today = day << 3;
        if (length >= adultLength) today |= RECORD;
        if (length >= AGED_LENGTH) agedDays += number;
        byCell[cell | SHRIMP_DAYS] += number;
        if (canMature) {
          moultCycle += byCell[cell | MOULT_PACE] * byDay[today | WARMTH];
          if (moultCycle >= 1) {
            moultCycle -= 1;
            if (mature && day >= firstSpawningDay) byCell[cell | MATURE_MOULTS] += number;
          }
        }
        number *= byCell[cell | SURVIVES];
        length = length * (1 - catabolismFactor * byDay[today | LOSS]) + byDay[today | GAIN];
        if (length >= milestone) {
          if (milestone <= TIDAL_FLAT_LENGTH && length >= TIDAL_FLAT_LENGTH) recruits15[month] += number;
          if (milestone <= COMMERCIAL_LENGTH && length >= COMMERCIAL_LENGTH) recruits50[month] += number;
          mature = length >= maturityLength;
          milestone = mature ? Infinity : maturityLength;
          if (length < COMMERCIAL_LENGTH) milestone = Math.min(milestone, COMMERCIAL_LENGTH);
          if (length < TIDAL_FLAT_LENGTH) milestone = Math.min(milestone, TIDAL_FLAT_LENGTH);
        }
      }
      spell.agedDays += agedDays;
    }
    return number;
  }

  /** Visits each cell that shrimp have been in during a month. Its counts start afresh. */
  takeMonth(month: number, visit: (cell: LengthCell, shrimpDays: number, matureMoults: number) => void): void {
    const { byCell, cells } = this;
    for (let i = 0, at = month * cells.length * RECORD; i < cells.length; i++, at += RECORD) {
      if (byCell[at + SHRIMP_DAYS] === 0) continue;
      visit(cells[i], byCell[at + SHRIMP_DAYS], byCell[at + MATURE_MOULTS]);
      byCell[at + SHRIMP_DAYS] = byCell[at + MATURE_MOULTS] = 0;
    }
  }
}
