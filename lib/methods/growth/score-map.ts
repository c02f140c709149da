import type { ElefanSettings } from "./elefan-settings.js";

export interface ScoredCurve {
  Linf: number;
  K: number;
  ESP: number;
}

const CELLS = 64;

/** Keeps the best curve that a search has tried in each small cell of the L∞ and K plane. */
export class ScoreMap {
  private readonly best: (ScoredCurve | undefined)[] = new Array(CELLS * CELLS).fill(undefined);

  constructor(private readonly bounds: Pick<ElefanSettings, "Linf" | "K">) {}

  readonly record = (Linf: number, K: number, ESP: number): void => {
    const cell = CELLS * cellOf(Linf, this.bounds.Linf) + cellOf(K, this.bounds.K);
    if (ESP > (this.best[cell]?.ESP ?? -Infinity)) this.best[cell] = { Linf, K, ESP };
  };

  curves(): ScoredCurve[] {
    return this.best.filter((curve) => curve !== undefined);
  }
}

function cellOf(value: number, range: readonly [number, number]): number {
  if (range[0] === range[1]) return 0;
  return Math.min(CELLS - 1, ((CELLS * Math.log(value / range[0])) / Math.log(range[1] / range[0])) | 0);
}
