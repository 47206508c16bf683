// Follows the job as it is edited: the errors of its fields, its sheet, and the disks that overlap.
import { batch, computed, effect, signal } from "@preact/signals";
import { check, type Instance, type Report } from "repack-disks";
import { hasSheet, type Job, type Question } from "../job/job";
import { job } from "../job/store";
import { interpret } from "./request";

export const errors = signal<Record<string, string>>({});
export const faults = signal<Report["faults"]>([]);

/** For each question, the latest sheet that could be drawn. It stays while a field is half typed. */
const sheets = signal<Partial<Record<Question, Instance>>>({});

/** The sheet to draw. Its disks come straight from the job, so that a dragged one never lags. */
export const sheet = computed((): Instance | undefined => {
  const known = hasSheet(job.value) ? sheets.value[job.value.question] : undefined;
  return known && { ...known, disks: job.value.disks, keep_out: job.value.keepOuts };
});

async function inspect(seen: Job): Promise<void> {
  const read = await interpret(seen);
  if (seen.question !== job.value.question) return;
  batch(() => {
    errors.value = read.errors;
    if (read.sheet) sheets.value = { ...sheets.value, [seen.question]: read.sheet };
  });
  // A sheet that the library refuses has no faults to show. The run will name the cause.
  const report = read.sheet && seen.disks.length > 0 ? await check(read.sheet).catch(() => undefined) : undefined;
  if (seen.disks.length === job.value.disks.length) faults.value = report?.faults ?? [];
}

/** Inspects one version at a time, and skips those that a drag has overtaken. */
export function keepInspecting(): void {
  let isBusy = false;
  const catchUp = async (): Promise<void> => {
    isBusy = true;
    try {
      for (let seen; seen !== job.value;) await inspect((seen = job.value));
    } finally {
      isBusy = false;
    }
  };
  let disks = 0;
  effect(() => {
    // Faults name their disks by index, so they go at once when the indices change.
    if (job.value.disks.length !== disks) faults.value = [];
    disks = job.value.disks.length;
    if (!isBusy) queueMicrotask(() => void (isBusy || catchUp()));
  });
}
