import { simulateLengths } from "../../../lib/methods/growth/index.js";

export const monthly = (size) =>
  Array.from({ length: 12 }, (_, i) => ({ date: `2021-${String(i + 1).padStart(2, "0")}-15`, size }));

/** Simulated samples whose cohorts are sharp, born at 0.3 of the year. */
export function clearStock(growth, more = {}) {
  const stock = { growth, Z: 1.2 * growth.K, spread: { cv: 0.03 }, recruitment: { peak: 0.3, sd: 0.02 }, ...more };
  return simulateLengths(stock, { samples: monthly(600), width: 1 });
}
