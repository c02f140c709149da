import { VERDICTS } from "../../lib/document/claims.js";
import { formatNumber } from "../../lib/numerics/format.js";

const cell = (text) => String(text).replaceAll("|", "\\|");
const table = (rows) =>
  [rows[0], rows[0].map(() => "---"), ...rows.slice(1)].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");

function describe({ where, published, computed, unit, statement, decimals }) {
  if (statement) return `${where}: “${statement.says}” ${statement.evidence}`;
  const show = (value) => (value === null ? "no value" : formatNumber(value, decimals));
  return `${where}: printed ${show(published)}, computed ${show(computed)}${unit ? ` (${unit})` : ""}.`;
}

/** One entry for each cause, with the claims that it affects. */
function section(title, claims) {
  const byCause = new Map();
  for (const claim of claims) {
    const cause = claim.reason ?? "";
    byCause.set(cause, [...(byCause.get(cause) ?? []), claim]);
  }
  const entries = [...byCause].flatMap(([cause, members]) => {
    if (!cause) return members.map((claim) => `- ${describe(claim)}`);
    const more = members.length > 3 ? [`  - And ${members.length - 3} more.`] : [];
    return [`- ${cause}`, ...members.slice(0, 3).map((claim) => `  - ${describe(claim)}`), ...more];
  });
  return entries.length > 0 ? [`### ${title}`, entries.join("\n")] : [];
}

/** docs/errata.md, from each paper's claims. */
export function errataPage(claimsByPaper: Record<string, any[]>) {
  const papers = Object.entries(claimsByPaper);
  const withVerdict = (claims, verdict) => claims.filter((claim) => claim.verdict === verdict);
  const parts = [
    "# Errata",
    "Where each paper contradicts itself, and where it disagrees with our calculation for no reason that we can show. The reports give the evidence and what it changes. This page is generated from the notebooks' claims by `npm test -- --update`.",
    table([
      ["Paper", ...VERDICTS],
      ...papers.map(([paper, claims]) => [paper, ...VERDICTS.map((verdict) => withVerdict(claims, verdict).length)]),
    ]),
    ...papers.flatMap(([paper, claims]) => [
      `## ${paper}`,
      ...section("Errata", withVerdict(claims, "erratum")),
      ...section("Unexplained differences", withVerdict(claims, "differs")),
    ]),
  ];
  return `${parts.join("\n\n")}\n`;
}
