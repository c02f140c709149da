import type { ReadOptions } from "../input/options.js";
import type { ScreeningLimits } from "../methods/fishery/screen-logbook.js";
import type { MixtureSpread } from "../methods/mixture/mixture-model.js";

export interface LengthReading extends ReadOptions {
  bin?: number;
  classes?: "midpoint" | "lower";
}

/** Each method's options, named as its flags are. docs/assess.md describes them. */
export interface AssessOptions {
  depletion: ReadOptions & { model?: "leslie" | "delury"; midpoint?: boolean; recruiting?: boolean };
  production: ReadOptions & {
    model?: "schaefer" | "fox";
    fit?: "dynamic" | "equilibrium";
    window?: number;
    start?: "K" | "estimated" | number;
    bootstrap?: number;
    seed?: number;
    catches?: number[];
    horizon?: number;
  };
  growth: LengthReading & {
    pool?: "month" | "quarter" | "year";
    window?: number;
    linf?: [number, number];
    k?: [number, number];
    seasonal?: boolean;
    bootstrap?: number;
    seed?: number;
    threads?: number;
  };
  mortality: LengthReading & {
    linf: number;
    k: number;
    t0?: number;
    c?: number;
    ts?: number;
    range?: [number, number];
    m?: number;
  };
  mixture: LengthReading & { components?: number; spread?: MixtureSpread; sampleSize?: number };
  survey: ReadOptions & { strata?: string; strataSheet?: string | number; trawlWidth?: number; availability?: number };
  logbook: ReadOptions & ScreeningLimits & { fleetLandings?: number };
}

export type AssessMethod = keyof AssessOptions;

export const DEFAULT_RESAMPLES = { production: 500, growth: 200 } as const;
