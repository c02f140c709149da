export type { Input, InputGroup, ReadOptions } from "./options.js";
export type { DepletionRecord } from "./read-depletion.js";
export type { LengthReadOptions } from "./read-lengths.js";
export type { ProductionRecord } from "./read-production.js";
export type { SurveyReadOptions, SurveyRecords } from "./read-survey.js";
export { readColumns, readDepletion, readLengths, readLogbook, readProduction, readSurvey } from "./readers.js";
