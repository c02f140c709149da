export type { Input, InputGroup, ReadOptions } from "./options.js";
export { readColumns } from "./read-columns.js";
export { type DepletionRecord, readDepletion } from "./read-depletion.js";
export { type LengthReadOptions, readLengths } from "./read-lengths.js";
export { readLogbook } from "./read-logbook.js";
export { type ProductionRecord, readProduction } from "./read-production.js";
export { readSurvey, type SurveyReadOptions, type SurveyRecords } from "./read-survey.js";
