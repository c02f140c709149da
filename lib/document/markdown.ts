import { tex } from "@mdit/plugin-tex";
import MarkdownIt from "markdown-it";
import temml from "temml";
import type { Heading, Prose } from "./blocks.js";

// MathML needs no script or font file, so a report stays one small file.
const markdown = new MarkdownIt({ html: false }).use(tex, {
  render(source: string, displayMode: boolean): string {
    const math = temml.renderToString(source, { displayMode });
    return displayMode ? `<div class="equation scroll" tabindex="0">${math}</div>` : math;
  },
});

export function markdownToHtml(source: string): string {
  return markdown.render(source);
}

export function inlineMarkdownToHtml(source: string): string {
  return markdown.renderInline(source);
}

/** Splits Markdown at its headings, so that they can be listed in the contents. A `#` heading has level 1. */
export function splitAtHeadings(source: string): (Prose | (Omit<Heading, "level"> & { level: 1 | 2 | 3 }))[] {
  const lines = source.split(/\r?\n/);
  const tokens = markdown.parse(source, {});
  const blocks: ReturnType<typeof splitAtHeadings> = [];
  let next = 0;
  const addProse = (end: number): void => {
    const text = lines.slice(next, end).join("\n").trim();
    if (text) blocks.push({ kind: "prose", markdown: text });
  };
  tokens.forEach(({ type, tag, map, level }, i) => {
    if (type !== "heading_open" || level > 0 || !map || tag > "h3") return;
    addProse(map[0]);
    const text = (tokens[i + 1].children ?? []).map(({ content }) => content).join("");
    blocks.push({ kind: "heading", text, level: Number(tag[1]) as 1 | 2 | 3 });
    next = map[1];
  });
  addProse(lines.length);
  return blocks;
}
