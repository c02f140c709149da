import { expect, test } from "vitest";
import { rectangleMap } from "../../lib/figures/rectangle-map.js";

/** Even-odd test against the outlines that the chart draws. */
function isLand(chart, x, y) {
  const vertices = chart.layer[0].data.values;
  const crossings = vertices.filter((from, i) => {
    const to = vertices[i + 1]?.island === from.island ? vertices[i + 1] : vertices[i - from.order];
    return from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x);
  });
  return crossings.length % 2 === 1;
}

test("the map puts land and sea where they are, and stays small", () => {
  const map = (...codes) =>
    rectangleMap(
      codes.map((rectangle) => ({ rectangle, value: 1 })),
      { title: "Landings (t)" },
    );
  const northSea = map("37F8", "31F0");
  expect([isLand(northSea, 9.7, 52.41), isLand(northSea, -0.5, 52.01), isLand(northSea, 4, 54.01)]).toEqual([
    true,
    true,
    false,
  ]);
  const whole = map("01A0", "99M8");
  expect([isLand(whole, -18, 64.81), isLand(whole, 0, 67.01), isLand(whole, 50, 60.01)]).toEqual([true, false, true]);
  expect(whole.layer[0].data.values.length).toBeLessThan(3000);
  expect(whole.width).toBeLessThanOrEqual(600);
});
