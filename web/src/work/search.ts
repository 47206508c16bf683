// Starts and stops the run that answers the job, and puts each better answer into the store.
import { batch, computed, effect, signal } from "@preact/signals";
import { fit, plan, type Plan, type Progress, RepackError, type Result, solve } from "repack-disks";
import type { Answer } from "../job/answer";
import { examples } from "../job/examples";
import type { Job } from "../job/job";
import { answer, complain, edit, job, notice, setAnswer, showAnswer } from "../job/store";
import { commandOf } from "./command";
import { errors } from "./inspection";
import { doubt } from "./opening";
import { interpret, type Request } from "./request";

type TradeoffPoint = Result["result"]["tradeoff"][number];

const ROWS_SECONDS = 0.5;

/** It is set for as long as a run lasts. */
export const progress = signal<Pick<Progress, "seconds" | "fraction"> | undefined>(undefined);

export const isSearching = computed(() => progress.value !== undefined);

let running: { job: Job; stopper: AbortController } | undefined;

/** Ends the run. Its best answer so far stays. */
export function stop(): void {
  running?.stopper.abort();
}

/** Narrows the request to one point of the trade-off. With the count known, the run ends as soon as that is found. */
function atPoint(request: Request, { moves, added }: TradeoffPoint): Request {
  if (request.run !== "solve") return request;
  const add = request.options.parts ? undefined : added;
  return { ...request, options: { ...request.options, moves, add, minimizeMoves: undefined } };
}

function run(request: Request, watching: object): Promise<Result | Plan> {
  if (request.run === "plan") return plan(request.inventory, { ...request.options, ...watching });
  if (request.run === "fit") return fit(request.instance, { ...request.options, ...watching });
  return solve(request.instance, { ...request.options, ...watching });
}

/** Other calculators know only rows, so the answer says what it gains on those. */
async function countInRows(request: Request, signal: AbortSignal): Promise<number | undefined> {
  if (request.run !== "solve" || request.instance.disks?.length) return undefined;
  const { add, parts, rows } = request.options;
  if (add !== undefined || parts || rows) return undefined;
  return (await solve(request.instance, { rows: "any", timeLimit: ROWS_SECONDS, workers: 1, signal })).result.added;
}

function explain(error: unknown): void {
  const roughness =
    error instanceof RepackError && error.choices[0]?.settings.find(([option]) => option === "given_tolerance")?.[1];
  if (!roughness) return complain("There is no answer", error);
  const accept = (): void => {
    edit({ givenTolerance: roughness });
    void search();
  };
  notice.value = {
    kind: "error",
    lines: [
      "Some of the given disks overlap or leave the sheet. Move those that are marked, or say that they were measured roughly.",
    ],
    actions: [{ label: `Allow for positions that are off by ${roughness} ${job.value.units}`, run: accept }],
  };
}

function basisOf(request: Request, earlier: Answer | undefined): Answer {
  const { moves, add, minimizeMoves } = request.run === "fit" ? {} : { minimizeMoves: false, ...request.options };
  return {
    moves: moves === "all" ? undefined : (moves ?? 0),
    add,
    minimizesMoves: minimizeMoves,
    tradeoff: earlier?.tradeoff ?? earlier?.result?.result.tradeoff,
    command: commandOf(request),
    warnings: [],
  };
}

async function answerWith(
  request: Request,
  basis: Answer,
  signal: AbortSignal,
  isCurrent: () => boolean,
): Promise<void> {
  const show = (found: Result | Plan): void => {
    if (isCurrent()) setAnswer({ ...basis, ...("plan" in found ? { plan: found } : { result: found }) });
  };
  batch(() => {
    doubt.value = undefined;
    showAnswer();
    if (notice.value?.kind === "error") notice.value = undefined;
    progress.value = { seconds: 0, fraction: 0 };
  });
  // A failure of the comparison is one of the run too, and is reported there.
  const compared = countInRows(request, signal).then(
    (count) => (basis.inRows = count),
    () => undefined,
  );
  try {
    const found = await run(request, {
      signal,
      onBest: show,
      onProgress: (latest: Progress) => (progress.value = latest),
      onWarning: (warning: string) => basis.warnings.push(warning),
    });
    await compared;
    show(found);
  } catch (error) {
    if (isCurrent() && !signal.aborted) explain(error);
  }
}

/** Answers the job, or one point of its trade-off. Returns false if a field is bad. */
export async function search(point?: TradeoffPoint): Promise<boolean> {
  stop();
  const own = (running = { job: job.value, stopper: new AbortController() });
  const isCurrent = (): boolean => running === own && job.value === own.job;
  const read = await interpret(own.job);
  if (isCurrent()) errors.value = read.errors;
  if (isCurrent() && read.request) {
    const request = point ? atPoint(read.request, point) : read.request;
    await answerWith(request, basisOf(request, point && answer.value), own.stopper.signal, isCurrent);
  }
  if (running === own) {
    running = undefined;
    progress.value = undefined;
  }
  return read.request !== undefined;
}

/** A run ends when its job changes, and an untouched example answers itself. */
export function keepAnswering(): void {
  effect(() => {
    const present = job.value;
    if (running && running.job !== present) stop();
    if (present === examples[present.question] && !answer.peek()) queueMicrotask(() => void search());
  });
}
