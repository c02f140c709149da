import Module, { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { System } from "typescript";
import { packagePath } from "../../platform/package-path.js";

const fromHere = createRequire(import.meta.url);
const fromTslab = createRequire(fromHere.resolve("tslab"));
const slashed = (path: string): string => path.replaceAll("\\", "/");

/** Shows tslab's compiler this package and Node's types as if they were installed in the folder. */
function mountTypes(folder: string): void {
  const system: System = fromTslab("@tslab/typescript-for-tslab").sys;
  const modules = slashed(join(folder, "node_modules"));
  const mounts = [
    [`${modules}/shrimplab`, packagePath()],
    [`${modules}/@types/node`, dirname(fromTslab.resolve("@types/node/package.json"))],
  ];
  const mountOf = (path: string): string[] | undefined =>
    mounts.find(([at]) => path === at || path.startsWith(`${at}/`));
  const real = (path: string): string => {
    const mount = mountOf(path);
    return mount ? join(mount[1], path.slice(mount[0].length)) : path;
  };
  // Vega-Lite's types take seconds to load and reject specs written the plain way, so in cells a chart is `any`.
  const hidden = (path: string): boolean => path.includes("/node_modules/vega-lite/");
  const { fileExists, directoryExists, readFile, realpath, getDirectories, watchFile } = system;
  const idle = { close(): void {} };
  Object.assign(system, {
    fileExists: (path) => !hidden(path) && fileExists(real(path)),
    directoryExists: (path) => path === `${modules}/@types` || directoryExists(real(path)),
    readFile: (path, encoding) => readFile(real(path), encoding),
    realpath: (path) => (mountOf(path) || !realpath ? path : realpath(path)),
    // Otherwise every @types package above the folder is loaded into each cell.
    getDirectories: (path) => (path.endsWith("/@types") ? ["node"] : getDirectories(path)),
    watchFile: (path, ...rest) => (path.includes("/node_modules/") || !watchFile ? idle : watchFile(path, ...rest)),
    // tslab has room for one pending rebuild, and throws when a file saved in the folder asks for a second.
    watchDirectory: () => idle,
  } satisfies Partial<System>);
}

/** Node 20 has no public hook for require(), which is what tslab turns imports into. */
function redirectRequire(): void {
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolve = loader._resolveFilename;
  const entries = ["shrimplab", "shrimplab/notebook", "shrimplab/danfo"];
  const { exports } = fromHere(packagePath("package.json"));
  loader._resolveFilename = function (request, ...rest): string {
    const target = entries.includes(request)
      ? packagePath(exports[request.replace("shrimplab", ".")].default)
      : request;
    return resolve.call(this, target, ...rest);
  };
}

/** Lets a notebook in any folder import the very shrimplab that runs it, with nothing installed or written there. */
export function makePackageImportable(folder: string): void {
  mountTypes(folder);
  redirectRequire();
}
