import { randomNormal } from "d3-random";
import { binLengths } from "../../../lib/methods/length-frequency/length-frequency.js";
import { seededRandom } from "../../../lib/numerics/random.js";
import { sum } from "../../../lib/numerics/summary.js";

/** Draws animals one by one from [mean, sd, proportion] components, and groups them. */
export function drawMixture(components, size, seed, width = 0.5) {
  const random = seededRandom(seed);
  const normal = randomNormal.source(random)();
  const shares = components.map(([, , share]) => share);
  const animals = Array.from({ length: size }, () => {
    const pick = random();
    const [mean, sd] = components.find((_, i) => pick < sum(shares.slice(0, i + 1))) ?? components.at(-1);
    return { length: mean + sd * normal() };
  });
  return binLengths(animals, width);
}

export const FOUR_AGES = [
  [12, 0.8, 0.25],
  [17, 1, 0.35],
  [21, 1.1, 0.25],
  [24.5, 1.1, 0.15],
];
