// Says an answer in plain words. "Proven" is said only of the engine's `optimal` and `infeasible`.
import type { Outcome, Plan, Result } from "repack-disks";
import type { Answer } from "../job/answer";
import type { Job } from "../job/job";

export interface Verdict {
  headline: string;
  badge: string;
  tone: "proven" | "found" | "failed";
  detail: string;
}

const DIGITS = 6;

export const numberText = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 9 });
export const counted = (count: number, noun: string): string => `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;
export const percentText = (fraction: number): string => `${(100 * fraction).toFixed(1)}%`;

export function lengthText(length: number, units = ""): string {
  return `${Number(length.toPrecision(DIGITS))} ${units}`.trim();
}

/** A sheet that is cut to the figure shown must still hold the disks, so this rounds up, but not for binary noise. */
export function roundedUp(length: number): number {
  const unit = 10 ** (Math.floor(Math.log10(length)) + 1 - DIGITS);
  return Math.ceil((length * (1 - 1e-12)) / unit) * unit;
}

function shortfall(outcome: Outcome & { proof?: string[] }, { add }: Answer, within: string): Verdict {
  const wanted = outcome.parts?.reduce((sum, part) => sum + (part.wanted ?? 0), 0) ?? add ?? 0;
  const placed =
    outcome.parts?.reduce((sum, part) => sum + (part.wanted === undefined ? 0 : part.added), 0) ?? outcome.added;
  const misfits = outcome.proof?.filter((line) => line.startsWith("No sheet")) ?? [];
  const best = [...misfits, `The best found has ${numberText(placed)}.`].join(" ");
  return outcome.status === "infeasible"
    ? {
        headline: `Not all ${numberText(wanted)} fit`,
        badge: "Proven",
        tone: "failed",
        detail: `It is impossible${within}. ${best}`,
      }
    : {
        headline: `${numberText(placed)} of ${numberText(wanted)} placed`,
        badge: "Undecided",
        tone: "failed",
        detail: `No way to fit all was found${within}, nor a proof that there is none.`,
      };
}

function solveVerdict({ result, disks }: Result, answer: Answer): Verdict {
  const { status, added, moved, parts } = result;
  const given = disks.length - added;
  const within =
    given === 0 || answer.moves === undefined
      ? ""
      : answer.moves === 0
        ? " without a move"
        : ` with ${counted(answer.moves, "move")}`;
  if (status === "infeasible" || status === "unknown") return shortfall(result, answer, within);
  const amount =
    given === 0
      ? `${numberText(added)} ${added === 1 ? "fits" : "fit"}`
      : `${numberText(added)} more ${added === 1 ? "fits" : "fit"}`;
  const headline = moved > 0 ? `${amount}, moving ${numberText(moved)}` : amount;
  const fillers = parts ? parts.filter((part) => part.wanted === undefined).length : answer.add === undefined ? 1 : 0;
  if (fillers === 0 && (moved === 0 || !answer.minimizesMoves))
    return {
      headline,
      badge: "Checked",
      tone: "proven",
      detail: "All of these are placed, and none overlaps.",
    };
  const [proven, open] =
    fillers === 0
      ? ["Fewer moves cannot do it.", `Fewer moves might do it, but not fewer than ${result.moved_lower_bound}.`]
      : fillers > 1
        ? [`No layout covers more${within}.`, `Another layout might cover more${within}.`]
        : [
            `No layout holds more${within}.`,
            `Up to ${numberText(result.added_upper_bound - added)} more might fit${within}.`,
          ];
  const gain = added - (answer.inRows ?? added);
  const rows = gain > 0 ? ` That is ${numberText(gain)} more than the best found in straight rows.` : "";
  return status === "optimal"
    ? { headline, badge: "Proven best", tone: "proven", detail: proven + rows }
    : { headline, badge: "Best found", tone: "found", detail: `${rows} ${open}`.trim() };
}

function fitVerdict({ width, height, round, units, result }: Result, job: Job): Verdict {
  const side = roundedUp(width);
  const size = round
    ? `Ø ${lengthText(side, units)}`
    : `${lengthText(side)} × ${lengthText(job.container === "strip" ? height : side, units)}`;
  return {
    headline: `${size} holds ${result.added === 1 ? "it" : `all ${numberText(result.added)}`}`,
    badge: "Best found",
    tone: "found",
    detail: "No smaller one was found. That is not a proof that there is none.",
  };
}

function planVerdict({ plan, sheets }: Plan, answer: Answer, job: Job): Verdict {
  if (plan.status === "infeasible" || plan.status === "unknown") return shortfall(plan, answer, " on these sheets");
  const bought = sheets.filter((sheet) => sheet.cost !== undefined).length;
  const hasPrices = job.stock.some((row) => row.cost.trim());
  const headline =
    bought === 0
      ? "Nothing to buy"
      : `Buy ${counted(bought, "sheet")}${hasPrices ? ` for ${numberText(plan.cost)}` : ""}`;
  const [less, saving] = hasPrices
    ? ["costs less", numberText(plan.cost - plan.cost_lower_bound)]
    : ["takes less area", percentText(1 - plan.cost_lower_bound / plan.cost)];
  if (plan.status === "optimal") return { headline, badge: "Proven best", tone: "proven", detail: `No plan ${less}.` };
  const detail =
    plan.cost_lower_bound >= plan.cost
      ? `No plan ${less}, but one might move fewer or fill more.`
      : `Another plan might save up to ${saving}.`;
  return { headline, badge: "Best found", tone: "found", detail };
}

export function verdictOf(answer: Answer, job: Job): Verdict | undefined {
  if (answer.plan) return planVerdict(answer.plan, answer, job);
  if (!answer.result) return undefined;
  return job.question === "smallest" ? fitVerdict(answer.result, job) : solveVerdict(answer.result, answer);
}

/** The engine's notes start in lower case, to follow "warning:". */
export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The engine's messages end with advice on "the NAME option", but the page has no such options. */
export function withoutAdvice(message: string): string {
  const [first = "", ...rest] = message.split(/(?=; |\. |\n)/);
  const advice = rest.findIndex((clause) => /\bthe \w+ option\b/.test(clause));
  return advice < 0 ? message : `${[first, ...rest.slice(0, advice)].join("")}.`;
}
