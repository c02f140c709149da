import { expect, test } from "vitest";
import { evolve } from "../../lib/numerics/evolve.js";
import { seededRandom } from "../../lib/numerics/random.js";

test.each([1, 2, 3])("finds the highest of many peaks, at the seam of a periodic axis (seed %i)", (seed) => {
  // Rastrigin's function, upside down, with its top at (0.7, 0.2, 0).
  const ripple = (offset) => Math.cos(20 * Math.PI * offset) - 10 * offset ** 2;
  let strays = 0;
  const objective = (point) => {
    if (point.some((value) => !(value >= 0 && value <= 1))) strays++;
    return ripple(point[0] - 0.7) + ripple(point[1] - 0.2) + ripple(point[2] - Math.round(point[2]));
  };
  const { value } = evolve(objective, {
    periodic: [false, false, true],
    evaluations: 12_000,
    random: seededRandom(seed),
  });
  expect(value).toBeGreaterThan(2.99);
  expect(strays).toBe(0);
});
