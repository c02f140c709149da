import { describe, expect, test } from "vitest";
import { lengthFrequency } from "../../lib/methods/length-frequency/length-frequency.js";
import { fitMixture } from "../../lib/methods/mixture/index.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceRows } from "./reference.js";

const SPREAD = { free: "free", "all equal": "equal", "constant CV": "constant-cv" };

describe.each(datasetsWith("mixture"))("%s against mixdist", (name, results) => {
  const lengths = lengthFrequency(referenceRows(name));

  test.each<any>(results.mixture)("$settings.components components, $settings.sd, with no starting values", (peer) => {
    const fit = fitMixture(lengths, { components: peer.settings.components, spread: SPREAD[peer.settings.sd] });
    expect(fit.logLikelihood).toBeGreaterThanOrEqual(peer.logLik - 1e-8);
    expectClose(fit.deviance + 2 * fit.logLikelihood, peer.deviance + 2 * peer.logLik);
    expect(fit.logLikelihood).toBeLessThan(peer.logLik + 1e-4);
    for (const part of ["mean", "sd", "proportion"]) {
      fit.components.forEach((component, i) => {
        const { value, se } = component[part];
        expect(Math.abs(value - peer[`${part}s`][i])).toBeLessThan(se / 100);
        // Both take errors from a numerical Hessian. They part most, by 4%, on a component of 3% of the animals.
        if (peer[`${part}s_se`][i] !== null) expectClose(se, peer[`${part}s_se`][i], 0.05);
      });
    }
  });
});
