import { test } from "vitest";
import { lineFunctionLimits } from "../../lib/numerics/line-limits.js";
import { fitLine, lineAt, xIntercept } from "../../lib/numerics/regression.js";
import { expectClose } from "../close.js";

const line = fitLine([0, 1, 2, 3, 4, 5], [10.2, 8.1, 7.9, 5.2, 4.9, 2.6]);

test.each([
  ["Student's limits for a point on the line", (a, b) => a + 7 * b, lineAt(line, 7)],
  ["Fieller's limits for a ratio", (a, b) => -a / b, xIntercept(line)],
])("gives %s", (_, f, wanted) => {
  const { lower, upper } = lineFunctionLimits(line, f);
  expectClose(lower, wanted.lower, 1e-8);
  expectClose(upper, wanted.upper, 1e-8);
});
