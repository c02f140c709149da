import fc from "fast-check";
import { test } from "vitest";
import { studentCritical } from "../../lib/numerics/distributions.js";
import { incompleteBeta } from "../../lib/numerics/incomplete-beta.js";
import { expectClose } from "../close.js";

test("matches its closed forms", () => {
  const inside = fc.double({ min: 0.01, max: 0.99, noNaN: true });
  fc.assert(
    fc.property(inside, fc.double({ min: 0.5, max: 100, noNaN: true }), (x, a) => {
      expectClose(incompleteBeta(x, a, 1), x ** a, 1e-11);
      expectClose(incompleteBeta(x, 0.5, 0.5), (2 / Math.PI) * Math.asin(Math.sqrt(x)), 1e-12);
    }),
    { seed: 1 },
  );
});

test("gives Student's t from Cauchy's limit to the normal one", () => {
  expectClose(studentCritical(1), Math.tan(0.475 * Math.PI), 1e-12);
  const z = 1.959963984540054;
  expectClose(studentCritical(1e5), z + (z ** 3 + z) / 4e5, 1e-9);
});
