import { normalCdf, normalDensity } from "../../numerics/distributions.js";

/** How the components' standard deviations relate: each its own, all the same, or in proportion to the means. */
export type MixtureSpread = "free" | "equal" | "constant-cv";

export interface NormalComponent {
  mean: number;
  sd: number;
  proportion: number;
}

/** Counts in classes of width 1, the first of which starts at `origin`. The outer two are open-ended. */
export interface GroupedCounts {
  counts: number[];
  origin: number;
}

/**
 * A mixture's parameters as one vector: the k means, the log odds of components 2 to k against the first, and
 * the log of each standard deviation, or of the one that they share, or of the coefficient of variation.
 */
export interface MixtureModel extends GroupedCounts {
  k: number;
  spread: MixtureSpread;
}

export function parameterCount(k: number, spread: MixtureSpread): number {
  return 2 * k - 1 + (spread === "free" ? k : 1);
}

/** Where component i's spread stands in the vector. */
export function spreadIndex({ k, spread }: MixtureModel, i: number): number {
  return 2 * k - 1 + (spread === "free" ? i : 0);
}

function toComponents(model: MixtureModel, point: readonly number[]): NormalComponent[] {
  const { k, spread } = model;
  const components: NormalComponent[] = [];
  let total = 0;
  for (let i = 0; i < k; i++) {
    const sd = Math.exp(point[spreadIndex(model, i)]) * (spread === "constant-cv" ? point[i] : 1);
    components.push({ mean: point[i], sd, proportion: i === 0 ? 1 : Math.exp(point[k + i - 1]) });
    total += components[i].proportion;
  }
  for (const component of components) component.proportion /= total;
  return components;
}

/** A shared spread starts as the components' weighted geometric mean. */
export function toPoint({ spread }: MixtureModel, components: readonly NormalComponent[]): number[] {
  const logSpreads = components.map(({ mean, sd }) => Math.log(spread === "constant-cv" ? sd / mean : sd));
  const total = components.reduce((all, { proportion }) => all + proportion, 0);
  const shared = components.reduce((all, { proportion }, i) => all + (proportion / total) * logSpreads[i], 0);
  return [
    ...components.map(({ mean }) => mean),
    ...components.slice(1).map(({ proportion }) => Math.log(proportion / components[0].proportion)),
    ...(spread === "free" ? logSpreads : [shared]),
  ];
}

/** The share of one component in each class, written into `shares` from `offset`. */
function classShares(
  { counts, origin }: GroupedCounts,
  { mean, sd }: NormalComponent,
  shares: Float64Array,
  offset: number,
): void {
  let [previousZ, previousTail] = [-Infinity, 0];
  for (let j = 0; j < counts.length; j++) {
    const z = j === counts.length - 1 ? Infinity : (origin + j + 1 - mean) / sd;
    // Differences of the nearer tail keep their digits where the distribution function is close to 1.
    const tail = Math.abs(z) > 37 ? 0 : normalCdf(-Math.abs(z));
    shares[offset + j] = z <= 0 ? tail - previousTail : previousZ > 0 ? previousTail - tail : 1 - tail - previousTail;
    previousZ = z;
    previousTail = tail;
  }
}

/** A mixture's class probabilities and multinomial log-likelihood. */
export interface Evaluation {
  point: number[];
  components: NormalComponent[];
  /** `shares[i * classes + j]` is component i's share in class j. */
  shares: Float64Array;
  probabilities: Float64Array;
  logLikelihood: number;
}

export function evaluate(model: MixtureModel, point: number[]): Evaluation {
  const { counts, k } = model;
  const components = toComponents(model, point);
  const shares = new Float64Array(k * counts.length);
  // The floor keeps the logarithm finite in a class that no component reaches.
  const probabilities = new Float64Array(counts.length).fill(1e-300);
  for (let i = 0; i < k; i++) {
    classShares(model, components[i], shares, i * counts.length);
    for (let j = 0; j < counts.length; j++)
      probabilities[j] += components[i].proportion * shares[i * counts.length + j];
  }
  let logLikelihood = 0;
  for (let j = 0; j < counts.length; j++) logLikelihood += counts[j] * Math.log(probabilities[j]);
  return { point, components, shares, probabilities, logLikelihood };
}

/** Derivatives of each class's log probability: `[j * parameters + p]` is class j's by parameter p. */
export function classScores(
  model: MixtureModel,
  { point, components, shares, probabilities }: Evaluation,
): Float64Array {
  const { counts, origin, k, spread } = model;
  const scores = new Float64Array(counts.length * point.length);
  for (let i = 0; i < k; i++) {
    const { mean, sd, proportion } = components[i];
    const atSpread = spreadIndex(model, i);
    let [lowerDensity, lowerMoment] = [0, 0];
    for (let j = 0; j < counts.length; j++) {
      const z = (origin + j + 1 - mean) / sd;
      const density = j === counts.length - 1 ? 0 : normalDensity(z);
      const [row, weight] = [j * point.length, proportion / probabilities[j]];
      const byLogSd = weight * (lowerMoment - z * density);
      scores[row + i] = (weight * (lowerDensity - density)) / sd + (spread === "constant-cv" ? byLogSd / mean : 0);
      scores[row + atSpread] += byLogSd;
      if (i > 0) scores[row + k + i - 1] = weight * shares[i * counts.length + j] - proportion;
      lowerDensity = density;
      lowerMoment = z * density;
    }
  }
  return scores;
}
