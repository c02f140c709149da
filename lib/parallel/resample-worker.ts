export { fitResamples as default } from "../methods/growth/elefan-resample.js";
