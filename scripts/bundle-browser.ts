import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { ENGINE_GLOBAL } from "../lib/live/messages.js";
import { readPackageText } from "../lib/platform/package-text.js";
import { DANFO_ENTRY } from "./bundle-danfo.js";
import { licenceNotices } from "./licences.js";

const common = {
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  logLevel: "error",
} satisfies BuildOptions;

/** Takes x.browser.ts in place of x.ts. */
const browserVariants: Plugin = {
  name: "browser-variants",
  setup(builder): void {
    builder.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir, importer }) => {
      const variant = join(resolveDir, path.replace(/\.js$/, ".browser.ts"));
      return variant !== importer && existsSync(variant) ? { path: variant } : undefined;
    });
  },
};

/** What the library reads from its package while it runs the papers and renders their reports. */
function packageFiles(): string {
  const under = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
      .filter((path) => /\.\w+$/.test(path) && !path.startsWith("data/examples/"));
  const paths = ["package.json", "dist/browser/page.js", ...under("reports/templates"), ...under("data")];
  return JSON.stringify(Object.fromEntries(paths.map((path) => [path, readPackageText(path)])));
}

/** dist/browser/page.js goes inside every report, and engine.js beside the live ones. */
export async function bundleBrowser(): Promise<void> {
  await build({ ...common, entryPoints: ["lib/live/page/main.ts"], outfile: "dist/browser/page.js" });
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ["lib/live/engine/worker.ts"],
    alias: { "shrimplab/danfo": DANFO_ENTRY, "@tensorflow/tfjs-node": "@tensorflow/tfjs" },
    external: ["plotly.js-dist-min"],
    define: { global: "globalThis", PACKAGE_FILES: packageFiles() },
    banner: { js: "var process = { env: {} };" },
    plugins: [browserVariants],
    legalComments: "none",
    write: false,
    metafile: true,
  });
  const notices = licenceNotices(metafile).replace(/\r\n?/g, "\n").replace(/^/gm, "// ");
  const header =
    "// Recalculates the shrimplab reports in this folder. MIT licence; the licences of what it bundles are at the end.";
  writeFileSync(
    "dist/browser/engine.js",
    `${header}\nglobalThis.${ENGINE_GLOBAL} = ${JSON.stringify(outputFiles[0].text)};\n${notices}\n`,
  );
}
