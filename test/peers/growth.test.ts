import { describe, expect, test } from "vitest";
import { ageAtLength, elefan, elefanScore, elefanSurface, restructureLengths } from "../../lib/methods/growth/index.js";
import { decimalYear, lengthFrequency } from "../../lib/methods/length-frequency/index.js";
import { evenlySpaced, sum } from "../../lib/numerics/summary.js";
import { expectClose } from "../close.js";
import { plainEsp } from "../methods/growth/plain-elefan.js";
import { datasetsWith, referenceRows } from "./reference.js";

const load = (name) => lengthFrequency(referenceRows(name));
const restructuring = (settings) => ({ window: settings.MA, dampSmallCounts: settings["addl.sqrt"] });
const curveOf = ({ Linf, K, t_anchor, C, ts }) => ({ Linf, K, t0: t_anchor, C, ts });

function expectGrid(actual, wanted, tolerance) {
  expect(actual.map((row) => row.length)).toEqual(wanted.map((row) => row.length));
  const gaps = actual.flat().map((value, i) => Math.abs(value - wanted.flat()[i]));
  expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance);
}

describe.each(datasetsWith("restructure"))("%s", (name, results) => {
  const lengths = load(name);
  const { midpoints, width, counts, dates } = lengths;
  const times = dates!.map(decimalYear);

  test("decimal years", () => expectGrid([times], [results.decimalYears], 1e-11));

  describe.each<any>(results.restructure)("window $MA, case %#", (peer) => {
    const options = restructuring(peer);
    const ours = restructureLengths(lengths, options);
    const undamped = results.restructure.find((other) => other.MA === peer.MA && !other["addl.sqrt"]).scores;
    const damped = (countOf) =>
      undamped.map((row, s) => row.map((score, i) => (score > 0 ? score / Math.sqrt(1 + 2 / countOf(s, i)) : score)));
    const leadingZeros = counts.map((sample) => sample.findIndex((count) => count > 0));
    const dampingSlips = options.dampSmallCounts && leadingZeros.some((zeros) => zeros > 0);

    test("restructured scores and ASP", () => {
      if (dampingSlips) {
        // The peer reads the count of a lower class. That slip alone explains its scores.
        expectGrid(
          damped((s, i) => counts[s][i - leadingZeros[s]]),
          peer.scores,
          1e-12,
        );
        expectGrid(
          ours.scores,
          damped((s, i) => counts[s][i]),
          1e-12,
        );
      } else {
        expectGrid(ours.scores, peer.scores, 1e-12);
        expectClose(ours.ASP, peer.ASP);
      }
    });

    test.skipIf(!peer.points?.length)("ESP and Rn", () => {
      for (const point of peer.points) {
        const rules = { flagPeaks: point["flagging.out"], maxAge: point.agemaxGiven ? point.agemax : undefined };
        const { ESP, Rn } = elefanScore(lengths, curveOf(point), { ...options, ...rules });
        const literal = (scores) => plainEsp({ midpoints, width, times, scores }, curveOf(point), rules);
        const troughsVanish = peer.firstCellPositive && rules.flagPeaks;
        expect(ESP).toBeCloseTo(literal(ours.scores), 10);
        if (troughsVanish) continue;
        expect(literal(peer.scores)).toBeCloseTo(point.ESP, 10);
        if (dampingSlips) continue;
        expect(ESP).toBeCloseTo(point.ESP, 10);
        expectClose(Rn, point.Rn);
      }
    });
  });
});

test("troughs still count when the very first class is a peak", () => {
  const [, { restructure }] = datasetsWith("restructure").find(([name]) => name === "lfq-edge-cases")!;
  const flagged = restructure[0].points.filter((point) => point["flagging.out"]);
  const ours = flagged.map((point) => elefanScore(load("lfq-edge-cases"), curveOf(point)).ESP);
  expect(sum(ours)).toBeLessThan(sum(flagged.map(({ ESP }) => ESP)) - 1);
});

describe.each(datasetsWith("exhaustiveGrid"))("%s", (name, results) => {
  const lengths = load(name);
  const surface = (settings, grid) =>
    elefanSurface(elefan(lengths, { ...restructuring(settings), effort: 0.05 }), grid).Rn;

  test("the exhaustive grid", () => {
    const { settings, maxRnByLinfThenK } = results.exhaustiveGrid;
    expectGrid(
      surface(settings, { Linf: settings.Linf, K: settings.K, t0: settings.t_anchor }),
      maxRnByLinfThenK,
      1e-11,
    );
  });

  test("no cell of the response surface is below the peer's local search", () => {
    const { settings, RnByLinfThenK } = results.responseSurface.find(({ settings }) => settings.method === "optimise");
    const ours = surface(settings, { Linf: settings.Linf_range, K: settings.K_range, t0: evenlySpaced(0, 1, 4001) });
    const shortfalls = ours.flat().map((Rn, i) => RnByLinfThenK.flat()[i] - Rn);
    // The peer rounds to 3 decimals.
    expect(Math.max(...shortfalls)).toBeLessThanOrEqual(0.0005);
  });

  test("curves forced through the highest peak", () => {
    const { settings, RnByLinfThenK } = results.responseSurface.find(({ settings }) => settings.method === "cross");
    const scores = restructureLengths(lengths, restructuring(settings)).scores.flat();
    const [top, classes] = [scores.indexOf(Math.max(...scores)), lengths.midpoints.length];
    const [time, length] = [decimalYear(lengths.dates![Math.floor(top / classes)]), lengths.midpoints[top % classes]];
    let compared = 0;
    settings.Linf_range.forEach((Linf, i) => {
      settings.K_range.forEach((K, j) => {
        if (length >= 0.95 * Linf) return;
        // The peer tries anchors in hundredths of a year, and keeps the one that misses the length least.
        const exact = 100 * (time - ageAtLength({ Linf, K }, length));
        const miss = (t0) => Math.abs(Linf * (1 - Math.exp(-K * (time - t0))) - length);
        const [t0] = [Math.floor(exact) / 100, Math.ceil(exact) / 100].sort((a, b) => miss(a) - miss(b));
        const { Rn } = elefanScore(lengths, { Linf, K, t0: t0 % 1 }, restructuring(settings));
        expect(Math.abs(Rn - RnByLinfThenK[i][j])).toBeLessThanOrEqual(0.0005);
        compared++;
      });
    });
    expect(compared).toBeGreaterThan(20);
  });

  describe.each(["ELEFAN_GA", "ELEFAN_SA"])("%s", (method) => {
    const { settings, runs, bestRn } = results[method];

    test("its curves get the same score", () => {
      for (const run of runs) expectClose(elefanScore(lengths, curveOf(run), restructuring(settings)).Rn, run.Rn);
    });

    test.each([1, 2, 3])("the search reaches its best Rn within its bounds, seed %i", (seed) => {
      const range = (key) => [settings.low_par[key], settings.up_par[key]] as const;
      const options = {
        ...restructuring(settings),
        Linf: range("Linf"),
        K: range("K"),
        seasonal: settings.seasonalised,
      };
      const { growth, Rn } = elefan(lengths, { ...options, seed });
      expect(Rn).toBeGreaterThanOrEqual(bestRn - 1e-12);
      expectClose(elefanScore(lengths, growth, options).Rn, Rn);
      for (const key of ["Linf", "K"]) {
        expect(growth[key]).toBeGreaterThanOrEqual(range(key)[0]);
        expect(growth[key]).toBeLessThanOrEqual(range(key)[1]);
      }
    });
  });
});
