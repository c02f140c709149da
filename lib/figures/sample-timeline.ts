import { groups, pairs, range } from "d3-array";
import { quantile } from "../numerics/summary.js";
import { SHORT_MONTHS } from "./month-charts.js";

/** A stretch of unbroken time, in decimal years. A time in it is drawn at x = time − shift. */
export interface Stretch {
  samples: number[];
  from: number;
  to: number;
  shift: number;
}

export interface Timeline {
  /** Each row runs from x = 0 to x = `length`. */
  rows: Stretch[][];
  length: number;
  /** The room on each side of a sample, in years. */
  slot: number;
}

const MAX_ROWS = 5;
/** How many histograms fit side by side and can still be read. */
const SLOTS = 28;

/** Lays samples out in rows. If they do not fit in one, long gaps between sampling seasons are cut out. */
export function sampleTimeline(times: readonly number[]): Timeline {
  const gaps = pairs(times, (earlier, later) => later - earlier);
  const span = times[times.length - 1] - times[0];
  // Two hauls on neighbouring days should not set the scale for a year of samples.
  const usual = gaps.length === 0 ? 0.5 : Math.max(quantile(gaps, 0.25), Math.min(span / SLOTS, 1 / 26));
  const cut = gaps.map((gap) => span > SLOTS * usual && gap > 3.5 * usual);
  const places = [0];
  const seasons = [0];
  gaps.forEach((gap, i) => {
    places.push(places[i] + (cut[i] ? 2.3 * usual : gap));
    seasons.push(seasons[i] + Number(cut[i]));
  });
  const total = places[places.length - 1];
  const rowCount = Math.min(MAX_ROWS, Math.ceil(total / (SLOTS * usual)));
  const rowOf = (i: number): number => (total > 0 ? Math.floor((0.999_999 * rowCount * places[i]) / total) : 0);
  const members = groups(times.keys(), rowOf).map(([, row]) => row);
  const longest = Math.max(...members.map((row) => places[row[row.length - 1]] - places[row[0]]));
  const slot = Math.min(usual, longest / 5 || usual);
  const rows = members.map((row) =>
    groups(row, (i) => seasons[i]).map(([, samples]) => {
      const [first, last] = [samples[0], samples[samples.length - 1]];
      const shift = times[first] - (places[first] - places[row[0]]) - slot;
      return { samples, from: times[first] - slot, to: times[last] + slot, shift };
    }),
  );
  return { rows, length: longest + 2 * slot, slot };
}

/** A Vega-Lite axis of dates for one row: round dates on unbroken time, or else the start of each stretch. */
export function timelineAxis(row: readonly Stretch[], { length, slot }: Timeline): object {
  const step = [1, 2, 3, 6, 12, 24, 60, 120].find((months) => 12 * length <= 8 * months) ?? 240;
  const roundDates = ({ from, to }: Stretch): number[] =>
    range(Math.ceil((12 * from) / step) * step, 12 * to, step).map((month) => month / 12);
  const isRound = row.length === 1 && roundDates(row[0]).length > 0;
  const ticks = row.flatMap((stretch) =>
    (isRound ? roundDates(stretch) : [stretch.from + slot]).map((time) => {
      // Months are not equal twelfths of a year, so the first of one can fall a day or two early.
      const month = Math.floor(12 * time + 0.07);
      const year = Math.floor(month / 12);
      return {
        x: time - stretch.shift,
        label: isRound && step >= 12 ? `${year}` : `${SHORT_MONTHS[month % 12]} ${year}`,
      };
    }),
  );
  const values = ticks.map(({ x }) => x);
  const labelExpr = `${JSON.stringify(ticks.map(({ label }) => label))}[indexof(${JSON.stringify(values)}, datum.value)]`;
  return { values, labelExpr, labelOverlap: "greedy" };
}
