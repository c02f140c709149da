import { quantile as quantileOf } from "d3-array";

// d3's sum and mean skip NaN and undefined, which would turn a mistake into a plausible number.

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** Sample variance, with divisor n − 1. */
export function variance(values: ArrayLike<number>): number {
  const centre = mean(values);
  return sum(Array.from(values, (value) => (value - centre) ** 2)) / (values.length - 1);
}

export function standardDeviation(values: ArrayLike<number>): number {
  return Math.sqrt(variance(values));
}

/** Linear interpolation between order statistics, as R's default. */
export function quantile(values: ArrayLike<number>, p: number): number {
  const list = Array.from(values);
  return list.some(Number.isNaN) ? NaN : (quantileOf(list, p) ?? NaN);
}

/** `count` evenly spaced values, both ends included. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => (count === 1 ? from : from + ((to - from) * i) / (count - 1)));
}
