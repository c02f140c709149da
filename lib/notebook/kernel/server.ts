import { JupyterHandlerImpl, ZmqServer } from "tslab/dist/jupyter.js";
import type { Router } from "zeromq";
import type { CellRunner } from "./cell-runner.js";

type Message = Parameters<ZmqServer["handleExecute"]>[1];

/** tslab's Jupyter server, mended where it loses output or departs from the protocol. */
export class KernelServer extends ZmqServer {
  private count = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private failures = 0;

  constructor(
    private readonly cells: CellRunner,
    connectionFile: string,
  ) {
    super(new JupyterHandlerImpl(cells.executor, false), connectionFile);
    // Private in tslab, but the one place between making a socket and binding it. Without these two options,
    // sending fails after about 512 messages in one turn, and a slow reader misses those after 1000.
    const tslab = this as unknown as { bindSocket(socket: Router, port: number): Promise<void> };
    const bind = tslab.bindSocket.bind(this);
    tslab.bindSocket = (socket, port) => bind(Object.assign(socket, { sendTimeout: 0, sendHighWaterMark: 0 }), port);
  }

  /** Cells run one at a time, and a failure aborts those that were queued behind it. */
  override async handleExecute(socket: Router, request: Message): Promise<void> {
    const failuresBefore = this.failures;
    const reply = this.queue.then(() =>
      this.failures > failuresBefore ? { status: "aborted" } : this.runCell(request),
    );
    this.queue = reply;
    this.answer(socket, request, "execute_reply", await reply);
  }

  override handleKernelInfo(socket: Router, request: Message): void {
    this.answer(socket, request, "kernel_info_reply", { status: "ok", ...this.handler.handleKernel() });
  }

  override handleCommInfoRequest(socket: Router, request: Message): void {
    this.answer(socket, request, "comm_info_reply", { status: "ok", comms: {} });
  }

  override handleShutdown(socket: Router, request: Message): void {
    this.answer(socket, request, "shutdown_reply", { status: "ok", ...request.content });
  }

  /** Exits even if a cell left timers or threads running, once the last reply has had time to leave. */
  override close(): void {
    setTimeout(() => process.exit(0), 100);
  }

  private async runCell(request: Message): Promise<object> {
    const { code } = request.content as { code: string };
    const publish = (type: string, content: object): void => this.answer(this.iopub, request, type, content);
    const { outputs, errors, inputs } = this.cells.begin(publish);
    const execution_count = ++this.count;
    publish("execute_input", { code, execution_count });
    // A new handler each time: tslab's own would refuse every cell for 200 ms after a failed one.
    await new JupyterHandlerImpl(this.cells.executor, false).handleExecute(
      request.content as Parameters<JupyterHandlerImpl["handleExecute"]>[0],
      (name, text) => outputs.write(name, text),
      (data, update) => outputs.add(update ? "update_display_data" : "display_data", () => [data]),
    );
    if (errors.length === 0)
      return { status: "ok", execution_count, payload: [], user_expressions: {}, shrimplab: { inputs } };
    const [{ ename }] = errors;
    const evalue = (ename === "CompileError" ? errors : errors.slice(0, 1)).map((error) => error.evalue).join("\n");
    const error = { ename, evalue, traceback: [`${ename}: ${evalue}`] };
    publish("error", error);
    this.failures++;
    return { status: "error", execution_count, ...error };
  }

  private answer(socket: Parameters<Message["signAndSend"]>[1], request: Message, type: string, content: object): void {
    const reply = request.createReply();
    reply.header.msg_type = type;
    reply.content = content;
    reply.signAndSend(this.connInfo.key, socket);
  }
}
