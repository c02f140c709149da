// The script inside every report. The report reads in full without it.
import { Editor } from "./editor.js";
import { addSaveButtons, enableTooltips } from "./figure-tools.js";
import { Regions } from "./regions.js";

if (document.getElementById("live-bar")) {
  const { report, values } = JSON.parse(document.getElementById("state")?.textContent ?? "");
  new Editor(report, values, new Regions(addSaveButtons));
}
addSaveButtons(document);
enableTooltips();
