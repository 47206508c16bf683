// Changes to the disks and keep-outs of the job, which the pointer, the keyboard and the forms share.
import { batch } from "@preact/signals";
import type { Disk, KeepOut, Point } from "repack-disks";
import { edit, editing, job, type Selection, selection } from "./store";

/** Sums of decimal steps would otherwise show their binary rounding, as in 0.30000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export function select(next: Selection | undefined): void {
  batch(() => {
    selection.value = next;
    if (next) editing.value = true;
  });
}

export function addDisk([x, y]: Point): void {
  batch(() => {
    edit({ disks: [...job.value.disks, { x, y }] });
    select({ type: "disk", index: job.value.disks.length - 1 });
  });
}

export function changeDisk(index: number, change: Partial<Disk>, gesture?: string): void {
  edit({ disks: job.value.disks.map((disk, i) => (i === index ? { ...disk, ...change } : disk)) }, gesture);
}

export function boxKeepOut([left, bottom]: Point, [right, top]: Point): KeepOut {
  return {
    polygon: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
  };
}

/** Replaces a keep-out, or appends it if `index` is their number. */
export function putKeepOut(index: number, keepOut: KeepOut, gesture?: string): void {
  batch(() => {
    const keepOuts = [...job.value.keepOuts];
    keepOuts[index] = keepOut as (typeof keepOuts)[number];
    edit({ keepOuts }, gesture);
    select({ type: "keepOut", index });
  });
}

export function shiftedKeepOut({ circle, polygon, boundary, ...rest }: KeepOut, [dx, dy]: Point): KeepOut {
  const shift = <Item extends [number, number, number?]>([x, y, ...more]: Item): Item =>
    [tidy(x + dx), tidy(y + dy), ...more] as Item;
  return {
    ...rest,
    ...(circle && { circle: shift(circle) }),
    ...(polygon && { polygon: polygon.map(shift) }),
    ...(boundary && { boundary: boundary.map(shift) }),
  };
}

/** Returns a function that moves the item from where it is now by any offset. */
export function moverOf({ type, index }: Selection, gesture: string): (offset: Point) => void {
  const disk = job.value.disks[index];
  const keepOut = job.value.keepOuts[index];
  return ([dx, dy]) => {
    if (type === "disk" && disk) changeDisk(index, { x: tidy(disk.x + dx), y: tidy(disk.y + dy) }, gesture);
    if (type === "keepOut" && keepOut) putKeepOut(index, shiftedKeepOut(keepOut, [dx, dy]), gesture);
  };
}

export function remove({ type, index }: Selection): void {
  const { disks, keepOuts } = job.value;
  batch(() => {
    edit(
      type === "disk"
        ? { disks: disks.filter((_, i) => i !== index) }
        : { keepOuts: keepOuts.filter((_, i) => i !== index) },
    );
    select(undefined);
  });
}

/** Selects the next or the previous item: the disks in their order, then the keep-outs. */
export function selectNeighbour(way: 1 | -1): void {
  const { disks, keepOuts } = job.value;
  const total = disks.length + keepOuts.length;
  if (total === 0) return;
  const now = selection.value;
  const at = now
    ? (now.index + (now.type === "disk" ? 0 : disks.length) + way + total) % total
    : way > 0
      ? 0
      : total - 1;
  select(at < disks.length ? { type: "disk", index: at } : { type: "keepOut", index: at - disks.length });
}
