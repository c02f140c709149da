import { describe, expect, test } from "vitest";
import { lengthFrequency } from "../../lib/methods/length-frequency/length-frequency.js";
import { fitMixture } from "../../lib/methods/mixture/index.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceRows } from "./reference.js";

const SPREAD = { free: "free", "all equal": "equal", "constant CV": "constant-cv" };

// Where we disagree with mixdist: see docs/methods/mixture.md. Every other standard error is within 2%.
const KNOWN_DIFFERENCES = {
  "mix-pink-shrimp-2021-05, 2, free": ["df: 24, not 23"],
  "mix-pink-shrimp-2021-05, 3, free": [
    "se of mean 3: 1.04 times",
    "se of sd 3: 1.04 times",
    "se of proportion 2: 1.03 times",
    "se of proportion 3: 1.04 times",
  ],
};

describe.each(datasetsWith("mixture"))("%s against mixdist", (name, results) => {
  const lengths = lengthFrequency(referenceRows(name));

  test.each<any>(results.mixture)("$settings.components components, $settings.sd, with no starting values", (peer) => {
    const fit = fitMixture(lengths, { components: peer.settings.components, spread: SPREAD[peer.settings.sd] });
    expect(fit.logLikelihood).toBeGreaterThanOrEqual(peer.logLik - 1e-8);
    expectClose(fit.deviance + 2 * fit.logLikelihood, peer.deviance + 2 * peer.logLik);
    expect(fit.logLikelihood).toBeLessThan(peer.logLik + 1e-4);
    const differences = fit.df === peer.df ? [] : [`df: ${fit.df}, not ${peer.df}`];
    for (const part of ["mean", "sd", "proportion"]) {
      fit.components.forEach((component, i) => {
        const { value, se } = component[part];
        expect(Math.abs(value - peer[`${part}s`][i])).toBeLessThan(se / 100);
        const theirs = peer[`${part}s_se`][i];
        if (theirs !== null && Math.abs(se / theirs - 1) > 0.02)
          differences.push(`se of ${part} ${i + 1}: ${(se / theirs).toFixed(2)} times`);
      });
    }
    expect(differences).toEqual(KNOWN_DIFFERENCES[`${name}, ${peer.settings.components}, ${peer.settings.sd}`] ?? []);
  });
});
