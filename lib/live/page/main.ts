// The script inside every report. The report reads in full without it.
import { Editor } from "./editor.js";
import { addSaveButtons, enableTooltips } from "./figure-tools.js";
import { Regions } from "./regions.js";

if (document.getElementById("live-bar")) {
  const { report, fixed, values } = JSON.parse(document.getElementById("state")?.textContent ?? "");
  for (const block of fixed.flat()) {
    if (block.kind === "figure") block.svg = document.querySelector(`#${block.svg} svg`)?.outerHTML;
  }
  new Editor({ report, fixed }, values, new Regions(addSaveButtons));
}
addSaveButtons(document);
enableTooltips();
