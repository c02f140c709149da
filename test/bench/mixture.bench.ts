// How fast the automatic search is, and how often many random starts beat it.
import { fitMixture, seededRandom } from "../../dist/index.js";
import { toPoint } from "../../dist/methods/mixture/mixture-model.js";
import { climb } from "../../dist/methods/mixture/mixture-search.js";
import { drawMixture, FOUR_AGES } from "../methods/mixture/known-mixture.js";
import { printTable, seconds } from "./measure.js";

const SAMPLES = 40;
const samples = Array.from({ length: SAMPLES }, (_, seed) => drawMixture(FOUR_AGES, 1000, seed, 0.6));

function bestOfRandomStarts({ classes, width, spread, components }) {
  const counts = classes.map(({ count }) => count);
  const model = { counts, origin: classes[0].length / width - 0.5, k: components.length, spread };
  const random = seededRandom(1);
  const guess = () => ({ mean: model.origin + random() * counts.length, sd: 1 + 3 * random(), proportion: 1 });
  const climbed = () => climb(model, toPoint(model, components.map(guess)), 200, 1e-6).logLikelihood;
  return Math.max(...Array.from({ length: 30 }, climbed));
}

const rows = [];
for (const spread of ["free", "equal", "constant-cv"] as const) {
  const time = await seconds(() => fitMixture(samples[0], { spread }), 5);
  const fits = samples.map((sample) => fitMixture(sample, { spread }));
  rows.push({
    spread,
    classes: fits[0].classes.length,
    "choosing among 1-6, s": time.toFixed(3),
    "target, s": 0.2,
    "chose the true 4": `${fits.filter(({ components }) => components.length === 4).length} of ${SAMPLES}`,
    "beaten by 30 random starts": fits.filter((fit) => bestOfRandomStarts(fit) > fit.logLikelihood + 0.01).length,
  });
}
printTable(rows);
