import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { runCli, scratchFolder, writeNotebook } from "../run-cli.js";
import {
  accessibilityViolations,
  edit,
  launchBrowser,
  loadEngine,
  openReport,
  pageState,
  reachState,
} from "./browser.js";

const folder = scratchFolder();
const path = join(folder, "out", "line.html");
let browser;

beforeAll(async () => {
  writeNotebook(
    join(folder, "line.ipynb"),
    { markdown: "# A line\n\n## Slope" },
    'import { claims, figure, finding, show, xyChart } from "shrimplab/notebook";',
    { parameters: "/** Rise of the line. @label Slope @min 0 @max 10 */\nconst slope: number = 2;" },
    'if (slope === 7) throw new Error("Seven will not do."); while (slope === 9);',
    `const chart = xyChart([{ mark: "points", points: [{ x: 1, y: slope }] }], { x: { title: "Year" }, y: { title: "Catch (t)" } });
     show(figure(chart, { caption: "Catch", alt: "One point", origin: "simulated" }));
     show(finding\`Ten years give \${10 * slope} t.\`, claims("Checks", [{ where: "Total", published: 20, computed: 10 * slope }]));`,
  );
  expect((await runCli(["report", "line.ipynb", "--out", "out"], { cwd: folder })).status).toBe(0);
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

async function openLive() {
  const opened = await openReport(browser, path);
  await loadEngine(opened.page);
  return opened;
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).press("Enter")]);
  const saved = join(folder, file.suggestedFilename());
  await file.saveAs(saved);
  return saved;
}

it("is edited, saved and reset by keyboard alone", async () => {
  const { page, problems } = await openReport(browser, path);
  for (let tabs = 0; tabs < 20 && (await page.evaluate(() => document.activeElement.id)) !== "parameter-slope"; tabs++)
    await page.keyboard.press("Tab");
  await page.keyboard.type("3");
  await page.getByText("With these values: Ten years give 30 t.").waitFor();
  expect(await page.locator("#table-1").innerText()).toContain("It has moved with the parameters.");
  expect(await page.locator(".edits").innerText()).toMatch(/Slope \(slope\) is 3, not 2.*Total\s+20\s+30\s+\+50.0%/s);
  expect(await page.locator("#parameters").innerText()).toContain("shrimplab report line.ipynb -p slope=3");
  expect(await accessibilityViolations(page)).toEqual([]);

  const saved = await openReport(browser, await download(page, "Save as HTML"), { javaScriptEnabled: false });
  expect(await saved.page.locator(".finding").innerText()).toBe("Ten years give 30 t.");
  expect(await saved.page.locator("#parameter-slope").inputValue()).toBe("3");

  await page.getByRole("button", { name: "Reset" }).press("Enter");
  await page.locator(".edits").waitFor({ state: "detached" });
  expect(await page.locator(".finding").innerText()).toBe("Ten years give 20 t.");
  expect(problems).toEqual([]);
});

it.each([
  ["11", "Slope takes a number from 0 to 10"],
  ["1,5", "decimal point"],
  ["7", "Seven will not do."],
])("puts a message beside %s, keeps the last good results, and recovers", async (text, message) => {
  const { page } = await openLive();
  await edit(page, "slope", 4);
  await page.fill("#parameter-slope", text);
  await reachState(page, "invalid");
  expect(await page.locator("#parameter-slope-problem").innerText()).toContain(message);
  expect(await page.locator(".finding").innerText()).toBe("Ten years give 40 t.");
  await edit(page, "slope", 5);
  expect(await page.locator("#parameter-slope-problem").innerText()).toBe("");
});

it("lets a newer edit cancel one that would never end", async () => {
  const { page } = await openLive();
  await page.fill("#parameter-slope", "9");
  await reachState(page, "running");
  expect(await page.locator("#live-progress").isVisible()).toBe(true);
  await edit(page, "slope", 1);
  expect((await pageState(page)).claims).toEqual([{ where: "Total", computed: 10, verdict: "differs" }]);
});

it("gives figures tooltips, and saves them with their label", async () => {
  const { page } = await openLive();
  await edit(page, "slope", 6);
  await page.locator("[data-tip]").evaluate((mark) => mark.scrollIntoView({ block: "center" }));
  await page.locator("[data-tip]").hover();
  expect(await page.locator(".tooltip").textContent()).toBe("Year: 1\nCatch (t): 6");
  expect(readFileSync(await download(page, "Save SVG"), "utf8")).toMatch(/^<svg.*Catch \(t\).*Simulated data/s);
  expect(
    readFileSync(await download(page, "Save PNG"))
      .subarray(1, 4)
      .toString(),
  ).toBe("PNG");
});

it("reads in full when sent alone, and says why it cannot be edited", async () => {
  copyFileSync(path, join(folder, "alone.html"));
  const { page } = await openReport(browser, join(folder, "alone.html"));
  await page.locator("#parameters").scrollIntoViewIfNeeded();
  await reachState(page, "unavailable");
  expect(await page.locator("#live-note").innerText()).toMatch(
    /cannot be edited, because the file shrimplab-engine-\w+\.js is not in the same folder/,
  );
  expect(await page.locator("figure svg").isVisible()).toBe(true);
});
