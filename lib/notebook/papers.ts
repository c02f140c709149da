import { packagePath } from "../platform/package-path.js";

/** The notebooks that ship with shrimplab, oldest paper first. */
export const PAPERS: readonly string[] = [
  "boddeke-becker-1977",
  "labonte-1980",
  "skuladottir-1985",
  "ronnow-1992",
  "wgcran-2002",
];

export function paperPath(paper: string): string {
  return packagePath("notebooks", `${paper}.ipynb`);
}
