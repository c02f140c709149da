import { evolve } from "../../numerics/evolve.js";
import type { Random } from "../../numerics/random.js";
import type { ElefanSettings } from "./elefan-settings.js";
import type { PeakScorer } from "./peak-scorer.js";
import { type Growth, timeOfGrowingTime } from "./von-bertalanffy.js";

export interface CurveSearch {
  settings: Pick<ElefanSettings, "Linf" | "K" | "seasonal">;
  medianLength: number;
  evaluations: number;
  random: Random;
  /** Told of every curve that is tried. */
  visit?: (Linf: number, K: number, ESP: number) => void;
}

/** The growth curve with the highest ESP that the search finds. */
export function searchCurves(
  scorer: PeakScorer,
  { settings, medianLength, evaluations, random, visit }: CurveSearch,
): Growth {
  const {
    Linf: [lowLinf, highLinf],
    K: [lowK, highK],
    seasonal,
  } = settings;
  const linfAt = (u: number): number => lowLinf / (1 + (lowLinf / highLinf - 1) * u);
  const [rootK, rootKSpan] = [Math.sqrt(lowK), Math.sqrt(highK) - Math.sqrt(lowK)];
  const kAt = (u: number): number => (rootK + rootKSpan * u) ** 2;
  // A curve is placed by when it passes a length amid the data. Placed by length zero, it would swing off its peaks
  // with every change in K or L∞.
  const pivot = Math.min(medianLength, 0.8 * lowLinf);
  const originAt = (u: number, Linf: number, K: number): number => u + Math.log(1 - pivot / Linf) / K;
  const objective = (u: Float64Array): number => {
    const Linf = linfAt(u[0]);
    const K = kAt(u[1]);
    const ESP = scorer.explained(Linf, K, originAt(u[2], Linf, K), seasonal ? u[3] : 0, seasonal ? u[4] : 0);
    visit?.(Linf, K, ESP);
    return ESP;
  };
  const periodic = seasonal ? [false, false, true, false, true] : [false, false, true];
  const [u0, u1, u2, C = 0, ts = 0] = evolve(objective, { periodic, evaluations, random }).point;
  const [Linf, K] = [Math.min(highLinf, linfAt(u0)), Math.max(lowK, Math.min(highK, kAt(u1)))];
  const origin = originAt(u2, Linf, K);
  const t0 = seasonal ? timeOfGrowingTime(C, ts, origin) : origin;
  return { Linf, K, t0: t0 - Math.floor(t0), ...(seasonal && { C, ts }) };
}
