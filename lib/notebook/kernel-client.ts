import { type ChildProcess, fork } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Dealer, Subscriber } from "zeromq";
import type { InputFile } from "../document/blocks.js";
import type { CellError, DisplayData } from "./ipynb.js";
import { KERNEL_SCRIPT } from "./kernel-spec.js";

export interface KernelMessage {
  type: string;
  parentId: string;
  content: Partial<DisplayData & CellError> & {
    execution_state?: string;
    status?: string;
    name?: string;
    text?: string;
    transient?: { display_id?: string };
    shrimplab?: { inputs: InputFile[] };
  };
}

const DELIMITER = "<IDS|MSG>";

function decode(frames: Buffer[]): KernelMessage {
  const start = frames.findIndex((frame) => frame.length === DELIMITER.length && frame.toString() === DELIMITER) + 2;
  const [header, parent, , content] = frames.slice(start, start + 4).map((frame) => JSON.parse(frame.toString()));
  return { type: header.msg_type, parentId: parent.msg_id, content };
}

/** One kernel process, spoken to over the Jupyter protocol with no Python involved. */
export class KernelClient {
  private readonly key = randomUUID();
  private readonly shell = new Dealer({ linger: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private readonly scratch = mkdtempSync(join(tmpdir(), "shrimplab-"));
  private readonly process: ChildProcess;
  private readonly exited: Promise<unknown>;
  /** Rejects when the process ends, so that nothing waits for a dead kernel. */
  private readonly death: Promise<never>;

  /** Starts a kernel in a folder. Aborting the signal kills it; `stop` must be called in any case. */
  constructor(folder: string, signal?: AbortSignal) {
    const connectionFile = join(this.scratch, "connection.json");
    const ports = Object.fromEntries(["shell", "iopub", "control", "stdin", "hb"].map((name) => [`${name}_port`, "*"]));
    writeFileSync(connectionFile, JSON.stringify({ transport: "tcp", ip: "127.0.0.1", key: this.key, ...ports }));
    this.process = fork(KERNEL_SCRIPT, [connectionFile], {
      cwd: folder,
      execArgv: [],
      silent: true,
      signal,
      killSignal: "SIGKILL",
    });
    let log = "";
    this.process.stdout?.resume();
    this.process.stderr?.on("data", (text) => (log += text));
    this.process.on("error", (error) => (log += error.message));
    this.exited = new Promise((resolve) => this.process.on("exit", resolve).on("close", resolve));
    this.death = this.exited.then(() => {
      const cause =
        log.match(/^.*(?:Error|ERROR).*$/m)?.[0] ?? `status ${this.process.exitCode ?? this.process.signalCode}`;
      throw new Error(`The kernel stopped (${cause}).`);
    });
    this.death.catch(() => {});
  }

  async connect(): Promise<void> {
    const [{ shell, iopub }] = await this.whileAlive(once(this.process, "message"));
    rmSync(this.scratch, { recursive: true, force: true });
    this.shell.connect(shell);
    this.iopub.connect(iopub);
    this.iopub.subscribe();
    // What is published before the subscription arrives is lost, so knock until something comes through.
    const heard = this.iopub.receive().then(() => true);
    heard.catch(() => {});
    do await this.request("kernel_info_request", {});
    while (!(await this.whileAlive(Promise.race([heard, delay(50, false)]))));
  }

  /** Sends a request, and resolves with the reply once it has come. */
  async request(type: string, content: object, id: string = randomUUID()): Promise<KernelMessage> {
    const header = { msg_id: id, msg_type: type, session: "shrimplab", username: "shrimplab", version: "5.3" };
    const body = [header, {}, {}, content].map((part) => JSON.stringify(part));
    await this.whileAlive(
      this.shell.send([DELIMITER, createHmac("sha256", this.key).update(body.join("")).digest("hex"), ...body]),
    );
    return decode(await this.whileAlive(this.shell.receive()));
  }

  /** Runs code, and resolves with the reply and everything published until the kernel fell idle. */
  async execute(code: string): Promise<{ reply: KernelMessage; published: KernelMessage[] }> {
    const id = randomUUID();
    const reply = await this.request("execute_request", { code, silent: false }, id);
    const published: KernelMessage[] = [];
    for (;;) {
      const message = decode(await this.whileAlive(this.iopub.receive()));
      if (message.parentId === id && message.content.execution_state === "idle") return { reply, published };
      published.push(message);
    }
  }

  interrupt(): void {
    this.process.kill("SIGINT");
  }

  async stop(): Promise<void> {
    this.process.kill("SIGKILL");
    await this.exited;
    this.shell.close();
    this.iopub.close();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  private whileAlive<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.death]);
  }
}
