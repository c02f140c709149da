import { describe, expect, test } from "vitest";
import { fitDynamicProduction } from "../../lib/methods/production/dynamic.js";
import { bootstrapProduction } from "../../lib/methods/production/dynamic-bootstrap.js";
import { productionNegLogLik } from "../../lib/methods/production/dynamic-search.js";
import { productionProblem } from "../../lib/methods/production/dynamic-series.js";
import { minimise } from "../../lib/numerics/minimise.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceRows } from "./reference.js";

test("a limit of the search does not pass for a limit of the estimate", () => {
  const series = referenceRows("production-yellowfin").map((row) => ({ ...row, index: row.catch / row.effort }));
  const { estimates, warnings } = bootstrapProduction(fitDynamicProduction(series));
  expect(estimates).toMatchObject({ r: { lower: 0 }, MSY: { lower: 0 }, FFmsy: { upper: Infinity } });
  expect(warnings.join()).toMatch(/barely determine/);
});

describe.each(datasetsWith("dynamic"))("%s against MQMF", (name, { dynamic }) => {
  const fitIn = (unit, { model, initialBiomass }) =>
    fitDynamicProduction(
      referenceRows(name).map((row) => ({
        ...row,
        catch: row.catch * unit,
        index: row.cpue ?? row.catch / row.effort,
      })),
      { model, start: initialBiomass === "estimated" ? "estimated" : "K" },
    );

  for (const peer of dynamic) {
    test.each([1e-6, 1, 1e6])(`${peer.model}, first biomass ${peer.initialBiomass}, catch × %d`, (unit) => {
      const fit = fitIn(unit, peer);
      if (!peer.wellDetermined) {
        expect(fit.warnings[0]).toMatch(/cannot determine/);
        expect(fit.estimates.MSY.upper).toBe(Infinity);
        return;
      }
      expect(fit.undetermined).toBeUndefined();
      // The peer only approximates Fox, with a shape exponent of 1e-8, and its results hold to about three digits.
      const tolerance = peer.model === "fox" ? 2e-3 : 1e-5;
      const { problem } = productionProblem(fit.years, fit.options);
      const atPeer = productionNegLogLik(problem, {
        model: peer.model,
        r: peer.r,
        K: peer.K * unit,
        B1: peer.B1 * unit,
      });
      expect(fit.negLogLik).toBeLessThan(atPeer + 1e-9);
      expectClose(fit.estimates.r.value, peer.r, tolerance);
      expectClose(fit.estimates.K.value, peer.K * unit, tolerance);
      expectClose(fit.estimates.MSY.value, peer.MSY * unit, tolerance);
      expectClose(fit.estimates.q.value, peer.q / unit, tolerance);
      expectClose(fit.sigma, peer.sigma, tolerance);
      const biomass = [...fit.years.map((row) => row.biomass.value), fit.estimates.B.value];
      for (const [i, value] of peer.biomass.entries()) expectClose(biomass[i], value * unit, tolerance);
      // The peer's standard errors are up to a third too small on the narrowest ridges, so ours are checked against
      // the profile likelihood instead.
      const profile = (shift) => {
        const r = fit.dynamics.r * Math.exp(shift);
        const at = ([logK, logStart = 0]) =>
          productionNegLogLik(problem, { model: peer.model, r, K: Math.exp(logK), B1: Math.exp(logK + logStart) });
        const start = [Math.log(fit.dynamics.K), Math.log(fit.dynamics.B1 / fit.dynamics.K)];
        return minimise(at, peer.initialBiomass === "estimated" ? start : [start[0]], { step: 0.01 }).value;
      };
      const seLogR = 0.005 / Math.sqrt(profile(0.005) + profile(-0.005) - 2 * fit.negLogLik);
      const n = fit.years.length;
      const df = n - (peer.initialBiomass === "estimated" ? 4 : 3);
      expectClose(fit.estimates.r.se! / fit.estimates.r.value, seLogR * Math.sqrt(n / df), 0.01);
    });
  }
});
