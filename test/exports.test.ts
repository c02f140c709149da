import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./run-cli.js";

const ENTRIES = {
  shrimplab: join(root, "dist", "index.d.ts"),
  "shrimplab-notebook": join(root, "dist", "notebook", "index.d.ts"),
};
const program = ts.createProgram(Object.values(ENTRIES), { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
const checker = program.getTypeChecker();
const exportsOf = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
const declarationOf = (symbol) =>
  (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];

// A name may be added to these lists, but never taken away.
it.each(Object.entries(ENTRIES))("keeps the exports of %s, types included", async (name, path) => {
  const names = exportsOf(path).map((symbol) => symbol.name);
  await expect(`${names.sort().join("\n")}\n`).toMatchFileSnapshot(`exports/${name}.txt`);
});

it("exports every type that the signature of a public function names", () => {
  const exported = Object.values(ENTRIES).flatMap(exportsOf).map(declarationOf);
  const named = new Set<any>();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) named.add(declarationOf(checker.getSymbolAtLocation(node.typeName)));
    ts.forEachChild(node, visit);
  };
  exported.filter(ts.isFunctionDeclaration).forEach(visit);
  const ours = [...named].filter(
    (type) => type && !ts.isTypeParameterDeclaration(type) && !type.getSourceFile().fileName.includes("node_modules"),
  );
  expect(ours.length).toBeGreaterThan(100);
  expect(ours.filter((type) => !exported.includes(type)).map((type) => type.name.text)).toEqual([]);
});
