import type { Random } from "./random.js";

export interface Candidate {
  point: Float64Array;
  value: number;
}

export interface EvolveOptions {
  /** One entry for each dimension: whether it wraps round, as a time of year does. */
  periodic: readonly boolean[];
  evaluations: number;
  random: Random;
}

const FINAL_POPULATION = 15;
const ELITE_SHARE = 0.3;
const CROSSOVER = 0.9;

/**
 * The highest point found in the unit cube, by differential evolution (Storn and Price 1997) with a shrinking
 * population. It needs no gradient, so it suits step functions with many peaks.
 */
export function evolve(objective: (point: Float64Array) => number, options: EvolveOptions): Candidate {
  const { periodic, evaluations, random } = options;
  const size = periodic.length;
  const scattered = Math.ceil(evaluations / 10);
  const firstPopulation = Math.min(scattered, Math.ceil(1.2 * Math.sqrt(evaluations)));
  const population = Array.from({ length: scattered }, (): Candidate => {
    const point = new Float64Array(size).map(random);
    return { point, value: objective(point) };
  });
  let trial: Float64Array = new Float64Array(size);
  for (let used = scattered; used < evaluations; used += population.length) {
    const progress = (used - scattered) / (evaluations - scattered);
    const count = Math.min(
      population.length,
      Math.round(firstPopulation * (FINAL_POPULATION / firstPopulation) ** progress),
    );
    population.sort(bestFirst).length = count;
    // At first each member climbs its own peak, so that narrow ones survive. Later all gather round the best.
    const gathering = progress ** 3;
    for (const member of population) {
      const own = member.point;
      const base = random() < gathering ? population[(random() * count * ELITE_SHARE) | 0].point : own;
      const a = population[(random() * count) | 0].point;
      const b = population[(random() * count) | 0].point;
      const stride = 0.9 * random();
      for (let d = 0; d < size; d++) {
        const step = a[d] - b[d];
        const x = base[d] + stride * (periodic[d] ? step - Math.floor(step + 0.5) : step);
        if (random() > CROSSOVER) trial[d] = own[d];
        else if (periodic[d]) trial[d] = x - Math.floor(x);
        else trial[d] = x < 0 ? own[d] / 2 : x > 1 ? (1 + own[d]) / 2 : x;
      }
      const value = objective(trial);
      if (value < member.value) continue;
      member.point = trial;
      member.value = value;
      trial = own;
    }
  }
  return population.sort(bestFirst)[0];
}

const bestFirst = (a: Candidate, b: Candidate): number => b.value - a.value;
