import { describe, test } from "vitest";
import { fitEquilibriumProduction } from "../../lib/methods/production/equilibrium.js";
import { expectClose } from "../close.js";
import { datasetsWith, referenceRows } from "./reference.js";

describe.each(datasetsWith("equilibrium"))("%s against TropFishR", (name, { equilibrium }) => {
  test.each(["schaefer", "fox"] as const)("%s", (model) => {
    const years = referenceRows(name).map((row) => ({ ...row, effort: row.effort ?? row.catch / row.cpue }));
    const fit = fitEquilibriumProduction(years, { model });
    expectClose(fit.line.intercept.value, equilibrium[model].a);
    expectClose(fit.line.slope.value, equilibrium[model].b);
    expectClose(fit.MSY!.value, equilibrium[model].MSY);
    expectClose(fit.fMSY!.value, equilibrium[model].fMSY);
  });
});
