import { expect } from "vitest";

/** Asserts agreement to a relative tolerance. */
export function expectClose(actual, wanted, relative = 1e-9) {
  expect(Math.abs(actual - wanted), `${actual} against ${wanted}`).toBeLessThanOrEqual(relative * Math.abs(wanted));
}
