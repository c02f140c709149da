import { renderSvg } from "../figures/render-svg.js";
import type { Chart } from "../figures/theme.js";
import type { Block, Shown } from "./blocks.js";

/** Draws a figure's chart; any other block is ready as it is. */
export async function draw(block: Block, render: (chart: Chart) => Promise<string> = renderSvg): Promise<Shown> {
  if (block.kind !== "figure") return block;
  const { chart, ...figure } = block;
  try {
    return { ...figure, svg: await render(chart) };
  } catch (error) {
    throw new Error(`The figure "${block.caption}" cannot be drawn: ${(error as Error).message}`);
  }
}
