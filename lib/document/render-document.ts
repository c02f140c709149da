import type { Document, Shown } from "./blocks.js";
import { draw } from "./draw.js";
import { layOut, viewProvenance } from "./page.js";
import { renderTemplate } from "./templates.js";

/** A document as one self-contained HTML page. */
export async function renderDocument({ title, subtitle, blocks, provenance }: Document): Promise<string> {
  const shown: Shown[] = [];
  for (const block of blocks) shown.push(await draw(block));
  // What stands before the first heading, such as the warnings, belongs with the finding.
  const start = Math.max(
    0,
    shown.findIndex(({ kind }) => kind === "heading"),
  );
  return renderTemplate("report.njk", {
    title,
    subtitle,
    ...layOut([shown.slice(0, start), shown.slice(start)]),
    provenance: viewProvenance(provenance),
  });
}
