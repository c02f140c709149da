import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { KernelClient } from "../../lib/notebook/kernel-client.js";
import { scratchFolder } from "../run-cli.js";

const folder = scratchFolder();
let kernel: KernelClient;

beforeAll(async () => {
  writeFileSync(join(folder, "helper.ts"), 'import { sum } from "shrimplab"; export const total = sum([1, 2]);');
  kernel = new KernelClient(folder);
  await kernel.connect();
  await kernel.execute('import { show, prose, table, figure, xyChart } from "shrimplab/notebook";');
});
afterAll(() => kernel.stop());

const published = async (code, type) =>
  (await kernel.execute(code)).published.filter((message) => message.type === type);
const printed = async (code) => (await published(code, "stream")).map(({ content }) => content.text).join("");

it("loses none of 5,000 printed lines or 3,000 displays", async () => {
  expect(await printed("for (let i = 0; i < 5000; i++) console.log(i);")).toBe(
    Array.from({ length: 5000 }, (_, i) => `${i}\n`).join(""),
  );
  const displays = await published(
    'import { display } from "tslab"; for (let i = 0; i < 3000; i++) display.text(String(i));',
    "display_data",
  );
  expect(displays.map(({ content }) => Number(content.data["text/plain"]))).toEqual(
    Array.from({ length: 3000 }, (_, i) => i),
  );
});

it.each([
  ['throw new RangeError("too far");', "RangeError", "too far"],
  ['const n: number = "text";', "CompileError", "1:7 - Type 'string' is not assignable"],
  ['await Promise.reject(new Error("late"));', "Error", "late"],
  ['Promise.reject(new Error("unheard")); 0;', "Error", "unheard"],
  ['await new Promise(() => setTimeout(() => { throw new Error("in a timer"); }));', "Error", "in a timer"],
  ['show(figure({ mark: "pie" }, { caption: "Bad", alt: "" }));', "Error", '"Bad" cannot be drawn'],
])("reports the error of %s, and goes straight on", async (code, ename, evalue) => {
  const { reply, published } = await kernel.execute(code);
  const error = { ename, evalue: expect.stringContaining(evalue) };
  expect(reply.content).toMatchObject({ status: "error", ...error });
  expect(published.filter(({ type }) => type === "error")).toMatchObject([{ content: error }]);
  expect(await printed("1 + 1")).toBe("2\n");
});

it("sends figures and tables with their fallbacks, in order with printed text", async () => {
  const chart = 'xyChart([{ mark: "points", points: [{ x: 1, y: 2 }] }], { x: { title: "x" }, y: { title: "y" } })';
  const { published } = await kernel.execute(
    `show(figure(${chart}, { caption: "C", alt: "A" })); console.log("between"); show(table([{ a: 1 }], { caption: "T" }));`,
  );
  expect(published.flatMap(({ content }) => content.text ?? (content.data ? [Object.keys(content.data)] : []))).toEqual(
    [
      ["application/vnd.vegalite.v5+json", "image/svg+xml", "text/plain"],
      ["text/html", "text/plain"],
      "between\n",
      ["text/html", "text/plain"],
    ],
  );
});

it("imports danfo and the user's own modules in a folder where nothing is installed", async () => {
  expect(
    await printed('import { DataFrame } from "shrimplab/danfo"; new DataFrame([{ a: 128469145 }]).column("a").sum()'),
  ).toBe("128469145\n");
  expect(await printed('import { total } from "./helper"; total')).toBe("3\n");
  expect(existsSync(join(folder, "node_modules"))).toBe(false);
});

it("finds an earlier cell's name in a shorthand property", async () => {
  await kernel.execute("const depth = 5;");
  expect(await printed("console.log(JSON.stringify({ depth }));")).toBe('{"depth":5}\n');
});

it("completes the library's names", async () => {
  const code = 'import * as lab from "shrimplab"; lab.fitLi';
  const { content } = await kernel.request("complete_request", { code, cursor_pos: code.length });
  expect((content as any).matches).toContain("fitLine");
});

it.each(["for (;;);", "await new Promise(() => {});"])("is interrupted in %s and keeps its variables", async (wait) => {
  const marker = join(folder, `started-${wait.length}`);
  await kernel.execute('import { writeFileSync } from "node:fs"; const kept = 42;');
  const running = kernel.execute(`writeFileSync(${JSON.stringify(marker)}, ""); ${wait}`);
  await vi.waitUntil(() => existsSync(marker), 60_000);
  kernel.interrupt();
  expect((await running).reply.content.status).toBe("error");
  expect(await printed("kept")).toBe("42\n");
});
