// ELEFAN's score written straight from its definition: an oracle for the tests, and the baseline of the benchmark.

export function plainEsp({ midpoints, width, times, scores }, growth, rules: any = {}) {
  const { Linf, K, t0 = 0, C = 0, ts = 0 } = growth;
  const { maxAge = Math.ceil(-Math.log(0.05) / K), flagPeaks = true } = rules;
  const season = (time) => ((C * K) / (2 * Math.PI)) * Math.sin(2 * Math.PI * (time - ts));
  let total = 0;
  times.forEach((time, sample) => {
    const row = scores[sample];
    const hits = row.map(() => 0);
    for (let year = Math.floor(time - maxAge - t0); year + t0 < time; year++) {
      const birth = year + t0;
      if (time - birth > maxAge) continue;
      const length = Linf * (1 - Math.exp(-(K * (time - birth) + season(time) - season(birth))));
      const hit = midpoints.findIndex((midpoint) => midpoint - width / 2 <= length && length < midpoint + width / 2);
      if (hit >= 0) hits[hit]++;
    }
    for (let i = 0; i < row.length; i++) {
      if (!flagPeaks) total += hits[i] > 0 ? row[i] : 0;
      else if (row[i] <= 0) total += hits[i] * row[i];
      else {
        const peak = [i];
        while (row[i + 1] > 0) peak.push(++i);
        const crossings = peak.flatMap((index) => Array(hits[index]).fill(index));
        if (crossings.length === 1) total += row[crossings[0]];
        if (crossings.length > 1) total += Math.max(...peak.map((index) => row[index]));
      }
    }
  });
  return total;
}
