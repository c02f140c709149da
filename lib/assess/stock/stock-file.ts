import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { parseDocument } from "yaml";
import type { InputFile } from "../../document/blocks.js";
import { InputError } from "../../numerics/checks.js";
import { formatList } from "../../numerics/format.js";
import { checkOptions, readOptions, requireGrowthCurve } from "../check-options.js";
import { between, type OptionKind, positive, text } from "../option-kinds.js";
import { METHOD_OPTIONS, METHODS, type OptionTable, READING_OPTIONS, SEED } from "../option-table.js";
import type { AssessMethod, AssessOptions } from "../options.js";

export type Sections = { [M in AssessMethod]?: { file: string; options: AssessOptions[M] } };

export interface Stock {
  name: string;
  species?: string;
  seed: number;
  /** Their paths are resolved. The mortality section may still lack its growth curve. */
  sections: Sections;
  naturalMortality: { value?: number; maxAge?: number; cv?: number };
  advice: { spawningDelay?: number; lengthAtCapture?: number };
  source: InputFile;
}

type Mapping = Record<string, unknown>;

const VERSION = "1";
const MOST_BYTES = 1_000_000;

const isMapping = (given: unknown): given is Mapping =>
  typeof given === "object" && given !== null && !Array.isArray(given);

const section: OptionKind = {
  placeholder: "",
  wanted: 'a section, with each "key: value" indented on a line of its own',
  read: (given) => (isMapping(given) ? given : given === "" || given === null ? {} : undefined),
};

const tableOf = (kinds: Record<string, OptionKind>): OptionTable =>
  Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, [kind, ""]]));

const TOP_KEYS = tableOf({
  version: text(""),
  name: text(""),
  species: text(""),
  seed: SEED[0],
  ...Object.fromEntries([...METHODS, "naturalMortality", "advice"].map((name) => [name, section])),
});
const MORTALITY_KEYS = tableOf({ value: between(0.01, 20), maxAge: between(0.25, 100), cv: between(0, 2) });
const ADVICE_KEYS = tableOf({ spawningDelay: between(0.05, 20), lengthAtCapture: positive });

/** Runs `work`, and says where in the stock file any complaint arose. */
function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size <= MOST_BYTES) return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(code === "ENOENT" ? "There is no such file." : `It cannot be read (${message}).`);
  }
  throw new InputError("It is over 1 MB, so it is no stock file.");
}

function parseYaml(bytes: Buffer): Mapping {
  let source: string;
  try {
    source = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8", { fatal: true }).decode(
      bytes,
    );
  } catch {
    throw new InputError("It is not UTF-8 text. Save it again with that encoding.");
  }
  // Every value stays text until its key is known, so that 007 and "no" are not turned into 7 and false.
  const document = parseDocument(source, { schema: "failsafe", logLevel: "error" });
  if (document.errors.length > 0) throw new InputError(`It is not valid YAML. ${document.errors[0].message.trimEnd()}`);
  let content: unknown;
  try {
    content = document.toJS();
  } catch (error) {
    throw new InputError(`It is not valid YAML. ${(error as Error).message}`);
  }
  if (!isMapping(content))
    throw new InputError(`It must be a list of "key: value" lines, beginning with "version: ${VERSION}".`);
  if (content.version !== undefined && content.version !== VERSION) {
    throw new InputError(
      `It is of version ${content.version}, and this shrimplab reads version ${VERSION}. Correct that, or update shrimplab.`,
    );
  }
  return content;
}

function readSection(
  method: AssessMethod,
  top: Mapping,
  resolve: (path: string) => string,
): { file: string; options: object } {
  const own = top[method] as Mapping;
  const growth = top.growth as Mapping | undefined;
  const isBorrowed = growth && own.file === undefined && (method === "mortality" || method === "mixture");
  const reading = Object.entries(isBorrowed ? growth : {}).filter(
    ([key]) => key in READING_OPTIONS || ["file", "bin", "classes"].includes(key),
  );
  const { file, ...given } = { ...Object.fromEntries(reading), ...own };
  if (method === "mortality" && "m" in given)
    throw new InputError('In a stock file, M is the "value" of "naturalMortality".');
  // A misspelt "file" is better met with a suggestion than reported as missing.
  if (file === undefined) readOptions(given, { file: [text(""), ""], ...METHOD_OPTIONS[method], ...READING_OPTIONS });
  if (typeof file !== "string" || file === "")
    throw new InputError('Give its data as "file", such as "file: data.csv".');
  const options: Mapping = { ...checkOptions(method, given) };
  if (method === "mortality" && (!growth || ["linf", "k", "t0", "c"].some((key) => key in options)))
    requireGrowthCurve(options);
  if (typeof options.strata === "string") options.strata = resolve(options.strata);
  return { file: resolve(file), options };
}

/** Reads and checks a stock file. docs/stock-file.md gives its format. */
export function readStockFile(path: string): Stock {
  const bytes = within(path, () => readBytes(path));
  const top = within(path, () => readOptions(parseYaml(bytes), TOP_KEYS));
  if (top.version === undefined)
    throw new InputError(`${path}: Add the line "version: ${VERSION}", which says what format the file has.`);
  if (top.name === undefined) throw new InputError(`${path}: Name the stock, as in "name: Northern shrimp in Area 4".`);
  const methods = METHODS.filter((method) => top[method]);
  if (methods.length === 0)
    throw new InputError(`${path}: There is nothing to assess. Add a section for ${formatList(METHODS, "or")}.`);
  const resolve = (file: string): string => (isAbsolute(file) ? file : join(dirname(path), file.replaceAll("\\", "/")));
  const sections = methods.map((method) => [
    method,
    within(`${path}, under "${method}"`, () => readSection(method, top, resolve)),
  ]);
  const settings = (key: string, table: OptionTable): Mapping =>
    within(`${path}, under "${key}"`, () => readOptions(top[key] ?? {}, table));
  const naturalMortality = settings("naturalMortality", MORTALITY_KEYS);
  if ("value" in naturalMortality && "maxAge" in naturalMortality) {
    throw new InputError(`${path}, under "naturalMortality": Give "value" or "maxAge", not both.`);
  }
  return {
    name: top.name as string,
    species: top.species as string | undefined,
    seed: (top.seed as number | undefined) ?? 1,
    sections: Object.fromEntries(sections),
    naturalMortality,
    advice: settings("advice", ADVICE_KEYS),
    source: { name: path, sha256: createHash("sha256").update(bytes).digest("hex") },
  };
}
