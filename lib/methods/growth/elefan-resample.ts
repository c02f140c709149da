import { range } from "d3-array";
import { multinomial, type Random, seededRandom } from "../../numerics/random.js";
import { sum } from "../../numerics/summary.js";
import { type LengthFrequency, sampleTimes } from "../length-frequency/length-frequency.js";
import { lengthQuantile } from "../length-frequency/regroup.js";
import { cohortSignal, defaultKRange } from "./cohort-signal.js";
import { explainedPeaks, rnOf } from "./elefan-score.js";
import { searchCurves } from "./elefan-search.js";
import type { ElefanSettings } from "./elefan-settings.js";
import { PeakScorer, type ScoredSamples } from "./peak-scorer.js";
import { availablePeaks, restructureSample } from "./restructure.js";
import type { Growth } from "./von-bertalanffy.js";

/** The best curve for one resample. */
export interface ElefanDraw extends Growth {
  Rn: number;
}

export interface ResampleSettings extends ElefanSettings {
  redrawDates: boolean;
  ignoreSmallest: boolean;
  /** The range of K was chosen from the samples, so each resample chooses its own. */
  chooseKRange: boolean;
}

/** Resamples `from` up to but not including `to`. It is plain data, so it can be sent to another thread. */
export interface ResampleBatch {
  lengths: LengthFrequency;
  settings: ResampleSettings;
  from: number;
  to: number;
}

/** The largest share of the animals, from the smallest up, whose classes a resample may ignore. */
const MOST_IGNORED = 0.4;

/** Each resample has a random stream of its own, so its result does not depend on the batch that it is in. */
export function fitResamples(batch: ResampleBatch): ElefanDraw[] {
  return range(batch.from, batch.to).map((index) => {
    const random = seededRandom(batch.settings.seed, index + 1);
    return searchResample(drawResample(batch, random), batch, random);
  });
}

export function searchResample(
  resample: ScoredSamples,
  { lengths, settings }: ResampleBatch,
  random: Random,
): ElefanDraw {
  const scorer = new PeakScorer(resample, settings);
  const K = settings.chooseKRange ? defaultKRange(cohortSignal(scorer, settings.Linf)) : settings.K;
  const growth = searchCurves(scorer, {
    settings: { ...settings, K },
    medianLength: lengthQuantile(lengths, 0.5),
    evaluations: settings.effort * (settings.seasonal ? 20_000 : 6000),
    random,
  });
  // A resample of very few animals can lack peaks, and then explains nothing.
  return { ...growth, Rn: rnOf(explainedPeaks(scorer, growth), availablePeaks(resample.scores) || 1) };
}

export function drawResample({ lengths, settings }: ResampleBatch, random: Random): ScoredSamples {
  const { midpoints, width, counts } = lengths;
  const times = sampleTimes(lengths);
  const chosen = counts.map((_, i) => (settings.redrawDates ? Math.floor(random() * counts.length) : i));
  // While a broad cohort grows into the gear its peak stands still, which flattens the curve. Nobody knows up to what
  // length that holds, so the length is drawn too.
  const smallest = settings.ignoreSmallest ? lengthQuantile(lengths, MOST_IGNORED * random()) : 0;
  const scores = chosen.map((i) => {
    const redrawn = multinomial(Math.max(1, Math.round(sum(counts[i]))), counts[i], random);
    return restructureSample(redrawn, settings).map((score, index) => (midpoints[index] < smallest ? 0 : score));
  });
  return { midpoints, width, scores, times: chosen.map((i) => times[i]) };
}
