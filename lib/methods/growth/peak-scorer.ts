import { peaksOf } from "./restructure.js";

export interface ScoringRules {
  /** Cohorts older than this many years since length zero are not scored. Default: the age at 95% of L∞, rounded up. */
  maxAge?: number;
  /** Count a peak once, however many cohorts cross it. Default true. If false, every class that is hit counts once. */
  flagPeaks?: boolean;
}

/** Restructured samples, each with its time in decimal years. */
export interface ScoredSamples {
  midpoints: readonly number[];
  width: number;
  scores: readonly number[][];
  times: readonly number[];
}

const TURN = 2 * Math.PI;
const LN_20 = Math.log(20);

export const defaultMaxAge = (K: number): number => Math.ceil(LN_20 / K);

/**
 * The inner loop of ELEFAN. It works in growing time, which is the calendar plus the seasonal lead. There growth has
 * no seasons and cohorts are still a year apart, so a sample needs one exponential, and each older cohort one product.
 */
export class PeakScorer {
  private readonly classes: number;
  private readonly lowestEdge: number;
  private readonly width: number;
  private readonly maxAge: number;
  /** For each sample: time of year, then the sine and cosine of its season and of the season `maxAge` earlier. */
  private readonly clock: Float64Array;
  /** For each sample and class: its score, the score if its group is hit again, and its group (0 for none). */
  private readonly scores: Float64Array;
  private readonly repeatScores: Float64Array;
  private readonly groups: Int32Array;

  constructor({ midpoints, width, scores, times }: ScoredSamples, { maxAge = 0, flagPeaks = true }: ScoringRules) {
    this.classes = midpoints.length;
    this.lowestEdge = midpoints[0] - width / 2;
    this.width = width;
    this.maxAge = maxAge;
    const season = (time: number): number[] => [Math.sin(TURN * time), Math.cos(TURN * time)];
    this.clock = new Float64Array(5 * times.length);
    this.scores = new Float64Array(times.length * this.classes);
    scores.forEach((sample, i) => {
      const time = times[i] % 1;
      this.clock.set([time, ...season(time), ...season(time - (maxAge % 1))], 5 * i);
      this.scores.set(sample, i * this.classes);
    });
    this.repeatScores = this.scores.slice();
    this.groups = new Int32Array(this.scores.length);
    if (!flagPeaks) this.groups = this.groups.map((_, cell) => cell + 1);
    else {
      scores.forEach((sample, i) => {
        const row = i * this.classes;
        for (const { from, to, top } of peaksOf(sample)) {
          this.repeatScores.fill(top, row + from, row + to);
          this.groups.fill(row + from + 1, row + from, row + to);
        }
      });
    }
  }

  /** The explained sum of peaks, ESP, of the curve that has length zero at `origin` in growing time. */
  explained(Linf: number, K: number, origin: number, C: number, ts: number): number {
    const { classes, clock, scores, repeatScores, groups } = this;
    const bySine = C === 0 ? 0 : (C / TURN) * Math.cos(TURN * ts);
    const byCosine = C === 0 ? 0 : (C / TURN) * Math.sin(TURN * ts);
    const maxAge = this.maxAge || defaultMaxAge(K);
    const yearlyShrink = Math.exp(-K);
    // Lengths are in class widths above the lowest edge, so that the whole part is the class.
    const [fullGap, asymptote] = [Linf / this.width, (Linf - this.lowestEdge) / this.width];
    let total = 0;
    for (let at = 0, row = 0; at < clock.length; at += 5, row += classes) {
      const lead = bySine * clock[at + 1] - byCosine * clock[at + 2];
      const elapsed = clock[at] + lead - origin;
      const youngest = elapsed + 1 - Math.ceil(elapsed);
      const oldest = maxAge + (lead - (bySine * clock[at + 3] - byCosine * clock[at + 4]));
      let gap = fullGap * Math.exp(-K * youngest);
      // Lengths rise with age, so the hits on one peak follow one another.
      let lastGroup = -1;
      let credited = 0;
      for (let age = youngest; age <= oldest; age++, gap *= yearlyShrink) {
        const position = asymptote - gap;
        if (position < 0) continue;
        if (position >= classes) break;
        const cell = row + (position | 0);
        if (groups[cell] === lastGroup) {
          total += repeatScores[cell] - credited;
          credited = repeatScores[cell];
        } else {
          credited = scores[cell];
          total += credited;
          lastGroup = groups[cell] || -1;
        }
      }
    }
    return total;
  }
}
