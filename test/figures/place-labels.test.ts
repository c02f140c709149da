import fc from "fast-check";
import { expect, test } from "vitest";
import { placeLabels } from "../../lib/figures/place-labels.js";

// A year in 11 px Helvetica.
const [WIDTH, HEIGHT] = [24.5, 11];

test("labels of clustered points cover no other label, no point and no axis", () => {
  const point = fc.record({ x: fc.integer({ min: 0, max: 90 }), y: fc.integer({ min: 0, max: 60 }) });
  const property = fc.property(fc.array(point, { maxLength: 12 }), (points) => {
    const offsets = placeLabels(
      points.map((at) => ({ ...at, label: "1975" })),
      60,
    );
    const labels = points.flatMap(({ x, y }, i) =>
      offsets[i] ? [{ x: x + offsets[i].dx, y: y + offsets[i].dy }] : [],
    );
    const isClear = (a, b, across, down) => Math.abs(a.x - b.x) >= across || Math.abs(a.y - b.y) >= down;
    for (const label of labels) {
      expect(label.x >= WIDTH / 2 && label.y <= 60 - HEIGHT / 2).toBe(true);
      expect(labels.every((other) => other === label || isClear(label, other, WIDTH, HEIGHT))).toBe(true);
      expect(points.every((at) => isClear(label, at, WIDTH / 2 + 3, HEIGHT / 2 + 3))).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("two points in one place both keep their labels, and a point without one gets none", () => {
  const at = { x: 100, y: 100 };
  const [first, second, third] = placeLabels([{ ...at, label: "1969" }, { ...at, label: "1970" }, at], 200);
  expect(first.dy).toBeLessThan(0);
  expect(second.dy).toBeGreaterThan(0);
  expect(third).toBeUndefined();
});
