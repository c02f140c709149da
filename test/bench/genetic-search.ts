import { bisectLeft, cumsum } from "d3-array";

/**
 * A stand-in for the peer's search, since R is not at hand: a real-valued genetic algorithm with its settings
 * (selection by fitness, blended crossover, uniform mutation, 5% elite). The benchmark shows its scores beside the peer's.
 */
export function geneticSearch(fitness, bounds, random, { popSize = 60, maxiter = 50, run = 20, pmutation = 0.2 } = {}) {
  const draw = ([low, high]) => low + (high - low) * random();
  const scored = (genes) => ({ genes, value: fitness(genes) });
  const ranked = (members) => members.sort((a, b) => b.value - a.value);
  let population = ranked(Array.from({ length: popSize }, () => scored(bounds.map(draw))));
  for (let generation = 1, stale = 0; generation < maxiter && stale < run; generation++) {
    const values = population.map(({ value }) => value);
    const [best, worst, mean] = [values[0], values[popSize - 1], values.reduce((a, b) => a + b) / popSize];
    // Linear scaling: the best is picked twice as often as the average, unless that gives the worst a negative weight.
    const weights = values.map((value) => 1 + (value - mean) / (Math.max(best - mean, mean - worst) || 1));
    const wheel = cumsum(weights);
    const pick = () => population[bisectLeft(wheel, random() * wheel[popSize - 1])].genes;
    const children: number[][] = [];
    while (children.length < popSize) {
      const [a, b] = [pick(), pick()];
      const shares = random() < 0.8 ? a.map(random) : a.map(() => 1);
      const blend = (first, second) => shares.map((share, d) => share * first[d] + (1 - share) * second[d]);
      children.push(blend(a, b), blend(b, a));
    }
    for (const genes of children.filter(() => random() < pmutation)) {
      const d = Math.floor(random() * bounds.length);
      genes[d] = draw(bounds[d]);
    }
    const elite = population.slice(0, Math.round(0.05 * popSize));
    population = ranked([...elite, ...ranked(children.map(scored)).slice(0, popSize - elite.length)]);
    stale = population[0].value > best + 1e-9 ? 0 : stale + 1;
  }
  return population[0].value;
}
