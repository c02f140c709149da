// The live report's Web Worker. The build bundles it with the library, danfo and Vega.
import * as library from "../../index.js";
import * as notebook from "../../notebook/index.js";
import { renderNotebook } from "../../notebook/render-notebook.js";
import type { RunReply, RunRequest } from "../messages.js";
import type { BROWSER_MODULES } from "../program.js";
import { Session } from "./session.js";

const modules: Record<(typeof BROWSER_MODULES)[number], () => unknown> = {
  shrimplab: () => library,
  "shrimplab/notebook": () => notebook,
  "shrimplab/danfo": () => require("shrimplab/danfo"),
};

let session: Session | undefined;
let latest = new AbortController();
let queue: Promise<void> = Promise.resolve();

const reply = (message: RunReply): void => postMessage(message);

/** Lets a newer request arrive. A timer would do too, but browsers slow those down. */
function yieldToMessages(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function run({ id, report, fixed, values }: RunRequest, signal: AbortSignal): Promise<void> {
  try {
    session ??= new Session(report.live.program, (name) => modules[name as keyof typeof modules]());
    const beforeCell = (done: number, total: number): Promise<void> => {
      reply({ id, kind: "progress", done, total });
      return yieldToMessages();
    };
    const outputs = await session.run(values, { signal, beforeCell });
    const byCell = report.cells.map((_, index) => outputs.get(index) ?? fixed[index]);
    reply({ id, kind: "done", html: renderNotebook(report, values, byCell) });
  } catch (error) {
    reply({ id, kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
}

addEventListener("message", ({ data }: MessageEvent<RunRequest>) => {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  queue = queue.then(() => run(data, signal));
});
