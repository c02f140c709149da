import { join } from "node:path";
import { fileURLToPath } from "node:url";

// lib/ and dist/ have the same depth, so this holds for the source and for the build.
const root = fileURLToPath(new URL("../../", import.meta.url));

/** A path inside the shrimplab package, which is only ever read. */
export function packagePath(...parts: string[]): string {
  return join(root, ...parts);
}
