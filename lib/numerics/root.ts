/** The x at which f changes sign between two points, to full precision; undefined when it does not. */
export function findRoot(f: (x: number) => number, from: number, to: number): number | undefined {
  const sign = Math.sign(f(from));
  if (sign === 0) return from;
  if (!(sign * f(to) <= 0)) return undefined;
  let [near, far] = [from, to];
  for (let halving = 0; halving < 200; halving++) {
    const middle = (near + far) / 2;
    if (middle === near || middle === far) break;
    if (Math.sign(f(middle)) === sign) near = middle;
    else far = middle;
  }
  return far;
}
