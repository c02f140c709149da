import { group } from "d3-array";
import type { Shown } from "../document/blocks.js";
import { type ClaimView, type VerdictCount, verdictCounts, viewClaim } from "../document/claim-views.js";
import type { Claim } from "../document/claims.js";
import type { Placed } from "../document/page.js";
import { formatPercent } from "../numerics/format.js";

/** A notebook's results with the paper's own parameters, against which an edit is measured. */
export interface Baseline {
  findings: string[];
  claims: Claim[];
}

export interface Disagreement extends ClaimView {
  /** How many more claims of its table have the same cause. */
  more: number;
  id?: string;
  label?: string;
}

export interface Move {
  where: string;
  unit?: string;
  before: string;
  after: string;
  change: string;
}

export function claimsIn(blocks: readonly Shown[]): Claim[] {
  return blocks.flatMap((block) => (block.kind === "claims" ? block.claims : []));
}

export function baselineOf(blocks: readonly Shown[]): Baseline {
  return {
    findings: blocks.flatMap((block) => (block.kind === "finding" ? [block.markdown] : [])),
    claims: claimsIn(blocks),
  };
}

/** The verdict counts, and each erratum and unexplained difference with the table that shows it. */
export function summariseVerdicts(blocks: readonly Placed[]): {
  total: number;
  counts: VerdictCount[];
  disagreements: Disagreement[];
} {
  const disagreements = blocks.flatMap((block) => {
    const wrong = claimsIn([block]).filter(({ verdict }) => verdict === "erratum" || verdict === "differs");
    const byCause = group(wrong, (claim) => `${claim.verdict} ${claim.reason ?? claim.statement?.says}`);
    return [...byCause.values()].map((members) => ({
      ...viewClaim(members[0]),
      more: members.length - 1,
      id: block.id,
      label: block.label,
    }));
  });
  const claims = claimsIn(blocks);
  return { total: claims.length, counts: verdictCounts(claims), disagreements };
}

/** The claims whose computed value an edit has changed, the largest relative change first. */
export function movesFrom(baseline: Baseline, claims: readonly Claim[]): Move[] {
  const before = new Map(baseline.claims.map((claim) => [claim.where, claim]));
  return claims
    .flatMap((claim) => {
      const old = before.get(claim.where);
      if (!old || old.computed === claim.computed) return [];
      const { computed: from } = old;
      const relative =
        claim.statement || !from || claim.computed === null ? undefined : (claim.computed - from) / Math.abs(from);
      // Browsers and Node may differ in the last digits.
      return relative !== undefined && Math.abs(relative) < 1e-9 ? [] : [{ old, claim, relative }];
    })
    .sort((a, b) => Math.abs(b.relative ?? 1) - Math.abs(a.relative ?? 1))
    .map(({ old, claim, relative }) => {
      const show = (one: Claim): string =>
        one.statement ? (one.computed ? "holds" : "fails") : viewClaim(one).computed;
      const change = relative === undefined ? "–" : `${relative > 0 ? "+" : ""}${formatPercent(relative, 1)}`;
      return { where: claim.where, unit: claim.unit, before: show(old), after: show(claim), change };
    });
}
