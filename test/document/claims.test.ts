import { expect, it } from "vitest";
import { claimGrid, claims } from "../../lib/document/claims.js";

const tolerance = { relative: 0.01, reason: "Rounded inputs." };
const reason = "A slip.";

it.each([
  ["reproduced", { published: 4998, computed: 4998.4 }],
  ["reproduced", { published: 0.13, computed: 0.125 }],
  ["reproduced", { published: 5400, precision: 100, computed: 5449 }],
  ["differs", { published: 5400, computed: 5449 }],
  ["differs", { published: "0.880", computed: 0.883 }],
  ["differs", { published: 1, computed: NaN }],
  ["approximate", { published: 4880, computed: 4888, tolerance }],
  ["differs", { published: 4880, computed: 4988, tolerance }],
  ["erratum", { published: 19992, computed: 19922, erratum: { reason, corrected: 19922 } }],
  ["erratum", { published: 4998, computed: 4980, erratum: { reason, withSlip: 4998 } }],
  ["differs", { published: 4998, computed: 4980, erratum: { reason } }],
  ["differs", { published: 4998, computed: 4980, erratum: { reason, corrected: 4900, withSlip: 5100 } }],
  ["reproduced", { published: 4998, computed: 4998, erratum: { reason, withSlip: 4998 } }],
  ["unavailable", { published: 0.61, computed: null, unavailable: "No samples." }],
  ["reproduced", { says: "It rises.", holds: true, evidence: "" }],
  ["differs", { says: "It rises.", holds: false, evidence: "", erratum: { reason, holdsAsPrinted: true } }],
  ["erratum", { says: "It rises.", holds: false, evidence: "", erratum: { reason, holdsAsPrinted: false } }],
])("gives %s to %j", (verdict, claim: any) => {
  expect(claims("", [{ where: "here", ...claim }]).claims[0].verdict).toBe(verdict);
});

it("ignores a verdict that a notebook declares, and refuses a claim with a number missing", () => {
  expect(
    claims("", [{ where: "here", published: 1, computed: 2, verdict: "reproduced" } as any]).claims[0].verdict,
  ).toBe("differs");
  expect(() => claims("", [{ where: "here", published: undefined, computed: 2 }])).toThrow(
    '"here" needs a published number',
  );
  expect(() => claims("", [{ where: "here", published: 1, computed: undefined }])).toThrow("needs both numbers");
});

it("places each cell of a grid", () => {
  const grid = claimGrid({ source: "Table 12", caption: "", corner: "" }, [
    { row: "South Esquiman", column: "option 3", published: 4998, computed: 4998 },
  ]);
  expect(grid.claims[0].where).toBe("Table 12, South Esquiman, option 3");
});
