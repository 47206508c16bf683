// The state of the page: for each question its job and answer, with their history, and what is being looked at.
import { batch, computed, signal } from "@preact/signals";
import { type Answer, patternsOf } from "./answer";
import { examples } from "./examples";
import { type Job, type Question, QUESTIONS } from "./job";

export interface Version {
  job: Job;
  answer?: Answer | undefined;
}

interface History {
  past: Version[];
  present: Version;
  future: Version[];
}

export interface Selection {
  type: "disk" | "keepOut";
  index: number;
}

export type Tool = "select" | "disk" | "box" | "circle";

export interface Notice {
  kind: "error" | "info";
  lines: string[];
  /** How a file was read, which is shown on request. */
  notes?: string[];
  actions?: { label: string; run: () => void }[];
}

const MOST_UNDOS = 100;

export const question = signal<Question>("count");
export const histories = signal(
  Object.fromEntries(
    QUESTIONS.map((name) => [name, { past: [], present: { job: examples[name] }, future: [] }]),
  ) as unknown as Record<Question, History>,
);
export const history = computed(() => histories.value[question.value]);
export const job = computed(() => history.value.present.job);
export const answer = computed(() => history.value.present.answer);

export const tool = signal<Tool>("select");
export const selection = signal<Selection | undefined>(undefined);
export const notice = signal<Notice | undefined>(undefined);
/** The sheet as it was given is shown, though there may be an answer. */
export const editing = signal(false);
/** How many steps of the answer are done, while they are played. */
export const step = signal<number | undefined>(undefined);
export const patternIndex = signal(0);

export const patterns = computed(() => (answer.value?.plan ? patternsOf(answer.value.plan) : []));
/** The layout of the answer, or the chosen one of a plan. */
export const layout = computed(
  () => answer.value?.result ?? (patterns.value[patternIndex.value] ?? patterns.value[0])?.sheet,
);

let lastGesture: string | undefined;

function replace(next: History): void {
  histories.value = { ...histories.value, [question.value]: next };
}

/**
 * Changes the job, which drops its answer until the change is undone. Changes in a row with the same `gesture`,
 * such as the keystrokes in one field, are undone together.
 */
export function edit(change: Partial<Job>, gesture?: string): void {
  const { past, present } = history.value;
  const continues = gesture !== undefined && gesture === lastGesture;
  lastGesture = gesture;
  const keepsAnswer = Object.keys(change).join() === "seconds";
  batch(() => {
    step.value = undefined;
    replace({
      past: continues ? past : [...past, present].slice(-MOST_UNDOS),
      present: { job: { ...present.job, ...change }, answer: keepsAnswer ? present.answer : undefined },
      future: [],
    });
  });
}

export function endGesture(): void {
  lastGesture = undefined;
}

export function setAnswer(next: Answer | undefined): void {
  replace({ ...history.value, present: { job: job.value, answer: next } });
}

function resetView(): void {
  endGesture();
  selection.value = undefined;
  step.value = undefined;
  patternIndex.value = 0;
}

export function undo(): void {
  const { past, present, future } = history.value;
  const last = past.at(-1);
  if (!last) return;
  batch(() => {
    resetView();
    replace({ past: past.slice(0, -1), present: last, future: [present, ...future] });
  });
}

export function redo(): void {
  const { past, present, future } = history.value;
  const [next, ...later] = future;
  if (!next) return;
  batch(() => {
    resetView();
    replace({ past: [...past, present], present: next, future: later });
  });
}

export function showAnswer(): void {
  batch(() => {
    resetView();
    editing.value = false;
    tool.value = "select";
  });
}

export function switchTo(name: Question): void {
  batch(() => {
    showAnswer();
    notice.value = undefined;
    question.value = name;
  });
}

/** Puts a whole job in the place of that of its question, which undo brings back. */
export function openJob(next: Job): void {
  batch(() => {
    switchTo(next.question);
    edit({ drawing: undefined, ...next });
  });
}

/** Shows why something failed. `place` says what was being done. */
export function complain(place: string, error: unknown): void {
  notice.value = { kind: "error", lines: [`${place}: ${error instanceof Error ? error.message : String(error)}`] };
}
