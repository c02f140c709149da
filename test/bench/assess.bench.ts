// The whole command, from starting Node to its exit, on the example files.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printTable, seconds } from "./measure.js";

const root = join(import.meta.dirname, "..", "..");
const folder = mkdtempSync(join(tmpdir(), "shrimplab-bench-"));
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: join(root, "data", "examples"), stdio: "ignore" });
const assess = (line, ...more) => node(join(root, "dist", "cli", "main.js"), "assess", ...line.split(" "), ...more);

const rows = [{ Command: "Node alone", Seconds: (await seconds(() => node("-e", ""), 5)).toFixed(2), Target: "" }];
for (const line of [
  "depletion depletion.csv",
  "production production.csv --bootstrap 0",
  "production production.csv",
  "growth lengths.csv",
  "mortality lengths.csv --linf 30 --k 0.55",
  "mixture lengths.csv --where date=2023-01-15",
  "survey survey-tows.csv --strata survey-strata.csv",
  "logbook logbook.csv",
]) {
  rows.push({
    Command: `${line} --json`,
    Seconds: (await seconds(() => assess(line, "--json"), 5)).toFixed(2),
    Target: "about 0.5",
  });
}
for (const line of ["production production.csv", "stock.yaml"]) {
  const taken = await seconds(() => assess(line, "--out", join(folder, "report.html")), 1);
  rows.push({ Command: `${line}, with its report`, Seconds: taken.toFixed(2), Target: "" });
}
rmSync(folder, { recursive: true });
printTable(rows);
