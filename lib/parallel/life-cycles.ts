import { checkScenario } from "../methods/life-cycle/check-scenario.js";
import type { LifeCycleResult } from "../methods/life-cycle/result.js";
import type { LifeCycleScenario } from "../methods/life-cycle/scenario.js";
import type { RunOptions } from "./run-options.js";
import { runTasks } from "./run-tasks.js";

/**
 * `runLifeCycle` for each scenario, on every core. All are checked before any runs.
 *
 * @example const results = await runLifeCyclesInParallel(Object.values(wgcranRuns()));
 */
export async function runLifeCyclesInParallel(
  scenarios: readonly LifeCycleScenario[],
  options: RunOptions = {},
): Promise<LifeCycleResult[]> {
  for (const scenario of scenarios) checkScenario(scenario);
  return runTasks("runLifeCycle", scenarios, options);
}
