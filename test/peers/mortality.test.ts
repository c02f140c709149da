import { describe, expect, test } from "vitest";
import { lengthFrequency } from "../../lib/methods/length-frequency/length-frequency.js";
import {
  bevertonHoltZFromLengths,
  empiricalNaturalMortality,
  lengthConvertedCatchCurve,
  powellWetherall,
} from "../../lib/methods/mortality/index.js";
import { expectClose } from "../close.js";
import { datasetsWith, expected, referenceRows } from "./reference.js";

describe.each(datasetsWith("catchCurve"))("%s against TropFishR", (name, results) => {
  const lengths = lengthFrequency(referenceRows(name));
  const given = results.catchCurve.find((peer) => !peer.settings.auto);
  const automatic = results.catchCurve.find((peer) => peer.settings.auto);
  const fitLike = ({ settings }) => lengthConvertedCatchCurve(lengths, settings, { range: settings.midpointRange });

  test.each<any>(results.catchCurve)("catch curve over $settings.midpointRange", (peer) => {
    const { Z, line, points } = fitLike(peer);
    expectClose(Z.value, peer.Z);
    expectClose(Z.se, peer.se);
    expectClose(Z.lower, peer.ci95[0]);
    expectClose(Z.upper, peer.ci95[1]);
    expectClose(line.intercept.value, peer.intercept);
    expectClose(line.r ** 2, peer.r2);
    expect(points.filter((point) => point.used)).toHaveLength(peer.pointsUsed);
  });

  test("every point of the catch curve", () => {
    const { points } = fitLike(given);
    const defined = [...given.lnCatchPerDt.keys()].filter((i) => given.lnCatchPerDt[i] !== null);
    expect(points.map(({ length }) => length)).toEqual(defined.map((i) => lengths.midpoints[i]));
    defined.forEach((i, j) => {
      expectClose(points[j].age, given.relativeAge[i]);
      expectClose(points[j].lnCatchRate, given.lnCatchPerDt[i]);
    });
  });

  test("the automatic range ends at the last class above the threshold, which the peer miscounts", () => {
    const isAbove = given.lnCatchPerDt.map((y) => y !== null && y > 0.2);
    const last = isAbove.lastIndexOf(true);
    const { range } = lengthConvertedCatchCurve(lengths, automatic.settings);
    expect(range).toEqual([automatic.settings.midpointRange[0], lengths.midpoints[last]]);
    expect(range[1] === automatic.settings.midpointRange[1]).toBe(!isAbove.slice(0, last).includes(false));
  });

  test("selection ogive", () => {
    const { selection } = fitLike(given);
    if (!given.ogive) return expect(selection).toBeUndefined();
    expectClose(selection.L50.value, given.ogive.L50);
    for (const key of ["t50", "t75", "L75"]) expectClose(selection[key], given.ogive[key]);
  });

  test("Beverton-Holt Z", () => {
    const peer = results.bevertonHoltZ;
    const ours = bevertonHoltZFromLengths(lengths, peer.settings, { firstClass: peer.settings.firstClassMidpoint });
    expectClose(ours.cutoffLength, peer.Lprime);
    expectClose(ours.meanLength, peer.Lmean);
    expectClose(ours.Z.value, peer.Z);
  });

  test("Powell-Wetherall, whose error of Z/K the peer confuses with the slope's", () => {
    const peer = results.powellWetherall;
    const { Linf, ZOverK, line } = powellWetherall(lengths, { range: peer.settings.midpointRange });
    expectClose(Linf.value, peer.Linf);
    expectClose(ZOverK.value, peer.ZK);
    expectClose(line.slope.se, peer.ZK_se);
    expect(ZOverK.se).toBeGreaterThanOrEqual((peer.ZK_se / line.slope.value ** 2) * (1 - 1e-9));
  });
});

test.each<any>(expected.parameterOnly.naturalMortality)("empirical M for L∞ = $settings.Linf_cm cm", (peer) => {
  const { Linf_cm, K, temperature_C, tmax, tm50 } = peer.settings;
  const history = { LinfCm: Linf_cm, K, temperature: temperature_C, maxAge: tmax, maturityAge: tm50 };
  const ours = empiricalNaturalMortality(history).estimates.map(({ method, M }) => [method, Number(M.toFixed(3))]);
  expect(Object.fromEntries(ours)).toEqual({
    pauly: peer.Pauly_Linf,
    hoenigJoint: peer.Hoenig_joint,
    hoenigFish: peer.Hoenig_fish,
    thenMaxAge: peer.Then_tmax,
    thenGrowth: peer.Then_growth,
    alversonCarney: peer.AlversonCarney,
    rikhterEfanov: peer.RikhterEfanov,
  });
});
