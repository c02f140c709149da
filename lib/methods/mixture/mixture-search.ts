import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { sum } from "../../numerics/summary.js";
import {
  classScores,
  type Evaluation,
  evaluate,
  type GroupedCounts,
  type MixtureModel,
  type MixtureSpread,
  type NormalComponent,
  toPoint,
} from "./mixture-model.js";

/** In class widths. A narrower component lies within one class, where its spread cannot be seen. */
const NARROWEST = 0.2;

/** Limits that keep a component from vanishing, or from hiding in an open-ended outer class. */
function parameterLimits({ counts, origin, k, spread }: MixtureModel, point: number[]): [number, number][] {
  const unit = spread === "constant-cv" ? origin + counts.length : 1;
  const lowestMean = spread === "constant-cv" ? Math.max(origin, 0.1) : origin;
  return point.map((_, p) => {
    if (p < k) return [lowestMean, origin + counts.length];
    return p < 2 * k - 1
      ? [-20, 20]
      : [Math.log(NARROWEST / unit), Math.log((2 * counts.length) / Math.max(1, unit - counts.length))];
  });
}

/** Climbs the likelihood by Fisher scoring, damped as in Levenberg and Marquardt's method. */
export function climb(model: MixtureModel, start: number[], maxSteps: number, tolerance: number): Evaluation {
  const limits = parameterLimits(model, start);
  const within = (value: number, p: number): number => Math.min(limits[p][1], Math.max(limits[p][0], value));
  let best = evaluate(model, start.map(within));
  let damping = 0.01;
  for (let step = 0; step < maxSteps; step++) {
    const { gradient, information } = scoreAndInformation(model, best, limits);
    const diagonal = information.diag();
    const previous = best;
    for (; best === previous; damping *= 5) {
      if (damping > 1e8) return best;
      for (let p = 0; p < diagonal.length; p++) information.set(p, p, diagonal[p] + damping * (diagonal[p] + 1e-3));
      const cholesky = new CholeskyDecomposition(information);
      if (!cholesky.isPositiveDefinite()) continue;
      const move = cholesky.solve(gradient);
      const trial = evaluate(
        model,
        best.point.map((value, p) => within(value + move.get(p, 0), p)),
      );
      if (trial.logLikelihood >= best.logLikelihood) best = trial;
    }
    damping = Math.max(1e-9, damping / 20);
    if (best.logLikelihood - previous.logLikelihood < tolerance) break;
  }
  return best;
}

function scoreAndInformation(
  model: MixtureModel,
  at: Evaluation,
  limits: [number, number][],
): { gradient: Matrix; information: Matrix } {
  const { counts } = model;
  const size = at.point.length;
  const scores = classScores(model, at);
  const animals = sum(counts);
  // Observed counts hold the step back where the model expects next to nothing, as around a stray animal.
  const weights = counts.map((count, j) => (count + animals * at.probabilities[j]) / 2);
  const [gradient, information] = [new Matrix(size, 1), new Matrix(size, size)];
  const isFree: boolean[] = [];
  for (let p = 0; p < size; p++) {
    let slope = 0;
    for (let j = 0; j < counts.length; j++) slope += counts[j] * scores[j * size + p];
    isFree.push(slope < 0 ? at.point[p] > limits[p][0] : at.point[p] < limits[p][1]);
    if (!isFree[p]) continue;
    gradient.set(p, 0, slope);
    for (let q = 0; q <= p; q++) {
      if (!isFree[q]) continue;
      let product = 0;
      for (let j = 0; j < counts.length; j++) product += weights[j] * scores[j * size + p] * scores[j * size + q];
      information.set(p, q, product).set(q, p, product);
    }
  }
  return { gradient, information };
}

/** Components that each take the animals of one stretch of classes, cut where `stretchOf` a class changes. */
function sliced({ counts, origin }: GroupedCounts, k: number, stretchOf: (j: number) => number): NormalComponent[] {
  return Array.from({ length: k }, (_, i) => {
    const weights = counts.map((count, j) => (Math.floor(stretchOf(j) * k) === i ? count : 0) + 1e-6);
    const total = sum(weights);
    const centre = sum(weights.map((weight, j) => weight * j)) / total;
    const variance = sum(weights.map((weight, j) => weight * (j - centre) ** 2)) / total;
    return { mean: origin + centre + 0.5, sd: Math.sqrt(variance + 0.25), proportion: total / sum(counts) + 1e-3 };
  });
}

/** Starts with one component more than `fit`: each of its own split in two, or a new one where it falls short. */
function grown({ counts, origin }: GroupedCounts, { components, probabilities }: Evaluation): NormalComponent[][] {
  const splits = components.map(({ mean, sd, proportion }, i) => [
    ...components.filter((_, other) => other !== i),
    ...[-0.7, 0.7].map((side) => ({ mean: Math.max(0.1, mean + side * sd), sd: 0.7 * sd, proportion: proportion / 2 })),
  ]);
  const animals = sum(counts);
  const excess = counts.map((count, j) => Math.sqrt(count) - Math.sqrt(animals * probabilities[j]));
  const additions = [...counts.keys()]
    .filter((j) => excess[j] > 0 && excess[j] >= (excess[j - 1] ?? 0) && excess[j] >= (excess[j + 1] ?? 0))
    .sort((a, b) => excess[b] - excess[a])
    .slice(0, 3)
    .map((j) => [
      ...components,
      { mean: origin + j + 0.5, sd: Math.max(0.7, counts.length / 40), proportion: counts[j] / animals / 2 },
    ]);
  return [...splits, ...additions];
}

/**
 * The best mixture found for each number of components from 1 to `most`. Every start gets a short climb and the
 * most promising a full one; the best of those seed the next number. There is no randomness.
 */
export function searchMixtures(data: GroupedCounts, spread: MixtureSpread, most: number): Evaluation[] {
  const { counts } = data;
  const byLikelihood = (a: Evaluation, b: Evaluation): number => b.logLikelihood - a.logLikelihood;
  const shareBelow = counts.map((count, j) => (sum(counts.slice(0, j)) + count / 2) / sum(counts));
  const winners: Evaluation[] = [];
  let seeds: Evaluation[] = [];
  for (let k = 1; k <= most; k++) {
    const model = { ...data, k, spread };
    const starts = [
      sliced(data, k, (j) => shareBelow[j]),
      sliced(data, k, (j) => (j + 0.5) / counts.length),
      ...seeds.flatMap((seed) => grown(data, seed)),
    ];
    const scouted = starts.map((start) => climb(model, toPoint(model, start), 10, 1e-3)).sort(byLikelihood);
    const finished = scouted.slice(0, 4).map(({ point }) => climb(model, point, 60, 1e-5));
    finished.sort(byLikelihood);
    const runnerUp = finished.find(({ logLikelihood }) => logLikelihood < finished[0].logLikelihood - 0.1);
    seeds = runnerUp ? [finished[0], runnerUp] : [finished[0]];
    winners.push(finished[0]);
  }
  return winners;
}
