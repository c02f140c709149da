// The kernel process: node main.js CONNECTION_FILE
import { Worker } from "node:worker_threads";
import { CellRunner } from "./cell-runner.js";
import { makePackageImportable } from "./resolve-package.js";
import { KernelServer } from "./server.js";

new Worker(new URL("./watch-parent.js", import.meta.url)).unref();
makePackageImportable(process.cwd());

const cells = new CellRunner(process.cwd());
process.on("SIGINT", () => cells.interrupt());

const server = new KernelServer(cells, process.argv[2]);
await server.init();
process.on("uncaughtException", (error) => cells.crash(error));
process.on("unhandledRejection", (error) => cells.crash(error));

// Our own runner lets the system choose the ports, and so has to be told them.
process.send?.({ shell: server.shell.lastEndpoint, iopub: server.iopub.lastEndpoint });
