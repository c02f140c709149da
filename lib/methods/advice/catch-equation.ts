import { InputError, requireNonNegative, requirePositive } from "../../numerics/checks.js";

/** Baranov's catch in a year from the `stock` at its start, in the stock's unit. F and M are per year. */
export function baranovCatch({ stock, F, M }: { stock: number; F: number; M: number }): number {
  requireNonNegative({ stock, F, M });
  return F === 0 ? 0 : (-stock * F * Math.expm1(-(F + M))) / (F + M);
}

/** F per year from a year's catch, the stock at its start and total mortality: the catch equation solved for F. */
export function fishingMortalityFromCatch(year: { catch: number; stock: number; Z: number }): number {
  const { stock, Z } = year;
  requireNonNegative({ catch: year.catch });
  requirePositive({ stock, Z });
  const deaths = -stock * Math.expm1(-Z);
  if (year.catch > deaths * (1 + 1e-12)) {
    throw new InputError(
      `The catch (${year.catch}) is more than all the deaths that Z = ${Z} allows. Check the units.`,
    );
  }
  return (Z * year.catch) / deaths;
}
