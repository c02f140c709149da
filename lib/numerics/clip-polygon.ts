export type Vertex = [x: number, y: number];

/** The part of a polygon inside a box, by Sutherland and Hodgman's (1974) method; empty if there is none. */
export function clipPolygon(polygon: readonly Vertex[], lowCorner: Vertex, highCorner: Vertex): Vertex[] {
  let clipped = [...polygon];
  for (const axis of [0, 1]) {
    for (const [edge, side] of [
      [lowCorner[axis], 1],
      [highCorner[axis], -1],
    ]) {
      clipped = clipped.flatMap((to, i, ring): Vertex[] => {
        const from = ring[(i || ring.length) - 1];
        const [wasInside, isInside] = [from, to].map((vertex) => side * (vertex[axis] - edge) >= 0);
        const kept = isInside ? [to] : [];
        if (wasInside === isInside) return kept;
        const along = (edge - from[axis]) / (to[axis] - from[axis]);
        return [[from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])], ...kept];
      });
    }
  }
  return clipped;
}
