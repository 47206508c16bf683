// Runs one question in several workers, each with a seed of its own, and keeps the best answer.
//
// Threads that share memory need HTTP headers that a file on the disk lacks, so the workers share nothing. Each
// answer is one worker's, whole: its layout, its bounds and its proof.
import type { Limits } from "../generated/types.js";
import { RepackError } from "./error.js";
import type { Outcome, Progress } from "./json.js";
import type { Notice } from "./messages.js";
import type { Watching } from "./options.js";
import { type Call, spareCores } from "./pool.js";
import { isBetter, type Rank } from "./ranking.js";

const MOST_WORKERS = 8;
const DEFAULT_TIME_LIMIT = 10;
/** Most questions are answered before the other workers start, and so never pay for them. */
const HEAD_START_MS = 200;
/** After these, no other worker can do better. */
const FINAL_STOPS = ["proved", "found", "epsilon"];

export interface Contest<Answer, Settings> {
  /** Runs one worker, and gives the JSON of its answer. */
  start(settings: Settings, call: Call): Promise<string>;
  rank(answer: Answer): Rank;
  /** All that have a `stop`: the answer's own first, then those of its sheets. */
  outcomes(answer: Answer): [Outcome, ...Outcome[]];
}

export function runPortfolio<Answer, Settings extends Limits>(
  contest: Contest<Answer, Settings>,
  options: Settings & Watching<Answer>,
): Promise<Answer> {
  const { workers = MOST_WORKERS, signal, onProgress, onBest, onWarning, ...rest } = options;
  if (!Number.isInteger(workers) || workers < 1) throw new RepackError("workers must be a whole number from 1");
  signal?.throwIfAborted();
  const settings = structuredClone(rest) as unknown as Settings;
  const ending = new AbortController();
  const warned = new Set<string>();
  let best: { answer: Answer; rank: Rank; worker: number } | undefined;
  let began: number | undefined; // When the first worker's clock started.
  let running = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const seconds = (): number => (performance.now() - (began ?? performance.now())) / 1000;

  return new Promise<Answer>((resolve, reject) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      ending.abort();
    };
    const fail = (error: unknown): void => {
      reject(error instanceof Error ? error : new Error(String(error)));
      end();
    };
    const finish = (answer: Answer): void => {
      resolve(answer);
      end();
    };

    function stop(): void {
      if (!best) return fail(signal?.reason);
      const answer = structuredClone(best.answer);
      for (const outcome of contest.outcomes(answer)) Object.assign(outcome, { stop: "cancelled", seconds: seconds() });
      finish(answer);
    }

    /** Parses an answer, which takes the lead if it is better, or is a later one of the worker that leads. */
    function consider(json: string, worker: number, delay: number, isLast: boolean): Answer {
      const answer = JSON.parse(json) as Answer;
      for (const outcome of contest.outcomes(answer)) {
        outcome.seconds += delay;
        outcome.found_after += delay;
      }
      const rank = contest.rank(answer);
      if (!best || best.worker === worker || isBetter(rank, best.rank)) {
        best = { answer, rank, worker };
        if (!isLast) onBest?.(answer);
      }
      return answer;
    }

    function report(progress: Progress, worker: number, delay: number): void {
      if (began === undefined) {
        began = performance.now() - 1000 * progress.seconds;
        if (settings.workLimit === undefined) timer = setTimeout(startHelpers, HEAD_START_MS);
      }
      if (worker !== (best?.worker ?? 0)) return;
      const spent = progress.seconds + delay;
      const fraction = worker === 0 ? progress.fraction : spent / (settings.timeLimit ?? DEFAULT_TIME_LIMIT);
      onProgress?.({ ...progress, seconds: spent, fraction: Math.min(fraction, 1) });
    }

    function hear(notice: Notice, worker: number, delay: number): void {
      if ("best" in notice) consider(notice.best, worker, delay, false);
      else if ("progress" in notice) report(notice.progress, worker, delay);
      else if (!warned.has(notice.warning)) onWarning?.(notice.warning);
      if ("warning" in notice) warned.add(notice.warning);
    }

    async function run(own: Settings, worker: number): Promise<void> {
      const delay = seconds();
      const onNotice = (notice: Notice): void => {
        try {
          hear(notice, worker, delay);
        } catch (error) {
          fail(error);
        }
      };
      running++;
      try {
        const answer = consider(await contest.start(own, { signal: ending.signal, onNotice }), worker, delay, true);
        if (FINAL_STOPS.includes(contest.outcomes(answer)[0].stop)) finish(answer);
      } catch (error) {
        // A helper may run out of memory, or find no layout in its shorter time, and the others still answer.
        const isMinor =
          worker > 0 && best?.worker !== worker && error instanceof RepackError && error.code !== "internal";
        if (!isMinor) fail(error);
      }
      if (--running === 0 && best) finish(best.answer);
    }

    function startHelpers(): void {
      const timeLimit = (settings.timeLimit ?? DEFAULT_TIME_LIMIT) - seconds();
      const helpers = timeLimit > HEAD_START_MS / 1000 ? Math.min(workers - 1, spareCores()) : 0;
      for (let worker = 1; worker <= helpers; worker++) {
        // The seeds of neighbouring runs must not meet, so they differ in the high half.
        const seed = BigInt.asUintN(64, BigInt(settings.seed ?? 1) + (BigInt(worker) << 32n));
        void run({ ...settings, seed, timeLimit }, worker);
      }
    }

    signal?.addEventListener("abort", stop);
    void run(settings, 0);
  });
}
