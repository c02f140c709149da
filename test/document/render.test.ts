import fc from "fast-check";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { claimGrid, claims } from "../../lib/document/claims.js";
import { toCsv } from "../../lib/document/csv.js";
import { figure } from "../../lib/document/figure.js";
import { inlineMarkdownToHtml, markdownToHtml } from "../../lib/document/markdown.js";
import { renderDocument } from "../../lib/document/render-document.js";
import { table } from "../../lib/document/table.js";
import { finding, heading, prose, warnings } from "../../lib/document/text.js";
import { xyChart } from "../../lib/figures/xy-chart.js";

const render = (blocks, title = "Title") =>
  renderDocument({ title, blocks, provenance: { parameters: { title }, inputs: [{ name: title, sha256: "ab" }] } });
const chart = (name) =>
  xyChart(
    [name, "other"].map((series) => ({
      name: series,
      mark: "points",
      points: [{ x: name, y: 1, label: name, panel: name }],
    })),
    { x: { title: name }, y: { title: name } },
  );

it("keeps a user's text as text wherever it goes", async () => {
  const text = `<img src=x onerror="alert(1)">'{{7*7}}`;
  const blocks = [
    heading(text),
    finding`${text}`,
    prose`${text}`,
    warnings([text]),
    table([{ [text]: text }], { caption: text, note: text }),
  ];
  const html = await render([...blocks, figure(chart(text), { caption: text, alt: text })], text);
  expect(html).not.toContain("<img");
  expect(html).not.toMatch(/<[^>]*onerror="alert/);
  expect(html).toContain("&lt;img src=x");
});

it("shows any inserted text as it was typed", () => {
  const unescaped = (html) =>
    html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");
  fc.assert(
    fc.property(fc.string(), (text) => {
      expect(unescaped(inlineMarkdownToHtml(prose`a ${text} b`.markdown))).toBe(`a ${text} b`);
    }),
    { seed: 4, numRuns: 500 },
  );
});

it("typesets TeX, with results inside it", () => {
  expect(markdownToHtml(prose`So $\frac{F}{Z} = ${0.12345}$.`.markdown)).toMatch(/<mfrac>.*<mn>0.123<\/mn>/);
});

it("opens with the finding, numbers the captions, and shows every claim", async () => {
  const html = await render([
    table([{ a: 1 }], { caption: "First" }),
    claims("Second", [{ where: "Page 3", published: 777, computed: 888 }]),
    claimGrid({ source: "Table 9", caption: "Third", corner: "Year" }, [
      { row: 1973, column: "May", published: 555, computed: 666 },
    ]),
    figure(chart("x"), { caption: "Drawn", alt: "A dot", origin: "simulated" }),
    finding`The answer.`,
  ]);
  const text = html.replace(/<(style|script)>.*?<\/\1>|<[^>]*>/gs, " ").replace(/\s+/g, " ");
  expect(text).toMatch(
    /The answer.*Table 1\. First.*Table 2\. Second.*Page 3 777 888 differs.*1973 666 \[555\].*Figure 1\. Simulated data Drawn.*Provenance/,
  );
  expect(html).toContain('role="img" aria-label="A dot"><svg');
  expect(html).not.toMatch(/(src|href)="(?!#|data:)/);
});

it("names a figure that cannot be drawn, and a column that is not there", async () => {
  await expect(render([figure({ mark: "pie" } as any, { caption: "Broken", alt: "" })])).rejects.toThrow(
    '"Broken" cannot be drawn',
  );
  expect(() => table([{ catch: 1 }], { caption: "T", columns: { cacth: "Catch" } })).toThrow('Did you mean "catch"?');
});

it("rounds no small value of a column to nothing", () => {
  const column = (...values) =>
    table(
      values.map((a) => ({ a })),
      { caption: "" },
    ).cells.flat();
  expect(column(300, 200, 0.04)).toEqual(["300.00", "200.00", "0.04"]);
  expect(column(30, { value: 0.55, lower: 0.4, upper: 0.7 })).toEqual(["30", "0.550 (0.400 to 0.700)"]);
});

it("saves tables unrounded, with limits in their own columns and no formulas", () => {
  const { values } = table([{ area: "=SUM(A1)", z: { value: -1.23456, lower: -2, upper: Infinity } }], {
    caption: "",
    columns: { area: "Area", z: "Z" },
  });
  expect(Papa.parse(toCsv(values), { skipEmptyLines: true }).data).toEqual([
    ["Area", "Z", "Z, lower limit", "Z, upper limit"],
    ["'=SUM(A1)", "-1.23456", "-2", ""],
  ]);
});
