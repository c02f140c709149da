import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { PAPERS, paperPath } from "../../lib/notebook/papers.js";
import { runCli, scratchFolder, start, startCli } from "../run-cli.js";
import { launchBrowser } from "./browser.js";

const folder = scratchFolder();
const home = (name) => ({
  ...process.env,
  HOME: join(folder, name),
  JUPYTER_DATA_DIR: "",
  XDG_DATA_HOME: "",
  JUPYTER_PATH: "",
});

describe("shrimplab lab", () => {
  let lab;
  let browser;
  let page;

  beforeAll(async () => {
    mkdirSync(join(folder, "work"));
    copyFileSync(paperPath("skuladottir-1985"), join(folder, "work", "paper.ipynb"));
    const asRoot = process.getuid?.() === 0 ? ["--allow-root"] : [];
    lab = startCli(["lab", join(folder, "work"), "--no-browser", ...asRoot], { env: home("lab-home") });
    const [, server, token] = await vi.waitUntil(
      () => lab.output.stderr.match(/(http:\/\/127\.0\.0\.1:\d+)\/\S*\?token=(\w+)/),
      120_000,
    );
    browser = await launchBrowser();
    page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(`${server}/notebooks/paper.ipynb?token=${token}`);
    await page.locator("#kernel_indicator_icon.kernel_idle_icon").waitFor();
  });

  afterAll(async () => {
    await browser?.close();
    lab.child.kill("SIGINT");
    await lab.done;
  });

  /** Runs every cell from the menu, and resolves with the figures once the last has its count. */
  async function runAll() {
    await page.getByRole("link", { name: "Cell", exact: true }).click();
    await page.locator("#run_all_cells").click();
    await page.waitForFunction(
      "Jupyter.notebook.get_cells().every((cell) => cell.cell_type !== 'code' || cell.input_prompt_number > 0)",
    );
    await page.locator("#kernel_indicator_icon.kernel_idle_icon").waitFor();
    expect(await page.locator(".output_error").allInnerTexts()).toEqual([]);
    return page
      .locator(".output_svg")
      .evaluateAll((figures) => figures.map((figure) => figure.innerHTML.replace(/clip\d+|gradient_\d+/g, "")));
  }

  async function typeInNewCell(code) {
    await page.evaluate("Jupyter.notebook.insert_cell_at_bottom('code'); null");
    await page.locator(".code_cell .CodeMirror").last().click();
    await page.keyboard.insertText(code);
    return page.locator(".code_cell").last();
  }

  it("redraws a figure after a parameter is edited", async () => {
    const before = await runAll();
    await page.evaluate(`{
      const cell = Jupyter.notebook.get_cells().find((cell) => cell.metadata.tags?.includes("parameters"));
      cell.set_text(cell.get_text().replace("= 2.22;", "= 1.8;"));
    }`);
    const after = await runAll();
    expect(before.length).toBeGreaterThan(0);
    expect(after).toHaveLength(before.length);
    expect(after).not.toEqual(before);
    expect(await page.locator(".output_html table").count()).toBeGreaterThan(0);
  });

  it("completes a name, interrupts a loop and restarts", async () => {
    const completed = await typeInNewCell("efficiencyFac");
    await page.keyboard.press("Tab");
    await completed.getByText("efficiencyFactor").waitFor();

    const looping = await typeInNewCell('console.log("looping" + "now"); for (;;);');
    await page.keyboard.press("Control+Enter");
    await looping.getByText("loopingnow").waitFor();
    await page.getByTitle("interrupt the kernel", { exact: true }).click();
    await looping.getByText("interrupted").waitFor();

    await page.evaluate(`new Promise((resolve) => {
      Jupyter.notebook.events.one("kernel_ready.Kernel", () => resolve());
      Jupyter.notebook.restart_kernel({ confirm: false });
    })`);
    const forgotten = await typeInNewCell("efficiencyFactor");
    await page.keyboard.press("Control+Enter");
    expect(await forgotten.locator(".output_error").innerText()).toContain("Cannot find name 'efficiencyFactor'");
  });

  it("leaves the user's own Jupyter set-up alone", () => {
    expect(existsSync(join(folder, "lab-home", ".local", "share", "jupyter", "kernels"))).toBe(false);
    expect(existsSync(join(folder, "lab-home", ".jupyter", "jupyter_notebook_config.py"))).toBe(false);
  });
});

it("says how to get Jupyter when there is none", async () => {
  const { status, stderr } = await runCli(["lab", folder], { env: { PATH: folder } });
  expect(status).toBe(1);
  expect(stderr).toMatch(/install.*jupyter.*live report/s);
});

describe("the installed kernel", () => {
  const env = home("install-home");

  beforeAll(async () => {
    expect((await runCli(["kernel", "install"], { env })).status).toBe(0);
  });

  it.each(PAPERS)("runs %s under nbconvert, which also validates it", async (paper) => {
    const args = ["--execute", "--to", "notebook", "--output-dir", folder, paperPath(paper)];
    const { status, stderr } = await start("jupyter-nbconvert", args, { env }).done;
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringMatching(/invalid|Warning/) });
    expect(readFileSync(join(folder, `${paper}.ipynb`), "utf8")).toContain("image/svg+xml");
  });
});
