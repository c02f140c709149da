declare module "jstat" {
  const jStat: {
    ibeta(x: number, a: number, b: number): number;
    lowRegGamma(a: number, x: number): number;
    normal: { cdf(x: number, mean: number, sd: number): number; inv(p: number, mean: number, sd: number): number };
    studentt: { pdf(t: number, df: number): number; inv(p: number, df: number): number };
  };
  export default jStat;
}
