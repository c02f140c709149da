import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./run-cli.js";

// A name may be added to these lists, but never taken away.
it.each([
  ["shrimplab", "index.d.ts"],
  ["shrimplab-notebook", "notebook/index.d.ts"],
])("keeps the exports of %s, types included", async (name, file) => {
  const path = join(root, "dist", file);
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .map((symbol) => symbol.name);
  await expect(`${names.sort().join("\n")}\n`).toMatchFileSnapshot(`exports/${name}.txt`);
});
