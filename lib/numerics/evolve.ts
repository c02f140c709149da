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

/**
 * The highest point found in the unit cube, by differential evolution (Storn and Price 1997) with a shrinking
 * population. It needs no gradient, so it suits step functions with many peaks.
 */
export function evolve(
  objective: (point: Float64Array) => number,
  { periodic, evaluations, random }: EvolveOptions,
): Candidate {
  const size = periodic.length;
  const scattered = Math.ceil(evaluations / 10);
  const population = Array.from({ length: scattered }, () => {
    const point = new Float64Array(size).map(random);
    return { point, value: objective(point) };
  });
  let trial: Float64Array = new Float64Array(size);
  for (let used = scattered; used < evaluations; used += population.length) {
    population.sort((a, b) => b.value - a.value);
    const count = Math.min(population.length, Math.round(10 * (evaluations / 400) ** (1 - used / evaluations)));
    population.length = count;
    for (const member of population as Candidate[]) {
      const base = population[(random() * count * 0.3) | 0].point;
      const [a, b] = [population[(random() * count) | 0].point, population[(random() * count) | 0].point];
      const stride = 0.3 + 0.6 * random();
      const own = member.point;
      for (let d = 0; d < size; d++) {
        const step = a[d] - b[d];
        const x = base[d] + stride * (periodic[d] ? step - Math.round(step) : step);
        if (random() > 0.9) trial[d] = own[d];
        else trial[d] = periodic[d] ? x - Math.floor(x) : x < 0 ? own[d] / 2 : x > 1 ? (1 + own[d]) / 2 : x;
      }
      const value = objective(trial);
      if (value < member.value) continue;
      member.point = trial;
      member.value = value;
      trial = own;
    }
  }
  return population.reduce((best, member) => (member.value > best.value ? member : best));
}
