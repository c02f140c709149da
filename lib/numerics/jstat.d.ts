declare module "jstat" {
  const jStat: {
    lowRegGamma(a: number, x: number): number;
    normal: { cdf(x: number, mean: number, sd: number): number; inv(p: number, mean: number, sd: number): number };
    studentt: { pdf(t: number, df: number): number; inv(p: number, df: number): number };
  };
  export default jStat;
}
