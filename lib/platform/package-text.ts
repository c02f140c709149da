import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packagePath } from "./package-path.js";

export interface PackageText {
  text: string;
  sha256: string;
}

/** A text file that ships with shrimplab, by its path with forward slashes. */
export function readPackageText(path: string): PackageText {
  const text = readFileSync(packagePath(...path.split("/")), "utf8");
  return { text, sha256: createHash("sha256").update(text).digest("hex") };
}
