import { expect, it } from "vitest";
import { InputError, runLifeCycle, runLifeCyclesInParallel, wgcranRuns } from "../../lib/index.js";

const runs = wgcranRuns({ variants: 2 });
const scenarios = [runs[1], runs[9], runs[13]];

it.each([1, 2])("gives each scenario's own result, in order, on %d threads", async (threads) => {
  expect(await runLifeCyclesInParallel(scenarios, { threads })).toEqual(scenarios.map(runLifeCycle));
});

it("refuses a bad scenario before any runs", async () => {
  await expect(runLifeCyclesInParallel([runs[1], { ...runs[9], effortFactor: -1 }])).rejects.toThrow(InputError);
});
