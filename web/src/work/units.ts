// Changing the job's unit. That only renames it, as someone about to type their own sizes expects, and offers to convert.
import { effect } from "@preact/signals";
import { convertUnits, type Instance } from "repack-disks";
import { drawingOf, type Job } from "../job/job";
import { tidy } from "../job/edits";
import { complain, edit, job, type Notice, notice } from "../job/store";
import { lengthOf } from "./values";

async function converted(old: Job, from: string): Promise<Partial<Job>> {
  const factor = await lengthOf(`1 ${from}`, old.units, "any");
  // A length that names its own unit, or is no length, stays as it was typed.
  const length = (text: string): Promise<string> =>
    lengthOf(text, "", "any").then(
      (value) => String(tidy(value * factor)),
      () => text,
    );
  const shapes: Instance = {
    format: 2,
    width: 1,
    height: 1,
    ...old.drawing,
    diameter: 1,
    units: from,
    keep_out: old.keepOuts,
  };
  const { width, height } = shapes;
  const sheet = await convertUnits({ ...shapes, diameter: Math.min(width, height) / 10 }, old.units);
  const change: Partial<Job> = {
    drawing: old.drawing && drawingOf(sheet),
    keepOuts: (sheet.keep_out ?? []) as Job["keepOuts"],
    disks: old.disks.map((disk) => ({
      ...disk,
      x: disk.x * factor,
      y: disk.y * factor,
      diameter: disk.diameter && tidy(disk.diameter * factor),
    })),
    sizes: await Promise.all(old.sizes.map(async (size) => ({ ...size, diameter: await length(size.diameter) }))),
    stock: await Promise.all(
      old.stock.map(async (row) => ({ ...row, width: await length(row.width), height: await length(row.height) })),
    ),
  };
  for (const key of ["width", "height", "across", "gap", "margin", "givenDiameter", "givenTolerance"] as const)
    change[key] = await length(old[key]);
  return change;
}

/** The job that the open offer to convert is for, and the unit that its numbers were typed in. */
let offer: { job: Job; from: string; notice: Notice } | undefined;

// Once the user types or undoes, the numbers are no longer all in the earlier unit.
effect(() => {
  if (job.value === offer?.job) return;
  if (offer && notice.peek() === offer.notice) notice.value = undefined;
  offer = undefined;
});

export function changeUnits(units: string): void {
  const from = offer?.from ?? job.value.units;
  edit({ units });
  if (!from || !units || from === units) return;
  const convert = (): void =>
    void converted(job.value, from).then(edit, (error: unknown) => complain("Cannot convert", error));
  notice.value = {
    kind: "info",
    lines: [`The numbers are the same, and now mean ${units}.`],
    actions: [{ label: `Convert them from ${from} instead`, run: convert }],
  };
  offer = { job: job.value, from, notice: notice.value };
}
