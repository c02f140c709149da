import type { Document, Shown } from "./blocks.js";
import { draw } from "./draw.js";
import { layOut, viewProvenance } from "./page.js";
import { renderTemplate } from "./templates.js";

/** A document as one self-contained HTML page. */
export async function renderDocument({ title, subtitle, blocks, provenance }: Document): Promise<string> {
  const shown: Shown[] = [];
  for (const block of blocks) shown.push(await draw(block));
  return renderTemplate("report.njk", { title, subtitle, ...layOut([shown]), provenance: viewProvenance(provenance) });
}
