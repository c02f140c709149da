import type { PackageText } from "./package-text.js";

/** Filled in by the build. */
declare const PACKAGE_FILES: Record<string, PackageText>;

export function readPackageText(path: string): PackageText {
  if (!Object.hasOwn(PACKAGE_FILES, path)) throw new Error(`${path} is not available in the browser.`);
  return PACKAGE_FILES[path];
}
