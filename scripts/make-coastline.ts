// Writes lib/figures/coastline.ts from Natural Earth's 1:50m land, which is in the public domain.
// Usage: tsx scripts/make-coastline.ts PATH/land-50m.json (a file of the world-atlas package, version 2)
import { readFileSync, writeFileSync } from "node:fs";
import { clipPolygon, type Vertex } from "../lib/numerics/clip-polygon.js";

interface Topology {
  arcs: Vertex[][];
  transform: { scale: Vertex; translate: Vertex };
  objects: { land: { geometries: { arcs: number[][][] }[] } };
}

const STEPS_PER_DEGREE = 50;
const { arcs, transform, objects }: Topology = JSON.parse(readFileSync(process.argv[2], "utf8"));

function arcVertices(index: number): Vertex[] {
  const at: Vertex = [0, 0];
  const vertices = arcs[index < 0 ? ~index : index].map((step) => {
    for (const axis of [0, 1]) at[axis] += step[axis];
    return at.map((value, axis) => value * transform.scale[axis] + transform.translate[axis]) as Vertex;
  });
  return index < 0 ? vertices.reverse() : vertices;
}

const outlines = objects.land.geometries[0].arcs.flatMap(([outer]) => {
  const ring = outer.flatMap(arcVertices);
  // Land that crosses 180° would otherwise jump across the whole map.
  const crosses = ring.some(([x]) => x > 170) && ring.some(([x]) => x < -170);
  const unwrapped = ring.map(([x, y]): Vertex => [crosses && x < -150 ? x + 360 : x, y]);
  const grid = clipPolygon(unwrapped, [-48, 33], [73, 87]).map((at) => at.map((v) => Math.round(v * STEPS_PER_DEGREE)));
  const steps = grid
    .map(([x, y], i) => (i === 0 ? [x, y] : [x - grid[i - 1][0], y - grid[i - 1][1]]))
    .filter(([dx, dy]) => dx !== 0 || dy !== 0);
  return steps.length < 4 ? [] : steps.flat().join(" ");
});

writeFileSync(
  new URL("../lib/figures/coastline.ts", import.meta.url),
  `// Made by scripts/make-coastline.ts from Natural Earth's 1:50m land (public domain).

export const STEPS_PER_DEGREE = ${STEPS_PER_DEGREE};

/** Land in the ICES area. Each outline is a first longitude and latitude, then the steps to each next vertex. */
export const COASTLINE: readonly string[] = [
${outlines.map((outline) => `  "${outline}",\n`).join("")}];
`,
);
