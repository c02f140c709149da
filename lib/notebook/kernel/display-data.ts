import type { Block, Shown } from "../../document/blocks.js";
import { draw } from "../../document/draw.js";
import { blockToText } from "../../document/plain-text.js";
import { renderTemplate } from "../../document/templates.js";
import { themed } from "../../figures/render-svg.js";
import type { DisplayData } from "../ipynb.js";

const asHtml = (block: Shown): string => renderTemplate("jupyter-output.njk", { item: block });

/** A block as Jupyter outputs, each with fallbacks. The metadata lets a report be built from an executed notebook. */
export async function displayData(block: Block): Promise<DisplayData[]> {
  const shown = await draw(block);
  const text = { "text/plain": blockToText(shown) };
  if (block.kind === "figure" && shown.kind === "figure") {
    const { svg, ...figure } = shown;
    // Front ends render Vega-Lite 5 so far. The caption goes separately, because they would prefer HTML to the SVG.
    const chart = { "application/vnd.vegalite.v5+json": themed(block.chart), "image/svg+xml": svg };
    return [
      { data: { ...chart, ...text }, metadata: { shrimplab: figure } },
      { data: { "text/html": asHtml(shown), "text/plain": "" }, metadata: { shrimplab: { kind: "caption" } } },
    ];
  }
  const rich = "markdown" in shown ? { "text/markdown": shown.markdown } : { "text/html": asHtml(shown) };
  return [{ data: { ...rich, ...text }, metadata: { shrimplab: shown } }];
}
