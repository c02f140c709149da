import { randomNormal } from "d3-random";
import { seededRandom } from "../../../lib/numerics/random.js";

/** A stock fished down and then allowed to recover, written out without the library's model. */
export function simulatedFishery({
  model = "schaefer",
  r = 0.6,
  K = 10_000,
  start = 1,
  sigma = 0,
  seed = 1,
  years = 25,
} = {}) {
  const noise = randomNormal.source(seededRandom(seed))(0, sigma);
  const [Fmsy, Bmsy] = model === "fox" ? [r, K / Math.E] : [r / 2, K / 2];
  let biomass = start * K;
  const series = Array.from({ length: years }, (_, i) => {
    const harvestRate = Math.min(0.8, Fmsy * (0.3 + 1.3 * Math.sin((Math.PI * i) / years) ** 2));
    const row = { year: 2000 + i, catch: harvestRate * biomass, index: 0.002 * biomass * Math.exp(noise()) };
    biomass += r * biomass * (model === "fox" ? -Math.log(biomass / K) : 1 - biomass / K) - row.catch;
    return row;
  });
  return { series, truth: { r, K, MSY: Fmsy * Bmsy, BBmsy: biomass / Bmsy } };
}
