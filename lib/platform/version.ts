import { readPackageText } from "./package-text.js";

export function packageVersion(): string {
  return JSON.parse(readPackageText("package.json").text).version;
}
