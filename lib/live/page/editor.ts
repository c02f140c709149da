import { differingNames, type ParameterValues } from "../../notebook/parameters.js";
import type { LiveNotebook, RunReply } from "../messages.js";
import { EngineClient, loadEngine } from "./engine-client.js";
import { ParameterForm } from "./parameter-form.js";
import type { Regions } from "./regions.js";
import { saveFile } from "./save-file.js";

/** "saved" until the engine is wanted. The form's data-state attribute shows it. */
type State = "saved" | "loading" | "running" | "ready" | "invalid" | "unavailable";

/** How long typing must pause before the report is calculated. */
const TYPING_MS = 200;

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;

/** Makes the parameters cell editable, and keeps the report in step with it. */
export class Editor {
  private readonly form: ParameterForm;
  private readonly reference: ParameterValues;
  private engine: Promise<EngineClient> | undefined;
  private state: State = "saved";
  /** The values behind the results on the page, and those being calculated. */
  private shown: ParameterValues;
  private requested: ParameterValues;
  /** The page as it stands, for saving. */
  private html: string;

  constructor(
    private readonly notebook: LiveNotebook,
    values: ParameterValues,
    private readonly regions: Regions,
  ) {
    const { report } = notebook;
    this.html = `<!doctype html>\n${document.documentElement.outerHTML}`;
    this.form = new ParameterForm(report.parameters);
    this.reference = report.reference;
    this.shown = this.requested = values;
    this.listen();
    this.enter("saved");
  }

  private listen(): void {
    const form = element<HTMLFormElement>("parameters");
    form.querySelector("fieldset")?.removeAttribute("disabled");
    let pause: number | undefined;
    const edit = (delay: number): void => {
      clearTimeout(pause);
      pause = window.setTimeout(() => this.edit(), delay);
    };
    form.addEventListener("input", () => edit(TYPING_MS));
    form.addEventListener("change", () => edit(0));
    form.addEventListener("submit", (event) => event.preventDefault());
    // The engine loads, and runs the notebook once, as the reader reaches the fields.
    const warmUp = (): void => void (this.engine ?? this.request(this.shown));
    form.addEventListener("focusin", warmUp);
    new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && warmUp()).observe(form);
    element("live-reset").onclick = () => {
      this.form.write(this.reference);
      this.edit();
    };
    element("live-save").onclick = () =>
      saveFile(`${this.notebook.report.name}-edited.html`, new Blob([this.html], { type: "text/html" }));
  }

  private differing(a: ParameterValues, b: ParameterValues): string[] {
    return differingNames(this.notebook.report.parameters, a, b);
  }

  private edit(): void {
    if (this.state === "unavailable") return;
    const values = this.form.read();
    if (!values) this.enter("invalid", "A value is not valid. The last good results are shown.");
    else if (this.state === "invalid" || this.differing(values, this.requested).length > 0) this.request(values);
  }

  private request(values: ParameterValues): void {
    this.requested = values;
    const edited = this.differing(values, this.shown).length > 0;
    this.enter(edited ? "running" : "loading", edited ? "Calculating…" : "Preparing to edit…");
    const { engine } = this.notebook.report.live;
    this.engine ??= loadEngine(engine).then(
      (address) => new EngineClient(address, this.notebook, (reply) => this.receive(reply)),
    );
    this.engine.then(
      (client) => client.run(values),
      () =>
        this.giveUp(
          `the file ${engine} is not in the same folder. Ask the sender for it, or rebuild the report with the command below.`,
        ),
    );
  }

  private receive(reply: RunReply): void {
    const edited = this.differing(this.requested, this.shown);
    if (reply.kind === "progress") {
      Object.assign(element("live-progress"), { max: reply.total, value: reply.done });
    } else if (reply.kind === "done") {
      // With the values unchanged, the page already holds these results.
      if (edited.length > 0) {
        this.regions.update(reply.html);
        this.html = reply.html;
      }
      this.shown = this.requested;
      if (this.state !== "invalid") this.enter("ready", edited.length > 0 ? "Updated." : "");
      else this.enter("invalid", element("live-status").textContent ?? "");
    } else if (edited.length === 0) {
      this.giveUp(`its notebook does not run here (${reply.message}). Rebuild the report with the command below.`);
    } else {
      for (const name of edited) this.form.complain(name, reply.message);
      this.enter("invalid", "The notebook cannot be calculated with these values. The last good results are shown.");
    }
  }

  private giveUp(reason: string): void {
    this.form.write(this.shown);
    element("parameters").querySelector("fieldset")?.setAttribute("disabled", "");
    Object.assign(element("live-note"), {
      className: "notice warning",
      textContent: `This report cannot be edited, because ${reason}`,
    });
    this.enter("unavailable");
  }

  private enter(state: State, status: string = ""): void {
    this.state = state;
    const busy = state === "loading" || state === "running";
    const edited = this.differing(this.shown, this.reference).length > 0;
    element("parameters").dataset.state = state;
    element("live-status").textContent = status;
    element("live-progress").hidden = !busy;
    element("live-bar").hidden = !(busy || edited || state === "invalid");
    element("live-reset").hidden = state === "unavailable" || (state === "loading" && !edited);
    element("live-save").hidden = !edited;
    element<HTMLButtonElement>("live-save").disabled = state === "running";
  }
}
