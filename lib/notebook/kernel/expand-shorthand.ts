import { createRequire } from "node:module";
import type TypeScript from "typescript";

const fromTslab = createRequire(createRequire(import.meta.url).resolve("tslab"));
const ts: typeof TypeScript = fromTslab("@tslab/typescript-for-tslab");

/** Rewrites `{ x }` as `{ x: x }`. In the short form, tslab does not find an `x` declared in an earlier cell. */
export function expandShorthand(code: string): string {
  const source = ts.createSourceFile("cell.ts", code, ts.ScriptTarget.Latest);
  let [expanded, copied] = ["", 0];
  const visit = (node: TypeScript.Node): void => {
    if (ts.isShorthandPropertyAssignment(node)) {
      expanded += `${code.slice(copied, node.name.end)}: ${node.name.text}`;
      copied = node.name.end;
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return expanded + code.slice(copied);
}
