import fc from "fast-check";
import { expect, it } from "vitest";
import { parseValue, valuesOf, valueText, withValues } from "../../lib/notebook/parameters.js";
import { readParameters } from "../../lib/notebook/read-parameters.js";
import { notebookOf } from "../run-cli.js";

const source = `/** Scales the catch.
 * @label Factor @unit t per day @min -2 @max 3 */
const factor: number = -1.5;
const months: number[] = [7, 8]; // Closed. @min 1 @max 12 @integer
const model: "a" | "b c" = "a";
const title = "x";
const on = true;
const derived = factor * 2;`;
const read = (text) => readParameters(notebookOf({ parameters: text }));
const [factor, months, model, title, on] = read(source);

it("reads each literal declaration with its own comment", () => {
  expect(valuesOf(read(source))).toEqual({ factor: -1.5, months: [7, 8], model: "a", title: "x", on: true });
  expect(factor).toMatchObject({ label: "Factor", meaning: "Scales the catch.", unit: "t per day", min: -2, max: 3 });
  expect(months).toMatchObject({ meaning: "Closed.", integer: true, max: 12 });
  expect(model).toMatchObject({ meaning: "", choices: ["a", "b c"] });
});

it.each([
  [factor, "1,5", "decimal point"],
  [factor, "", "a number from -2 to 3"],
  [factor, "4", "a number from -2 to 3"],
  [factor, "0x1", "a number"],
  [months, "7, 8.5", "whole numbers from 1 to 12"],
  [months, "1,5; 2,5", "separated by commas"],
  [model, "c", '"a" or "b c"'],
  [on, "yes", "true or false"],
])("refuses a wrong value (%#)", (parameter, text, message) => {
  expect(() => parseValue(parameter, text)).toThrow(message);
});

it("refuses a limit that is not a number", () => {
  expect(() => read("/** Age. @min 1 year */ const age = 2;")).toThrow(
    '@min of age must be a number alone, but is "1 year"',
  );
});

it("writes any valid values into the cell so that they read back the same", () => {
  const values = fc.record({
    factor: fc.double({ min: -2, max: 3, noNaN: true }).map((x) => x + 0),
    months: fc.array(fc.integer({ min: 1, max: 12 })),
    model: fc.constantFrom("a", "b c"),
    title: fc.string({ unit: "grapheme" }),
    on: fc.boolean(),
  });
  fc.assert(
    fc.property(values, (wanted) => {
      const parameters = [factor, months, model, title, on];
      const typed = Object.fromEntries(
        parameters.map((one) => [one.name, parseValue(one, valueText(wanted[one.name]))]),
      );
      expect(valuesOf(read(withValues(source, parameters, typed)))).toEqual(wanted);
    }),
    { seed: 5 },
  );
});
