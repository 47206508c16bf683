import type { Plan, Result } from "repack-disks";

/** What a run has found for a job. It has either a result or a plan. */
export interface Answer {
  result?: Result;
  plan?: Plan;
  /** The most that may move, or undefined if any number may. */
  moves?: number | undefined;
  /** The number to add, unless there is an order, or as many as fit are wanted. */
  add?: number | undefined;
  minimizesMoves?: boolean | undefined;
  /** The trade-off of the whole job, which stays while the user looks at one of its points. */
  tradeoff?: Result["result"]["tradeoff"] | undefined;
  /** How many fit in straight rows, for comparison. */
  inRows?: number | undefined;
  command: string;
  warnings: string[];
}

/** A layout of a plan, and the numbers of the sheets that are cut to it. */
export interface Pattern {
  sheet: Plan["sheets"][number];
  numbers: number[];
}

export function patternsOf(plan: Plan): Pattern[] {
  const patterns = new Map<string, Pattern>();
  plan.sheets.forEach((sheet, i) => {
    const key = JSON.stringify([sheet.source, sheet.cost, sheet.disks]);
    const pattern = patterns.get(key) ?? { sheet, numbers: [] };
    pattern.numbers.push(i + 1);
    patterns.set(key, pattern);
  });
  return [...patterns.values()];
}
