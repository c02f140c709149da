import {
  bootstrapElefanInParallel,
  lengthFrequency,
  mean,
  restructureLengths,
  seededRandom,
} from "../../dist/index.js";
import { planBootstrap } from "../../dist/methods/growth/elefan-bootstrap.js";
import { drawResample, fitResamples, searchResample } from "../../dist/methods/growth/elefan-resample.js";
import { explainedPeaks, rnOf } from "../../dist/methods/growth/elefan-score.js";
import { PeakScorer } from "../../dist/methods/growth/peak-scorer.js";
import { availablePeaks } from "../../dist/methods/growth/restructure.js";
import { sampleTimes } from "../../dist/methods/length-frequency/length-frequency.js";
import { plainEsp } from "../methods/growth/plain-elefan.js";
import { datasetsWith, referenceRows, timings } from "../peers/reference.js";
import { geneticSearch } from "./genetic-search.js";
import { peakMegabytes, printTable } from "./measure.js";

// The settings are those of the peer's timings.
const WORK = [
  { name: "lfq-alba", peer: "ga-alba", options: { window: 7, Linf: [8.98, 13.7], K: [1, 4] }, rate: 2e6, limit: "3 s" },
  {
    name: "lfq-synlfq4",
    peer: "ga-synlfq4",
    options: { window: 11, Linf: [70, 110], K: [0.1, 1], seasonal: true },
    rate: 2e5,
    limit: "60 s, 300 MB",
  },
];

const whole = (value) => Math.round(value).toLocaleString("en-GB");
const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
const boundsOf = ({ Linf, K, seasonal }: any) => [Linf, K, ...Array(seasonal ? 3 : 1).fill([0, 1])];
const curveOf = ([Linf, K, t0, C = 0, ts = 0]: number[]) => ({ Linf, K, t0, C, ts });
const asSampled = (lengths, options) => ({ ...restructureLengths(lengths, options), times: sampleTimes(lengths) });

/** Scores a second of processor time, after a warm-up, and the sum of the scores. */
function scoreRate(score, curves) {
  const pass = () => curves.reduce((total, curve) => total + score(curve), 0);
  const total = pass();
  const start = cpuSeconds();
  let passes = 0;
  for (; cpuSeconds() - start < 1; passes++) pass();
  return { rate: (passes * curves.length) / (cpuSeconds() - start), total };
}

const [rateRows, bootstrapRows]: object[][] = [[], []];
for (const { name, peer, options, rate, limit } of WORK) {
  const lengths = lengthFrequency(referenceRows(name));
  const timing = timings.find(({ id }) => id === peer);
  const work = `${name}${options.seasonal ? ", seasonal" : ""}`;
  const random = seededRandom(1);
  const curves = Array.from({ length: 4000 }, () =>
    curveOf(boundsOf(options).map(([low, high]) => low + (high - low) * random())),
  );
  const samples = asSampled(lengths, options);
  const scorer = new PeakScorer(samples, {});
  const fast = scoreRate((curve) => explainedPeaks(scorer, curve), curves);
  const plain = scoreRate((curve) => plainEsp(samples, curve), curves);
  if (Math.abs(fast.total - plain.total) > 1e-6) throw new Error("The fast and the plain scores differ.");
  rateRows.push({
    "Scores a second, one thread": work,
    TropFishR: whole(timing.evaluationsPerSecond),
    Plain: whole(plain.rate),
    shrimplab: whole(fast.rate),
    Target: whole(rate),
  });
  const [start, cpuStart] = [performance.now(), cpuSeconds()];
  await bootstrapElefanInParallel(lengths, { ...options, resamples: 1000, threads: 2 } as any);
  const [wall, cpu] = [(performance.now() - start) / 1000, cpuSeconds() - cpuStart];
  bootstrapRows.push({
    "1,000 resamples, 2 threads": work,
    TropFishR: `${timing.hoursPer1000Resamples.toPrecision(2)} h`,
    "Plain, at the peer's number of scores (extrapolated)": `${whole((1000 * mean(timing.evaluations)) / plain.rate)} s`,
    shrimplab: `${wall.toFixed(1)} s, ${whole(peakMegabytes())} MB`,
    "Processor time": `${cpu.toFixed(1)} s`,
    Target: limit,
  });
}
printTable(rateRows);
console.log();
printTable(bootstrapRows);

const TRIALS = 100;
const [dataRows, resampleRows]: object[][] = [[], []];
for (const [name, { ELEFAN_GA, ELEFAN_SA }] of datasetsWith("ELEFAN_GA")) {
  const { MA, low_par, up_par, seasonalised } = ELEFAN_GA.settings;
  const options: any = {
    window: MA,
    Linf: [low_par.Linf, up_par.Linf],
    K: [low_par.K, up_par.K],
    seasonal: seasonalised,
  };
  const lengths = lengthFrequency(referenceRows(name));
  const { all } = planBootstrap(lengths, { ...options, resamples: TRIALS });
  const genetic = (samples, seed) => {
    const [scorer, ASP] = [new PeakScorer(samples, {}), availablePeaks(samples.scores)];
    const fitness = (genes) => rnOf(explainedPeaks(scorer, curveOf(genes)), ASP);
    return geneticSearch(fitness, boundsOf(options), seededRandom(seed), ELEFAN_GA.settings);
  };
  const seeds = Array.from({ length: TRIALS }, (_, i) => i + 1);
  const samples = asSampled(lengths, options);
  const ours = seeds.map((seed) => searchResample(samples, all, seededRandom(seed)).Rn);
  const peerBest = Math.max(ELEFAN_GA.bestRn, ELEFAN_SA.bestRn);
  dataRows.push({
    "Rn of one resample's search, run on the data themselves": name,
    "TropFishR genetic, mean of 3": mean(ELEFAN_GA.runs.map(({ Rn }) => Rn)).toFixed(3),
    "Stand-in, mean": mean(seeds.map((seed) => genetic(samples, seed))).toFixed(3),
    "TropFishR, best of 6": peerBest.toFixed(3),
    "shrimplab, mean": mean(ours).toFixed(3),
    "shrimplab, worst": Math.min(...ours).toFixed(3),
    "Seeds that reach the best of 6": `${ours.filter((Rn) => Rn >= peerBest - 1e-9).length} of ${TRIALS}`,
  });
  const leads = fitResamples(all).map(
    ({ Rn }, i) => Rn - genetic(drawResample(all, seededRandom(all.settings.seed, i + 1)), i),
  );
  resampleRows.push({
    "Against the stand-in, on the same resamples": name,
    Higher: leads.filter((lead) => lead > 1e-9).length,
    Equal: leads.filter((lead) => Math.abs(lead) <= 1e-9).length,
    Lower: leads.filter((lead) => lead < -1e-9).length,
    "Mean lead in Rn": mean(leads).toFixed(3),
    "Least lead": Math.min(...leads).toFixed(3),
  });
}
console.log();
printTable(dataRows);
console.log();
printTable(resampleRows);
