import { test } from "vitest";
import { analyseYieldPerRecruit, thompsonBell, yieldPerRecruit } from "../../lib/methods/yield/index.js";
import { expectClose } from "../close.js";
import { expected, referenceRows } from "./reference.js";

test.each<any>(expected.parameterOnly.yieldPerRecruit)("yield per recruit with M = $settings.M", (peer) => {
  const stock = { ...peer.settings, recruitmentAge: peer.settings.tr, captureAge: peer.settings.tc };
  peer.F.forEach((F, i) => {
    expectClose(yieldPerRecruit(stock, F).yield, peer.yieldPerRecruit[i]);
    expectClose(yieldPerRecruit(stock, F).biomass, peer.biomassPerRecruit[i]);
  });
  // The reference points of the peer's curve were solved numerically, to about six digits.
  const { Fmax, F01 } = analyseYieldPerRecruit(stock);
  expectClose(Fmax, peer.Fmax, 1e-5);
  expectClose(F01, peer.F01, 1e-5);
});

test.each<any>(expected.datasets["ypr-kuwait-shrimp"].thompsonBell)(
  "Thompson and Bell with F × $settings.Fmultiplier",
  (peer) => {
    const steps = referenceRows("ypr-kuwait-shrimp")
      .slice(0, -1)
      .map((row) => ({ duration: 1 / 12, weight: row.weight_g, price: row.value, F: row.F_per_year }));
    const ours = thompsonBell(steps, { ...peer.settings, effortFactor: peer.settings.Fmultiplier });
    expectClose(ours.catchNumbers, peer.catchNumbers);
    expectClose(ours.yield, peer.yield_g);
    expectClose(ours.value, peer.value);
    expectClose(ours.meanBiomass, peer.meanBiomass_g);
  },
);
