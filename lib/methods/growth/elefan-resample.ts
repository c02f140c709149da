import { multinomial, type Random, seededRandom } from "../../numerics/random.js";
import { sum } from "../../numerics/summary.js";
import { type LengthFrequency, sampleTimes } from "../length-frequency/length-frequency.js";
import { explainedPeaks, rnOf } from "./elefan-score.js";
import { searchCurves } from "./elefan-search.js";
import { type ElefanSettings, lengthQuantile } from "./elefan-settings.js";
import { PeakScorer, type ScoredSamples } from "./peak-scorer.js";
import { availablePeaks, restructureSample } from "./restructure.js";
import type { Growth } from "./von-bertalanffy.js";

/** The best curve for one resample. */
export interface ElefanDraw extends Growth {
  Rn: number;
}

/** Resamples `from` up to but not including `to`. It is plain data, so it can be sent to another thread. */
export interface ResampleBatch {
  lengths: LengthFrequency;
  settings: ElefanSettings & { resampleDates: boolean };
  from: number;
  to: number;
}

/** Each resample has a random stream of its own, so its result does not depend on the batch that it is in. */
export function fitResamples({ lengths, settings, from, to }: ResampleBatch): ElefanDraw[] {
  const medianLength = lengthQuantile(lengths, 0.5);
  const evaluations = settings.effort * (settings.seasonal ? 20_000 : 8000);
  return Array.from({ length: to - from }, (_, i) => {
    const random = seededRandom(settings.seed, from + i + 1);
    const resample = drawResample(lengths, settings, random);
    const scorer = new PeakScorer(resample, settings);
    const growth = searchCurves(scorer, { settings, medianLength, evaluations, random });
    // A resample of very few animals can lack peaks, and then explains nothing.
    return { ...growth, Rn: rnOf(explainedPeaks(scorer, growth), availablePeaks(resample.scores) || 1) };
  });
}

export function drawResample(
  lengths: LengthFrequency,
  settings: ResampleBatch["settings"],
  random: Random,
): ScoredSamples {
  const { midpoints, width, counts } = lengths;
  const times = sampleTimes(lengths);
  const chosen = counts.map((_, i) => (settings.resampleDates ? Math.floor(random() * counts.length) : i));
  const redrawn = chosen.map((i) => multinomial(Math.max(1, Math.round(sum(counts[i]))), counts[i], random));
  const scores = redrawn.map((sample) => restructureSample(sample, settings));
  return { midpoints, width, scores, times: chosen.map((i) => times[i]) };
}
