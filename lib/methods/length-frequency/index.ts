export { dateOfDecimalYear, decimalYear } from "./decimal-year.js";
export { binLengths, type LengthFrequency, type LengthRecord, lengthFrequency } from "./length-frequency.js";
export { filterSamples, pooledCounts, poolSamples, rebinLengths } from "./regroup.js";
