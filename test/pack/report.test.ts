import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { removeUnusedEngines } from "../../lib/pack/engine-file.js";
import { runCli, scratchFolder, startCli, writeNotebook } from "../run-cli.js";

const folder = scratchFolder();
const read = (...path) => readFileSync(join(folder, ...path), "utf8");
const report = (...args) => runCli(["report", ...args], { cwd: folder });
const recordPid = (name) =>
  `import { writeFileSync } from "node:fs"; writeFileSync("${name}.pid", String(process.pid));`;

function isRunning(name) {
  const pid = Number(read(`${name}.pid`));
  try {
    // An orphan that has ended may stay in the process table until someone collects it.
    return (
      process.kill(pid, 0) && !(process.platform === "linux" && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8")))
    );
  } catch {
    return false;
  }
}

writeNotebook(
  join(folder, "my work.ipynb"),
  { markdown: "# My <stock>\n\nBy me.\n\n## Sums" },
  recordPid("mine"),
  { parameters: "/** Scale. @min 0 */\nconst factor: number = 2;" },
  'import { claims, show } from "shrimplab/notebook"; if (factor > 5) throw new Error("Too large.");',
  'show(claims("Checks", [{ where: "Page 1", published: 20, computed: 10 * factor }]));',
);

describe("a user's notebook", () => {
  it("runs with a parameter changed, prints the index and leaves no kernel", async () => {
    const { status, stdout } = await report("my work.ipynb", "-p", "factor=3");
    expect(status).toBe(0);
    expect(stdout.trim()).toMatch(/reports.out.index\.html$/);
    expect(JSON.parse(read("reports/out/my work.json"))).toMatchObject({
      parameters: { factor: 3 },
      claims: [{ where: "Page 1", published: 20, computed: 30, verdict: "differs" }],
    });
    expect(read("reports/out/my work.ipynb")).toContain("const factor: number = 3;");
    expect(read("reports/out/my work.html")).toMatch(
      /My &lt;stock&gt;.*is 3, not 2.*needs Node: cell 2 imports &quot;node:fs&quot;/s,
    );
    expect(read("reports/out/index.html")).toContain('href="my%20work.html"');
    expect(isRunning("mine")).toBe(false);
  });

  it("names the cell that fails, and keeps the earlier report", async () => {
    const before = read("reports/out/my work.html");
    const { status, stderr } = await report("my work.ipynb", "-p", "factor=6");
    expect(status).toBe(1);
    expect(stderr).toContain("my work.ipynb: cell 4 failed.\n  Error: Too large.");
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(read("reports/out/my work.html")).toBe(before);
    expect(isRunning("mine")).toBe(false);
  });

  it("fails cleanly if its kernel dies, while the others finish and join the index", async () => {
    writeNotebook(join(folder, "dies.ipynb"), "process.exit(3);");
    writeNotebook(join(folder, "fine.ipynb"), "console.log(6 * 7);");
    const { status, stderr } = await report("dies.ipynb", "fine.ipynb");
    expect(status).toBe(1);
    expect(stderr).toMatch(/dies.ipynb: cell 1 failed.\s+The kernel stopped \(status 3\)/);
    expect(read("reports/out/index.html")).toMatch(/fine\.html.*my%20work\.html/s);
  });
});

it("removes an earlier version's engine only when no page needs it", () => {
  const [kept, unused] = ["shrimplab-engine-00000001.js", "shrimplab-engine-00000002.js"];
  for (const file of [kept, unused, "sent.html"]) writeFileSync(join(folder, file), kept);
  removeUnusedEngines(folder);
  expect([kept, unused].map((file) => existsSync(join(folder, file)))).toEqual([true, false]);
});

it.each([
  [["my work.ipynb", "-p", "factr=1"], /Did you mean "factor".*factor=2 +\(a number of 0 or more\)/s],
  [["my work.ipynb", "-p", "factor=big"], /not "big".*factor=2/s],
  [["my work.ipynb", "-p", "factor"], /NAME=VALUE/],
  [["labonte"], /no notebook "labonte".*labonte-1980/],
  [["my work.ipynb", "--out", "."], /would overwrite the notebook/],
  [["my work.ipynb", "--out", "site"], /index.html, which shrimplab did not write/],
  [["broken.ipynb"], /not valid JSON/],
  [["--frobnicate"], /unknown option/],
])("refuses report %j with status 2", async (args, message) => {
  writeFileSync(join(folder, "broken.ipynb"), "{");
  mkdirSync(join(folder, "site"), { recursive: true });
  writeFileSync(join(folder, "site", "index.html"), "Mine");
  expect(await report(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

it.skipIf(process.platform === "win32").each(["SIGINT", "SIGKILL"] as const)(
  "leaves no busy kernel behind after %s",
  async (signal) => {
    writeNotebook(join(folder, `${signal}.ipynb`), `${recordPid(signal)} await null; for (;;);`);
    const temporary = join(folder, `${signal}-temporary`);
    mkdirSync(temporary);
    const { child, done } = startCli(["report", `${signal}.ipynb`, "--out", signal], {
      cwd: folder,
      env: { ...process.env, TMPDIR: temporary },
    });
    await vi.waitUntil(() => existsSync(join(folder, `${signal}.pid`)) && read(`${signal}.pid`), 120_000);
    expect(isRunning(signal)).toBe(true);
    child.kill(signal);
    expect((await done).status).toBe(signal === "SIGINT" ? 130 : null);
    await vi.waitUntil(() => !isRunning(signal), 30_000);
    expect([existsSync(join(folder, signal)), readdirSync(temporary)]).toEqual([false, []]);
  },
);
