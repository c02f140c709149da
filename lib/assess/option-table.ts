import {
  anyNumber,
  between,
  choice,
  either,
  flag,
  listOf,
  nonNegative,
  type OptionKind,
  pairs,
  positive,
  rangeOf,
  text,
  whole,
} from "./option-kinds.js";
import { type AssessMethod, DEFAULT_RESAMPLES } from "./options.js";

/** The command line, its help, the stock file and the library call all take their options from these tables. */
export type OptionTable = Record<string, readonly [kind: OptionKind, help: string]>;

export const READING_OPTIONS: OptionTable = {
  by: [text("COLUMN"), "repeat for each year, area, sex or other group, and plot the series"],
  where: [pairs("COLUMN=VALUE"), "keep only these rows (repeatable)"],
  column: [pairs("ROLE=HEADER"), "which column plays a role (repeatable)"],
  unit: [pairs("ROLE=UNIT"), "a column's unit, if its header gives none (repeatable)"],
  sheet: [text("NAME|N"), "which sheet of a workbook"],
  headerRow: [whole(0, 10_000), "the row that holds the headers; 0 if there is none"],
  dateOrder: [choice("dmy", "mdy", "ymd"), "how to read a date such as 03/04/2021"],
  decimal: [choice("point", "comma"), "how to read a number such as 1,234"],
  delimiter: [text("CHARACTER"), "what separates the cells, such as ; or tab"],
  encoding: [text("NAME"), "the text encoding, such as windows-1250"],
};

const LENGTHS: OptionTable = {
  bin: [positive, "the width of the length classes to make"],
  classes: [choice("midpoint", "lower"), "whether lengths are class midpoints or lower limits"],
};

export const SEED: OptionTable[string] = [whole(0, 2 ** 32 - 1), "seeds the random numbers (default 1)"];

const count = whole(20, 100_000);
const resamples: OptionKind = { ...either(count, whole(0, 0)), placeholder: "N", wanted: `0, or ${count.wanted}` };

export const METHOD_OPTIONS: Record<AssessMethod, OptionTable> = {
  depletion: {
    model: [choice("leslie", "delury"), "default leslie"],
    midpoint: [flag, "add half of each period's own catch or effort"],
    recruiting: [flag, "the stock grows by as much as is caught"],
  },
  production: {
    model: [choice("schaefer", "fox"), "default schaefer"],
    fit: [choice("dynamic", "equilibrium"), "default dynamic"],
    window: [whole(1, 100), "years over which an equilibrium fit averages effort (default 1)"],
    start: [
      either(choice("K", "estimated"), between(0.05, 1.5)),
      "the first year's biomass; X is a fraction of K (default K)",
    ],
    bootstrap: [resamples, `resamples (default ${DEFAULT_RESAMPLES.production})`],
    seed: SEED,
    catches: [
      listOf(nonNegative, "up to 9 catches of zero or more, such as 0,800,1200", 9),
      "yearly catches to project",
    ],
    horizon: [whole(1, 50), "years to project (default 5)"],
  },
  growth: {
    window: [whole(3, 99), "classes in the moving average; odd (default: chosen from the samples)"],
    linf: [rangeOf(positive), "the range of L∞ to search"],
    k: [rangeOf(positive), "the range of K to search, per year"],
    seasonal: [flag, "fit seasonal growth"],
    bootstrap: [resamples, `resamples (default ${DEFAULT_RESAMPLES.growth}; 0 with --json alone)`],
    seed: SEED,
    threads: [whole(1, 64), "threads for the bootstrap; they do not change the result"],
    pool: [choice("month", "quarter", "year"), "make one sample of each"],
    ...LENGTHS,
  },
  mortality: {
    linf: [positive, "asymptotic length, in the file's unit (required)"],
    k: [positive, "growth coefficient, per year (required)"],
    t0: [between(-20, 20), "age at length zero, in years (default 0)"],
    c: [between(0, 1), "strength of seasonal growth"],
    ts: [anyNumber, "fraction of the year at which growth is fastest"],
    range: [rangeOf(nonNegative), "the first and last class midpoint to fit (default: the falling limb)"],
    m: [positive, "natural mortality per year, to give F"],
    ...LENGTHS,
  },
  mixture: {
    components: [whole(1, 12), "how many (default: chosen by BIC)"],
    spread: [choice("free", "equal", "constant-cv"), "default free"],
    sampleSize: [positive, "animals measured, if the counts are raised or percentages"],
    ...LENGTHS,
  },
  survey: {
    strata: [text("FILE"), "the strata's areas, if not in the tow file"],
    strataSheet: [text("NAME|N"), "the sheet that holds them"],
    trawlWidth: [positive, "in metres, if the tows give only their distance"],
    availability: [positive, "multiplies the biomass, for shrimp that the trawl misses (default 1)"],
  },
  logbook: {
    minLandings: [nonNegative, "exclude rows with smaller landings"],
    maxLandings: [nonNegative, "exclude rows with larger landings"],
    minEffort: [nonNegative, "exclude rows with less effort"],
    maxEffort: [nonNegative, "exclude rows with more effort"],
    minLpue: [nonNegative, "exclude rows with lower landings per unit effort"],
    maxLpue: [nonNegative, "exclude rows with higher landings per unit effort"],
    rectangles: [listOf(text(""), "a list of rectangles, such as 37F8,38F8"), "exclude rows from any other rectangle"],
    dropDuplicates: [flag, "exclude rows that repeat an earlier one"],
    fleetLandings: [positive, "the whole fleet's landings, to raise effort to the fleet"],
  },
};

export const METHODS: AssessMethod[] = Object.keys(METHOD_OPTIONS) as AssessMethod[];

/** `dateOrder` becomes `--date-order`. */
export const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
