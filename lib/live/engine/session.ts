import type { Block, RawOutput, Shown } from "../../document/blocks.js";
import { draw } from "../../document/draw.js";
import { renderSvg } from "../../figures/render-svg.js";
import type { Chart } from "../../figures/theme.js";
import { type ParameterValues, sameValue } from "../../notebook/parameters.js";
import { setHost } from "../../platform/host.js";
import { type CompiledCell, PARAMETERS, type Program } from "../program.js";

type Scope = Record<string, unknown>;

interface CellResult {
  inputs: unknown[];
  declared: Scope;
  outputs: Shown[];
}

export interface RunOptions {
  signal: AbortSignal;
  /** Awaited before each cell that has to run. */
  beforeCell(done: number, total: number): Promise<void>;
}

/** Runs a notebook again and again with other parameters, skipping each cell whose inputs are as they were. */
export class Session {
  private readonly results = new Map<CompiledCell, CellResult>();
  private readonly drawn = new Map<string, string>();
  private values: ParameterValues = {};

  constructor(
    private readonly program: Program,
    private readonly load: (module: string) => unknown,
  ) {}

  /** What each code cell shows, by its position in the notebook. */
  async run(values: ParameterValues, { signal, beforeCell }: RunOptions): Promise<Map<number, Shown[]>> {
    // Inputs are compared by identity, so a list that has not changed must stay the same list.
    const kept = Object.entries(values).map(([name, value]) => [
      name,
      sameValue(value, this.values[name]) ? this.values[name] : value,
    ]);
    this.values = this.program.stateful ? structuredClone(values) : Object.fromEntries(kept);
    const scope: Scope = Object.assign(Object.create(null), { [PARAMETERS]: this.values });
    const outputs = new Map<number, Shown[]>();
    for (const [done, cell] of this.program.cells.entries()) {
      const inputs = cell.uses.map((name) => scope[name]);
      let result = this.results.get(cell);
      if (!result || this.program.stateful || result.inputs.some((input, i) => !Object.is(input, inputs[i]))) {
        await beforeCell(done, this.program.cells.length);
        signal.throwIfAborted();
        result = { inputs, ...(await this.runCell(cell, scope, signal)) };
        this.results.set(cell, result);
      }
      Object.defineProperties(scope, Object.getOwnPropertyDescriptors(result.declared));
      outputs.set(cell.index, result.outputs);
    }
    return outputs;
  }

  private async runCell(
    { code }: CompiledCell,
    scope: Scope,
    signal: AbortSignal,
  ): Promise<Omit<CellResult, "inputs">> {
    const made: (Block | RawOutput)[] = [];
    setHost({
      show: (block) => made.push(JSON.parse(JSON.stringify(block))),
      recordInput(): void {},
      signal: () => signal,
    });
    const log = (...parts: unknown[]): void => {
      const content = `${parts.map((part) => (typeof part === "object" ? JSON.stringify(part) : String(part))).join(" ")}\n`;
      const last = made.at(-1);
      if (last?.kind === "text") last.content += content;
      else made.push({ kind: "text", content });
    };
    const cellConsole = { ...console, log, info: log, warn: log, error: log, table: log };
    const declared = await new Function("$scope", "$require", "console", code)(scope, this.load, cellConsole);
    const outputs: Shown[] = [];
    for (const block of made)
      outputs.push("content" in block ? block : await draw(block, (chart) => this.render(chart)));
    return { declared, outputs };
  }

  /** A cell that runs again often draws the same chart again. */
  private async render(chart: Chart): Promise<string> {
    const key = JSON.stringify(chart);
    const svg = this.drawn.get(key) ?? (await renderSvg(chart));
    this.drawn.delete(key);
    this.drawn.set(key, svg);
    if (this.drawn.size > 200) this.drawn.delete(this.drawn.keys().next().value ?? "");
    return svg;
  }
}
