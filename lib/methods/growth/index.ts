export { fitGrowth, type GrowthFit, type LengthAtAge } from "./fit-growth.js";
export { ageAtLength, type Growth, lengthAtAge, phiPrime } from "./von-bertalanffy.js";
