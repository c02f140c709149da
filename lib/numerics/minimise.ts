export type Objective = (point: number[]) => number;

export interface Minimum {
  point: number[];
  value: number;
  converged: boolean;
}

export interface MinimiseOptions {
  /** Edge of the first simplex, in the parameters' own scale. Default 0.1. */
  step?: number;
  /** Stop when the simplex's values differ by less than this, relatively. Default 1e-12. */
  tolerance?: number;
  maxIterations?: number;
}

/** Nelder and Mead's (1965) simplex search. A point where the objective is not finite counts as infeasible. */
export function minimise(objective: Objective, start: readonly number[], options: MinimiseOptions = {}): Minimum {
  const { step = 0.1, tolerance = 1e-12, maxIterations = 500 * start.length } = options;
  const n = start.length;
  const vertex = (point: number[]): { point: number[]; value: number } => {
    const value = objective(point);
    return { point, value: Number.isFinite(value) ? value : Infinity };
  };
  const corners = start.map((_, axis) => start.map((value, i) => (i === axis ? value + step : value)));
  let simplex = [[...start], ...corners].map(vertex);
  for (let iteration = 0; ; iteration++) {
    simplex.sort((p, q) => p.value - q.value);
    const [best, worst] = [simplex[0], simplex[n]];
    // Two vertices can straddle a minimum at equal height, so the simplex must also have shrunk.
    const converged =
      worst.value - best.value <= tolerance * (1 + Math.abs(best.value)) &&
      worst.point.every((value, i) => Math.abs(value - best.point[i]) < step / 100);
    if (converged || best.value === Infinity || iteration >= maxIterations) return { ...best, converged };
    const centre = start.map(() => 0);
    for (let v = 0; v < n; v++) for (let i = 0; i < n; i++) centre[i] += simplex[v].point[i] / n;
    const along = (factor: number): number[] => centre.map((value, i) => value + factor * (value - worst.point[i]));
    const reflected = vertex(along(1));
    if (reflected.value < best.value) {
      const expanded = vertex(along(2));
      simplex[n] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[n - 1].value) {
      simplex[n] = reflected;
    } else {
      const contracted = vertex(along(reflected.value < worst.value ? 0.5 : -0.5));
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[n] = contracted;
      else simplex = simplex.map(({ point }) => vertex(point.map((value, i) => (value + best.point[i]) / 2)));
    }
  }
}
