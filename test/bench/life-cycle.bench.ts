import { runLifeCycle, runLifeCyclesInParallel, wgcranRuns } from "../../dist/index.js";
import { variantsOf } from "../../dist/methods/life-cycle/variants.js";
import { simulateLiterally } from "../methods/life-cycle/literal-simulation.js";
import { peakMegabytes, printTable, seconds } from "./measure.js";

const FACTORS = { 15: [0.5, 0.8, 1, 1.5, 2, 3], 16: [0.5, 0.8, 1, 1.2, 1.5, 2, 3] };

function everyRun() {
  const scenarios = Object.entries(wgcranRuns()).flatMap(([run, scenario]) =>
    (FACTORS[run] ?? [1]).map((effortFactor) => ({ ...scenario, effortFactor })),
  );
  return runLifeCyclesInParallel(scenarios, { threads: 2 });
}

let runs;
let results;
const first = await seconds(() => (runs = wgcranRuns()), 1);
const all = await seconds(async () => (results = await everyRun()));
const memory = peakMegabytes();
const one = await seconds(() => runLifeCycle(runs[9]), 9);
let literal;
const plain = await seconds(() => (literal = simulateLiterally(runs[9], variantsOf)), 1);
const difference = (name) => Math.abs(results[8][name].total / literal[name].flat().reduce((a, b) => a + b) - 1);

printTable([
  { Work: "One run with all outputs, one thread", Measured: `${one.toFixed(3)} s`, Target: "0.25 s" },
  { Work: "The first run of a process", Measured: `${first.toFixed(3)} s` },
  { Work: "The literal four-year simulation", Measured: `${plain.toFixed(2)} s` },
  { Work: "Speed against the literal simulation", Measured: `${(plain / one).toFixed(0)}×`, Target: "15×" },
  { Work: "Relative difference from it in catch", Measured: difference("catchTonnes").toExponential(0) },
  { Work: "Relative difference from it in eggs", Measured: difference("eggs").toExponential(0) },
  {
    Work: `All ${results.length} runs of the report and their scaling, two threads`,
    Measured: `${all.toFixed(2)} s`,
    Target: "4 s on 2 cores",
  },
  { Work: "Peak memory", Measured: `${memory.toFixed(0)} MB`, Target: "300 MB" },
]);

console.log();
const scaling = [];
for (const variants of [25, 50, 100, 200, 400]) {
  const time = await seconds(() => runLifeCycle({ ...runs[9], variants }));
  scaling.push({
    Cohorts: 365 * variants,
    Seconds: time.toFixed(3),
    "µs a cohort": ((1e6 * time) / (365 * variants)).toFixed(1),
    Target: "no rise",
  });
}
printTable(scaling);
