import { InputError, requireBetween } from "../numerics/checks.js";
import { formatNumber } from "../numerics/format.js";
import { suggestName } from "../numerics/nearest-name.js";
import { quoteCell } from "./grid.js";
import { inputOf, naturalOrder, splitRecords, warnIfMixed } from "./groups.js";
import { labelColumn, labelKey } from "./label-column.js";
import { columnList } from "./match-columns.js";
import { openTable } from "./open-table.js";
import type { Input, ReadOptions } from "./options.js";
import { parseDate } from "./parse-date.js";
import { DATE_ROLES, type Layout, pickRoles } from "./roles.js";
import { surveyColumn } from "./survey-units.js";
import { type Column, cellError, requireFilled, rowList, type Table } from "./table.js";

export interface SurveyReadOptions extends ReadOptions {
  /** A file of strata and their areas, if the tow file does not give them. */
  strata?: string;
  /** The sheet of strata: in that file, or else in the workbook of tows. */
  strataSheet?: string | number;
  /** The swept width in metres, for tows that give only their distance. */
  trawlWidth?: number;
}

/** Areas are in km² and catches in kg. `strata` includes those that have no tow. */
export interface SurveyRecords {
  tows: { stratum: string; sweptArea: number; catch: number }[];
  strata: { stratum: string; area: number }[];
}

type Areas = Map<string, { stratum: string; area: number; row: number }>;

const TOWS: Layout = {
  roles: {
    ...pickRoles("stratum", "swept_area", "stratum_area", "distance", "width", "catch", "tow", "species"),
    ...DATE_ROLES,
  },
  needs: [[["stratum"]], [["swept_area"], ["distance"]], [["catch"]]],
};
const STRATA: Layout = { roles: pickRoles("stratum", "stratum_area"), needs: [[["stratum"]], [["stratum_area"]]] };

/** A shrimp trawl sweeps well under this in one tow, in km². */
const LARGEST_TOW = 2;

function stratumNames(table: Table): string[] {
  const column = table.roles.stratum as Column;
  return requireFilled(
    table,
    column,
    labelColumn(table, column).map((name) => name || null),
    "Give every row its stratum.",
  );
}

async function openStrata(path: string, tows: Table, options: SurveyReadOptions): Promise<Table> {
  const { strata, strataSheet, decimal, encoding } = options;
  if (strata === undefined && strataSheet === undefined) {
    if (tows.roles.stratum_area) return tows;
    const remedy = tows.grid.delimiter ? "--strata FILE" : "--strata-sheet NAME or --strata FILE";
    throw new InputError(
      `${tows.grid.place} has no column for stratum_area. ${columnList(tows.columns)} Give the areas with ${remedy}, or name their column with --column stratum_area=HEADER.`,
    );
  }
  const only = (given: Record<string, string> = {}, roles: string[]): Record<string, string> =>
    Object.fromEntries(Object.entries(given).filter(([role]) => roles.includes(role)));
  const open = (roles: string[]): Promise<Table> =>
    openTable(strata ?? path, STRATA, {
      sheet: strataSheet,
      decimal,
      encoding,
      column: only(options.column, roles),
      unit: only(options.unit, roles),
    });
  // The header that --column gives for the tows' strata may or may not be used in this file too.
  return open(["stratum", "stratum_area"]).catch((error) => open(["stratum_area"]).catch(() => Promise.reject(error)));
}

/** The one area that these rows give for each stratum. */
function stratumAreas(
  table: Table,
  names: string[],
  areas: (number | null)[],
  indices: Iterable<number>,
  isStrict: boolean,
): Areas {
  const found: Areas = new Map();
  for (const i of indices) {
    const [area, known] = [areas[i], found.get(labelKey(names[i]))];
    if (area === null) continue;
    if (!known) found.set(labelKey(names[i]), { stratum: names[i], area, row: table.rows[i] });
    else if (isStrict && Math.abs(area / known.area - 1) > 1e-9) {
      throw cellError(
        table,
        table.roles.stratum_area as Column,
        i,
        `stratum ${quoteCell(names[i])} has another area in row ${known.row}. Give each stratum one area.`,
      );
    }
  }
  return found;
}

function sweptAreas(table: Table, trawlWidth: number | undefined, assumed: string | undefined): number[] {
  const { swept_area: swept, distance, width } = table.roles;
  const filled = (role: "swept_area" | "distance" | "width", unit?: string): number[] =>
    requireFilled(
      table,
      table.roles[role] as Column,
      surveyColumn(table, role, { sign: "positive", isShared: true, assumed: unit }),
      "Give it, or remove the tow.",
    );
  if (swept && !(distance && trawlWidth !== undefined)) {
    if (trawlWidth !== undefined)
      table.warnings.push("--trawl-width was not used, because the file gives swept areas and no distances.");
    return filled("swept_area", assumed);
  }
  if (!width && trawlWidth === undefined) {
    throw new InputError(
      `${table.grid.place} gives the distance of each tow but not its width. Give --trawl-width METRES, or name a column with --column width=HEADER.`,
    );
  }
  const widths = trawlWidth === undefined ? filled("width", "m") : undefined;
  table.account.push(
    `The swept area is the distance times ${widths ? "the width" : `a trawl width of ${trawlWidth} m`}.`,
  );
  return filled("distance").map((km, i) => km * (widths ? widths[i] : (trawlWidth as number) / 1000));
}

/** Several surveys in one file would pass for one with many tows. */
function warnOfSeveralYears(table: Table): void {
  const { year, date } = table.roles;
  if (year) warnIfMixed(table, "year", "years");
  else if (date?.distinct.every((cell) => parseDate(cell))) {
    const years = date.distinct
      .map(parseDate)
      .map((reading) => (reading?.date ?? Object.values(reading?.byOrder ?? {}).find(Boolean))?.slice(0, 4) ?? "");
    warnIfMixed(
      table,
      "year",
      "years",
      date.codes.map((code) => years[code]),
    );
  }
}

/** Rows alike in every cell, where a column numbers the tows. */
function repeatedRows({ columns, roles, rows }: Table, indices: readonly number[]): number[] {
  const seen = new Set<string>();
  return roles.tow
    ? indices
        .filter((i) => seen.size === seen.add(columns.map(({ codes }) => codes[i]).join()).size)
        .map((i) => rows[i])
    : [];
}

/** Reads the tows of a stratified trawl survey and the areas of its strata, and converts them to km² and kg. */
export async function readSurvey(path: string, options: SurveyReadOptions = {}): Promise<Input<SurveyRecords>> {
  if (options.trawlWidth !== undefined) requireBetween({ "--trawl-width (in metres)": options.trawlWidth }, 0.1, 1000);
  const isApart = options.strata !== undefined || options.strataSheet !== undefined;
  const column = Object.fromEntries(
    Object.entries(options.column ?? {}).filter(([role]) => !isApart || role !== "stratum_area"),
  );
  const tows = await openTable(path, TOWS, { ...options, column });
  const strata = await openStrata(path, tows, options);
  // Two areas in one unknown unit still give the right biomass; one of them alone does not.
  const assumed =
    tows.roles.swept_area && !tows.roles.swept_area.unit && !strata.roles.stratum_area?.unit ? "km2" : undefined;
  const [names, strataNames, swept] = [
    stratumNames(tows),
    stratumNames(strata),
    sweptAreas(tows, options.trawlWidth, assumed),
  ];
  const catches = requireFilled(
    tows,
    tows.roles.catch as Column,
    surveyColumn(tows, "catch", { assumed: "kg" }),
    "Write 0 for a tow without shrimp, and remove one that failed.",
  );
  const areas = surveyColumn(strata, "stratum_area", { sign: "positive", isShared: true, assumed });
  if (isApart) requireFilled(strata, strata.roles.stratum_area as Column, areas, "Give every stratum its area.");
  const everywhere = stratumAreas(strata, strataNames, areas, areas.keys(), isApart);
  const split = splitRecords(tows);
  const sampled = split.map(([, indices]) => new Set(indices.map((i) => labelKey(names[i]))));
  const inAny = new Set(sampled.flatMap((keys) => [...keys]));
  // Regions each have strata of their own, whereas years share them.
  const areRegions = inAny.size === sampled.reduce((count, { size }) => count + size, 0);
  const groups = split.map(([name, indices], g) => {
    const known: Areas = new Map([...everywhere, ...(isApart ? [] : stratumAreas(tows, names, areas, indices, true))]);
    const data = indices.map((i) => {
      const found = known.get(labelKey(names[i]));
      if (!found) {
        const hint = isApart
          ? `is not in ${strata.grid.place}. Add it there.${suggestName(names[i], strataNames)}`
          : "has no area in any row. Give it.";
        throw cellError(
          tows,
          (isApart ? tows.roles.stratum : tows.roles.stratum_area) as Column,
          i,
          `stratum ${quoteCell(names[i])} ${hint}`,
        );
      }
      if (swept[i] <= found.area) return { stratum: found.stratum, sweptArea: swept[i], catch: catches[i] };
      const problem = `the tow swept ${formatNumber(swept[i])} km², more than its whole stratum (${formatNumber(found.area)} km²). Check the units, and set them with --unit.`;
      throw cellError(tows, (tows.roles.swept_area ?? tows.roles.distance) as Column, i, problem);
    });
    const [large, repeated] = [
      indices.filter((i) => swept[i] > LARGEST_TOW).map((i) => tows.rows[i]),
      repeatedRows(tows, indices),
    ];
    const warnings = [
      ...(large.length > 0 && !assumed
        ? [`A tow swept over ${LARGEST_TOW} km², which is too much for a trawl (${rowList(large)}). Check the units.`]
        : []),
      ...(repeated.length > 0
        ? [`A tow seems to be entered twice, and was counted twice (${rowList(repeated)}).`]
        : []),
    ];
    const own = [...known].filter(([key]) => !areRegions || sampled[g].has(key) || !inAny.has(key));
    const list = own
      .map(([, { stratum, area }]) => ({ stratum, area }))
      .sort((a, b) => naturalOrder(a.stratum, b.stratum));
    return { name, data: { tows: data, strata: list }, warnings };
  });
  warnOfSeveralYears(tows);
  warnIfMixed(tows, "species", "species");
  return inputOf(isApart ? [tows, strata] : [tows], groups, { catch: "kg", swept_area: "km²", stratum_area: "km²" });
}
