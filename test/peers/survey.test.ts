import { describe, expect, test } from "vitest";
import { sweptAreaBiomass } from "../../lib/methods/survey/swept-area.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceRows } from "./reference.js";

describe.each(datasetsWith("stratifiedTotal"))("%s against R's survey package", (name, results) => {
  const rows = referenceRows(name);
  const tows = rows.map((row) => ({ stratum: `${row.stratum}`, sweptArea: row.swept_area_km2, catch: row.catch_kg }));
  const areas = new Map(rows.map((row) => [`${row.stratum}`, row.stratum_area_km2]));
  const strata = [...areas].map(([stratum, area]) => ({ stratum, area }));

  test.each<any>(results.stratifiedTotal)("single-tow strata: $settings.singleTowStrata", (peer) => {
    const singleTowVariance = peer.settings.singleTowStrata.includes("zero") ? "zero" : "average";
    const survey = sweptAreaBiomass(tows, strata, { singleTowVariance });
    expectClose(survey.biomass.value, peer.biomass_kg);
    expectClose(survey.biomass.se, peer.se_kg);
    expectClose(survey.density.value, peer.meanDensity_kg_km2);
    expectClose(survey.density.se, peer.meanDensity_se);
    expectClose(survey.sampledArea, results.area_km2);
    expect(survey.tows).toBe(results.tows);
    expect(survey.warnings.join().includes("only one tow")).toBe(results.singleTowStrata > 0);
    // The peer's limits are normal; Student's on Satterthwaite's degrees of freedom are wider.
    expect(survey.df).toBeLessThanOrEqual(peer.designDf);
    expect(survey.biomass.upper).toBeGreaterThan(peer.ci95_normal[1]);
  });
});
