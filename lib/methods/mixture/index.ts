export { fitMixture, type MixtureFit, type MixtureOptions } from "./fit-mixture.js";
export { type AgedModes, growthFromModes, type ModalGrowth } from "./growth-from-modes.js";
export type { MixtureComponent } from "./mixture-errors.js";
export type { MixtureSpread } from "./mixture-model.js";
