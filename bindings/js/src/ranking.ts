// Says which of two workers has the better answer. A rank is compared item by item, and the greater is better.
import type { Outcome, Plan, Result } from "./json.js";
import type { FitSettings } from "./options.js";

export type Rank = number[];

export function isBetter(rank: Rank, other: Rank): boolean {
  const at = rank.findIndex((value, i) => value !== other[i]);
  return (rank[at] ?? 0) > (other[at] ?? 0);
}

/** What is added of the parts with a count, and of the fillers. Several sizes are compared by area. */
function amounts({ parts, added }: Outcome): [required: number, filling: number] {
  if (!parts) return [added, 0];
  const area = (required: boolean): number =>
    parts.reduce(
      (sum, part) => sum + ((part.wanted !== undefined) === required ? part.added * part.diameter ** 2 : 0),
      0,
    );
  return [area(true), area(false)];
}

/** The claim comes first in a certificate, which may be too large to parse for it. */
function rankOfCertificate(certificate = ""): Rank {
  const [, moves, most] = /"moves": (\d+), "added_at_most": (\d+)/.exec(certificate) ?? [];
  return most === undefined ? [-Infinity, 0] : [-Number(most), Number(moves)];
}

export function rankOfResult({ result, certificate }: Result): Rank {
  const bounds = [-result.added_upper_bound, result.moved_lower_bound];
  return [...amounts(result), -result.moved, ...bounds, ...rankOfCertificate(certificate)];
}

export function rankOfFit(find: FitSettings["find"], result: Result): Rank {
  const measure = { diameter: result.diameter, gap: result.gap ?? 0, width: -result.width, size: -result.width };
  return [result.result.added, measure[find]];
}

export function rankOfPlan({ plan }: Plan): Rank {
  const [required, filling] = amounts(plan);
  return [required, -plan.cost, -plan.moved, filling, plan.cost_lower_bound];
}
