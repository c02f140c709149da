import { describe, expect, test } from "vitest";
import { fitDepletion } from "../../lib/methods/depletion/depletion.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceRows } from "./reference.js";

describe.each(datasetsWith("depletion"))("%s against FSA", (name, { depletion }) => {
  test.each<any>(depletion)("$method, periods $periods, case %#", (peer) => {
    const rows = referenceRows(name).filter(({ period }) => period >= peer.periods[0] && period <= peer.periods[1]);
    const fit = fitDepletion(rows, { model: peer.method.toLowerCase(), midpoint: peer["Ricker.mod"] });
    expectClose(fit.line.intercept.value, peer.intercept);
    expectClose(fit.line.slope.value, peer.slope);
    expectClose(fit.line.r ** 2, peer.r2);
    expectClose(fit.line.pValue, peer.slopeP);
    expectClose(fit.N0!.value, peer.N0);
    expectClose(fit.N0!.se, peer.N0_se);
    expectClose(fit.q!.value, peer.q);
    expectClose(fit.q!.se, peer.q_se);
    expectClose(fit.q!.lower, Math.max(0, peer.q_ci95[0]));
    expectClose(fit.q!.upper, peer.q_ci95[1]);
    // FSA's limits for N0 are symmetric and can be negative; ours open upwards instead.
    expect(fit.N0!.lower).toBeGreaterThan(0);
    expect(fit.N0!.upper === Infinity).toBe(peer.slopeP > 0.05);
    if (peer.peerWarned) expect(fit.warnings.join()).toContain("not significant");
  });
});
