import { dateOfDecimalYear, seededRandom, simulateLengths } from "../../dist/index.js";

const months = (years, chosen) => years.flatMap((year) => chosen.map((month) => year + (month - 0.5) / 12));
const MONTHLY = months([2020], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);

/** Ranges from which each kind of stock's truth is drawn evenly. The last breaks ELEFAN's premise of a brief season. */
export const KINDS = {
  "Cold-water": { K: [0.2, 0.5], birthSd: [0.02, 0.06], times: months([2019, 2020, 2021], [3, 6, 8, 11]) },
  "Temperate, seasonal": { K: [0.5, 1.3], birthSd: [0.03, 0.1], C: [0.3, 0.9], times: MONTHLY },
  Tropical: { K: [1.3, 3.5], birthSd: [0.04, 0.1], times: MONTHLY },
  "Tropical, long spawning": { K: [1.3, 3.5], birthSd: [0.15, 0.25], times: MONTHLY },
};

export function simulatedStock(kindName, seed) {
  const kind = KINDS[kindName];
  const random = seededRandom(seed, Object.keys(KINDS).indexOf(kindName));
  const within = ([low, high]) => low + (high - low) * random();
  const [Linf, K] = [within([25, 40]), within(kind.K)];
  const growth = { Linf, K, ...(kind.C && { C: within(kind.C), ts: random() }) };
  const L50 = Linf * within([0.25, 0.45]);
  const stock = {
    growth,
    Z: K * within([1.2, 3]),
    spread: { cv: within([0.04, 0.1]) },
    selection: { L50, L75: 1.12 * L50 },
    recruitment: { peak: random(), sd: within(kind.birthSd), cv: 0.4 },
  };
  const size = Math.round(within([150, 600]));
  const samples = kind.times.map((time) => ({ date: dateOfDecimalYear(time), size }));
  return { growth, seasonal: Boolean(kind.C), lengths: simulateLengths(stock, { samples, width: 1, seed }) };
}
