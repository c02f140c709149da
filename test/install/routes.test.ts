import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { root, scratchFolder, start } from "../run-cli.js";

const folder = scratchFolder();

// npm's own variables would tie the inner installs to this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

async function run(cwd, ...args) {
  const result = await start(process.execPath, args, { cwd, env }).done;
  expect(result.status, result.stdout + result.stderr).toBe(0);
  return result.stdout;
}

const npm = (cwd, ...args) => run(cwd, process.env.npm_execpath, ...args);

function fingerprint(directory) {
  const hash = createHash("sha256");
  for (const name of readdirSync(directory, { recursive: true, encoding: "utf8" }).sort())
    hash.update(`${name} ${statSync(join(directory, name)).mtimeMs}`);
  return hash.digest("hex");
}

const routes = {
  async tarball() {
    await npm(root, "pack", "--pack-destination", folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith(".tgz")),
    );
  },
  // This installs the last commit, not the working tree.
  git: async () => `git+${pathToFileURL(root).href}`,
};

describe.each(Object.keys(routes))("installed from a %s", (route) => {
  const project = join(folder, route);
  const installed = join(project, "node_modules", "shrimplab");
  const shrimplab = (...args) => npm(project, "exec", "--no", "--", "shrimplab", ...args);
  let untouched;

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
    await npm(project, "install", "--no-audit", "--no-fund", await routes[route]());
    untouched = fingerprint(installed);
  });

  it("reports a paper", async () => {
    await shrimplab("report", "skuladottir-1985");
    expect(readFileSync(join(project, "reports", "out", "skuladottir-1985.html"), "utf8")).toContain("<svg");
  });

  it("makes a working folder that assesses, and runs a copied notebook", async () => {
    await shrimplab("new", "my stock");
    await shrimplab("assess", join("my stock", "stock.yaml"), "--out", "advice.html");
    expect(readFileSync(join(project, "advice.html"), "utf8")).toContain('class="finding"');
    const copy = readdirSync(join(project, "my stock"), { recursive: true, encoding: "utf8" }).find((name) =>
      name.endsWith("boddeke-becker-1977.ipynb"),
    );
    await shrimplab("report", join("my stock", copy), "--out", "copied");
    expect(existsSync(join(project, "copied", "boddeke-becker-1977.json"))).toBe(true);
  });

  it("is imported with its types", async () => {
    const source = `import { fitLine } from "shrimplab";
      import { DataFrame } from "shrimplab/danfo";
      import { table } from "shrimplab/notebook";
      // @ts-expect-error: if the types were missing, this would be allowed
      const wrong: string = fitLine([1, 2, 3], [2, 4, 6]).slope.value;
      console.log(wrong, table(new DataFrame([{ a: 5 }]), { caption: "" }).cells[0][0]);`;
    writeFileSync(join(project, "use.ts"), source);
    await npm(project, "exec", "--no", "--", "tsc", "--strict", "--skipLibCheck", "--module", "nodenext", "use.ts");
    expect(await run(project, "use.js")).toBe("2 5\n");
  });

  it("has written nothing into the package", () => {
    expect(fingerprint(installed)).toBe(untouched);
  });
});
