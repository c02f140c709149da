import { expect, test } from "vitest";
import { readLengths } from "../../lib/input/index.js";
import { flagsAsKeys } from "../../lib/input/option-keys.js";
import { scratchFiles } from "../assess/files.js";

const { write } = scratchFiles();

test.each([
  ["Use --column catch=HEADER --column effort=HEADER.", "Use column: { catch: HEADER, effort: HEADER }."],
  ["Say --date-order dmy (3 April) or --decimal comma.", 'Say dateOrder: "dmy" (3 April) or decimal: "comma".'],
  ['with --by "Sub area" or --where "Sub area"=VALUE.', 'with by: "Sub area" or where: { "Sub area": VALUE }.'],
  ["Give --bin 0.5 or more. Leave out --sheet.", 'Give bin: 0.5 or more. Leave out "sheet".'],
  ["Give --strata-sheet NAME; --bin must be whole.", 'Give strataSheet: NAME; "bin" must be whole.'],
  ['a--bin.csv has "--" in it', 'a--bin.csv has "--" in it'],
])("%s", (flags, keys) => {
  expect(flagsAsKeys(flags)).toBe(keys);
});

test("the exported readers name keys in their errors and warnings", async () => {
  await expect(readLengths(write("animals.csv", "length", "12.1", "13.4"))).rejects.toThrow("as in bin: 1;");
  const { groups } = await readLengths(write("twice.csv", "length,count", "1,5", "2,6", "2,7"));
  expect(groups[0].warnings.join()).toContain("by: COLUMN");
});
