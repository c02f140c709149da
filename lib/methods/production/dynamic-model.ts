/** One year of a fishery. The catch may be in any unit; biomass and MSY come out in the same one. */
export interface CatchIndexYear {
  year: number;
  catch: number;
  /** Catch rate or survey index, in any unit. Leave it out for a year that has only a catch. */
  index?: number | null;
}

export type ProductionModel = "schaefer" | "fox";
export const PRODUCTION_MODELS: readonly ProductionModel[] = ["schaefer", "fox"];

/** A surplus production curve, and the biomass at which the series starts. */
export interface BiomassDynamics {
  model: ProductionModel;
  /** Intrinsic rate of increase, per year. */
  r: number;
  /** Unfished biomass. */
  K: number;
  /** Biomass at the start of the first year. */
  B1: number;
}

/** Bmsy/K and Fmsy/r of each curve. */
export const MSY_POINT = {
  schaefer: { biomass: 0.5, rate: 0.5 },
  fox: { biomass: 0.36787944117144233, rate: 1 },
} as const;

/** Fmsy is a harvest rate: the year's catch over the biomass at its start. */
export function referencePoints({ model, r, K }: BiomassDynamics): { MSY: number; Bmsy: number; Fmsy: number } {
  const [Bmsy, Fmsy] = [MSY_POINT[model].biomass * K, MSY_POINT[model].rate * r];
  return { MSY: Bmsy * Fmsy, Bmsy, Fmsy };
}

/** What the stock adds in a year that it starts at `biomass`. */
export function surplusProduction({ model, r, K }: BiomassDynamics, biomass: number): number {
  return biomass > 0 ? r * biomass * (model === "fox" ? Math.log(K / biomass) : 1 - biomass / K) : 0;
}

/** Biomass at the start of each year and at the end of the last. A stock that cannot bear a catch falls to zero. */
export function biomassPath(dynamics: BiomassDynamics, catches: readonly number[]): number[] {
  const path = [dynamics.B1];
  for (let i = 0; i < catches.length; i++) {
    path.push(Math.max(0, path[i] + surplusProduction(dynamics, path[i]) - catches[i]));
  }
  return path;
}
