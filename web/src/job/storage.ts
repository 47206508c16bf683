// Keeps each question's job and answer in the browser, so that work survives a reload.
import { effect } from "@preact/signals";
import { write } from "repack-disks";
import * as v from "valibot";
import type { Answer } from "./answer";
import { jobSchema, type Question, QUESTIONS } from "./job";
import { histories, notice, question, type Version } from "./store";

const PREFIX = "repack.";
const PAUSE_MS = 400;

const saved = new Map<Question, Version>();
let hasWarned = false;

async function versionOf(name: Question): Promise<Version | undefined> {
  const stored = JSON.parse(localStorage.getItem(PREFIX + name) ?? "null") as { job: unknown; answer?: Answer } | null;
  if (!stored) return undefined;
  const job = v.parse(jobSchema, stored.job);
  const layout = stored.answer?.result ?? stored.answer?.plan;
  // Writing an answer verifies it, so a damaged one is dropped and never shown.
  const isValid = layout && (await write(layout, "json").then(Boolean, () => false));
  return { job, answer: isValid ? stored.answer : undefined };
}

/** Storage may be forbidden or damaged, and the page then opens on its examples. */
export async function restore(): Promise<void> {
  for (const name of QUESTIONS) {
    const present = await versionOf(name).catch(() => undefined);
    if (present) histories.value = { ...histories.value, [name]: { past: [], present, future: [] } };
    saved.set(name, histories.value[name].present);
  }
  try {
    question.value = v.parse(v.picklist(QUESTIONS), localStorage.getItem(`${PREFIX}question`));
  } catch {
    question.value = "count";
  }
}

function stores(key: string, text: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

// Only what has changed is written, so that a second tab does not overwrite the other questions.
function save(): void {
  stores("question", question.peek());
  for (const name of QUESTIONS) {
    const { present } = histories.peek()[name];
    if (saved.get(name) === present) continue;
    saved.set(name, present);
    if (stores(name, JSON.stringify(present)) || stores(name, JSON.stringify({ job: present.job })) || hasWarned)
      continue;
    hasWarned = true;
    notice.value = {
      kind: "info",
      lines: ["This browser has no room to keep the job, or forbids it. Download the sheet before you close the page."],
    };
  }
}

export function keepSaving(): void {
  addEventListener("pagehide", save);
  effect(() => {
    void [histories.value, question.value];
    const timer = setTimeout(save, PAUSE_MS);
    return () => clearTimeout(timer);
  });
}
