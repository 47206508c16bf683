// Says what the canvas is to show: the sheet as given, the answer, one of its steps, or the choices of a doubt.
import { computed, signal } from "@preact/signals";
import type { Disk, Instance, Place, Point, Result } from "repack-disks";
import { editing, layout, selection, step } from "../job/store";
import { faults, sheet } from "../work/inspection";
import { type Doubt, doubt } from "../work/opening";

export const PART_COLOURS = 6;

export type Style = "given" | "locked" | "moved" | "fault" | "vacated" | `part-${number}`;

export interface Mark {
  x: number;
  y: number;
  radius: number;
  style: Style;
  label?: string | undefined;
  from?: Point | undefined;
  isChosen?: boolean;
}

export interface Scene {
  sheets: Instance[];
  marks: Mark[];
  /** The places of a doubt's choices, by the choice's index. */
  boxes: { place: Place; index: number; isChosen: boolean }[];
  chosenKeepOut?: number | undefined;
  bounds: Place;
}

/** The choice of a doubt that the pointer or the focus is on. */
export const pointedChoice = signal<number | undefined>(undefined);
export const showsAnswer = computed(() => layout.value !== undefined && !editing.value && !doubt.value);

export function placeOf({ origin: [x, y] = [0, 0], width, height }: Instance): Place {
  return [x, y, x + width, y + height];
}

export function boundsOf(places: Place[]): Place {
  if (places.length === 0) return [0, 0, 1, 1];
  return places.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);
}

function markOf(disk: Disk, instance: Instance): Mark {
  const style: Style = disk.added
    ? `part-${(disk.part ?? 0) % PART_COLOURS}`
    : disk.from
      ? "moved"
      : disk.locked
        ? "locked"
        : "given";
  return {
    x: disk.x,
    y: disk.y,
    radius: (disk.diameter ?? instance.diameter ?? 0) / 2,
    style,
    label: disk.id ?? disk.name,
    from: disk.from,
  };
}

/** Among given disks, the new ones are numbered as the steps and the job sheet number them. */
function marksOf(instance: Instance): Mark[] {
  const { disks = [] } = instance;
  const given = disks.findIndex((disk) => disk.added);
  return disks.map((disk, i) =>
    markOf(given > 0 && disk.added ? { ...disk, id: `+${i - given + 1}` } : disk, instance),
  );
}

function givenScene(instance: Instance): Scene {
  const marks = marksOf(instance);
  for (const index of faults.value.flatMap((fault) => fault.disks)) {
    if (marks[index]) marks[index].style = "fault";
  }
  const chosen = selection.value;
  const chosenMark = chosen?.type === "disk" ? marks[chosen.index] : undefined;
  if (chosenMark) chosenMark.isChosen = true;
  const chosenKeepOut = chosen?.type === "keepOut" ? chosen.index : undefined;
  return { sheets: [instance], marks, boxes: [], chosenKeepOut, bounds: placeOf(instance) };
}

const vacated = ({ from: [x, y] = [0, 0], radius }: Mark): Mark => ({ x, y, radius, style: "vacated" });

/** The sheet after `done` steps, with the last of them marked. */
function marksAtStep(result: Result, done: number): Mark[] {
  const steps = result.result.steps.slice(0, done);
  const actions = new Map(steps.map(({ disk, action }) => [disk, action]));
  return marksOf(result).flatMap((mark, i): Mark[] => {
    const action = actions.get(i);
    const isChosen = steps.at(-1)?.disk === i;
    if (!action)
      return result.disks[i]?.added ? [] : [mark.from ? { ...vacated(mark), style: "given", label: mark.label } : mark];
    if (action === "park") return isChosen ? [{ ...vacated(mark), isChosen }] : [];
    return isChosen ? [...(mark.from ? [vacated(mark)] : []), { ...mark, isChosen }] : [{ ...mark, from: undefined }];
  });
}

function answerScene(result: Result): Scene {
  const marks = step.value === undefined ? marksOf(result) : marksAtStep(result, step.value);
  return { sheets: [result], marks, boxes: [], bounds: placeOf(result) };
}

/** Choices in different places are drawn together. Those that read the same place differently are drawn one at a time. */
function doubtScene({ choices, previews }: Doubt): Scene {
  const pointed = previews[pointedChoice.value ?? -1];
  const byPlace = new Map<string, Instance>();
  for (const preview of [...[...previews].reverse(), pointed]) {
    if (preview) byPlace.set(placeOf(preview).join(), preview);
  }
  const sheets = [...byPlace.values()].sort((a, b) => b.width * b.height - a.width * a.height);
  const boxes = choices.flatMap(({ place }, index) =>
    place ? [{ place, index, isChosen: index === pointedChoice.value }] : [],
  );
  return {
    sheets,
    marks: sheets.flatMap(marksOf),
    boxes,
    bounds: boundsOf([...sheets.map(placeOf), ...boxes.map((box) => box.place)]),
  };
}

export const scene = computed((): Scene => {
  if (doubt.value) return doubtScene(doubt.value);
  if (showsAnswer.value && layout.value) return answerScene(layout.value);
  return sheet.value ? givenScene(sheet.value) : { sheets: [], marks: [], boxes: [], bounds: boundsOf([]) };
});
