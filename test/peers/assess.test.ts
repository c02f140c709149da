import { join } from "node:path";
import { expect, test } from "vitest";
import { assess } from "../../lib/assess/assess.js";
import { BROKEN_TEXT, wordsOf } from "../assess/files.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceDir } from "./reference.js";

/** Assesses a reference file, and checks what must hold of any answer. */
async function assessed(method, { file }, options = {}) {
  const result = await assess(method, join(referenceDir, file), options);
  expect(wordsOf(result)).not.toMatch(BROKEN_TEXT);
  for (const [name, { value, lower = 0 }] of Object.entries(result.estimates)) {
    if (name !== "tAnchor") expect(Math.min(value, lower), name).toBeGreaterThanOrEqual(0);
  }
  return result;
}

test.each(datasetsWith("dynamic"))("production on %s", async (_, peer) => {
  const { estimates, warnings } = await assessed("production", peer);
  const wanted = peer.dynamic.find(
    ({ model, initialBiomass }) => model === "schaefer" && initialBiomass !== "estimated",
  );
  if (wanted.wellDetermined)
    for (const name of ["MSY", "r", "K"]) expectClose(estimates[name].value, wanted[name], 1e-5);
  else expect([estimates, warnings[0]]).toEqual([{}, expect.stringMatching(/cannot determine/)]);
  const equilibrium = await assessed("production", peer, { fit: "equilibrium", model: "fox" });
  for (const name of ["MSY", "fMSY"]) expectClose(equilibrium.estimates[name].value, peer.equilibrium.fox[name]);
});

test.each(datasetsWith("depletion"))("depletion on %s is bounded or warns", async (_, peer) => {
  const { estimates, warnings } = await assessed("depletion", peer);
  expect(estimates.N0.upper! < 2 * estimates.N0.value || warnings.length > 0).toBe(true);
});

test.each(datasetsWith("stratifiedTotal"))("survey on %s", async (_, peer) => {
  const { estimates, warnings } = await assessed("survey", peer);
  expect(estimates.tows.value).toBe(peer.tows);
  expectClose(estimates.biomass.value, peer.stratifiedTotal.at(-1).biomass_kg);
  expectClose(estimates.biomass.se, peer.stratifiedTotal.at(-1).se_kg);
  expect(/only one tow/.test(warnings.join())).toBe(peer.singleTowStrata > 0);
});

test.each(datasetsWith("mixture"))("mixture on %s", async (_, peer) => {
  const { estimates } = await assessed("mixture", peer);
  expect(estimates.mean1.value).toBeLessThan(estimates.mean2.value);
});

test.each(datasetsWith("simulationTruth"))("growth and mortality on %s", async (name, peer) => {
  const { Linf, K } = peer.simulationTruth;
  // M + F of each simulation, as its source gives them.
  const Z = { "lfq-synlfq4": 1, "lfq-synlfq7": 0.5 }[name];
  const growth = await assessed("growth", peer, { bootstrap: 0 });
  expectClose(growth.estimates.Linf.value, Linf, 0.15);
  expectClose((await assessed("mortality", peer, { linf: Linf, k: K })).estimates.Z.value, Z, 0.15);
});

test("a real survey series flags the year that covered half the strata", async () => {
  const strata = join(referenceDir, "as-saved", "scotian-shelf-strata.csv");
  const { groups } = await assessed(
    "survey",
    { file: "as-saved/scotian-shelf-tows.csv" },
    { strata, trawlWidth: 12.5, by: "year" },
  );
  expect(groups).toHaveLength(22);
  expect(groups!.filter(({ warnings }) => /no tow in/.test(warnings.join())).map(({ group }) => group)).toEqual([
    "2018",
  ]);
});
