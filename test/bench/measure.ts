/** Median wall-clock seconds of several runs. */
export async function seconds(work, runs = 3) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** Peak resident memory of this process so far, its threads included. */
export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** Prints rows of equal keys as a Markdown table. */
export function printTable(rows) {
  const columns = Object.keys(rows[0]);
  for (const cells of [
    columns,
    columns.map(() => "---"),
    ...rows.map((row) => columns.map((name) => row[name] ?? "")),
  ]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
}
