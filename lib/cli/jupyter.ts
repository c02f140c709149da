import type { Command } from "commander";
import { untilInterrupted } from "./interrupt.js";

export function addJupyterCommands(program: Command): void {
  program
    .command("lab")
    .description("open a folder of notebooks in your JupyterLab or Jupyter Notebook, on shrimplab's kernel")
    .argument("[dir]", "the folder to open", ".")
    .argument("[jupyter-options...]", "passed on to Jupyter, such as --no-browser or --port=8899")
    .allowUnknownOption()
    .action(async (dir: string, options: string[]) => {
      const { runJupyter } = await import("../notebook/jupyter.js");
      const [folder, rest] = dir.startsWith("-") ? [".", [dir, ...options]] : [dir, options];
      await untilInterrupted((signal) => runJupyter(folder, rest, signal));
    });

  program
    .command("kernel")
    .description("manage shrimplab's Jupyter kernel")
    .command("install")
    .description("register the kernel for VS Code and other Jupyter front ends, for this user")
    .action(async () => {
      const { userJupyterFolder, writeKernelSpec } = await import("../notebook/kernel-spec.js");
      const folder = writeKernelSpec(userJupyterFolder());
      console.error('Registered the kernel "shrimplab (TypeScript)". To remove it, delete this folder:');
      console.log(folder);
    });
}
