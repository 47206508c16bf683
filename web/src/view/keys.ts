// What the keyboard does while the canvas has the focus.
import type { Point } from "repack-disks";
import { changeDisk, moverOf, remove, select, selectNeighbour } from "../job/edits";
import { job, selection } from "../job/store";
import { sheet } from "../work/inspection";
import { fitView, gridStep, pan, zoom } from "./camera";

export const ZOOM_STEP = 1.4;
const PAN_PIXELS = 40;

export const KEYS_HELP =
  "N and P select the next and the previous disk or keep-out. The arrow keys move it, or else the view; Shift moves " +
  "farther. L locks it, Delete removes it, and Escape lets it go. Plus and minus zoom, and 0 shows the whole sheet.";

const ARROWS: Record<string, Point> = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, 1], arrowdown: [0, -1] };

function actionOf(key: string, isFar: boolean): (() => void) | undefined {
  const chosen = selection.value;
  const way = ARROWS[key];
  if (way && !chosen) return () => pan([-way[0] * PAN_PIXELS, way[1] * PAN_PIXELS]);
  if (key === "+" || key === "=") return () => zoom(ZOOM_STEP);
  if (key === "-") return () => zoom(1 / ZOOM_STEP);
  if (key === "0") return fitView;
  if (sheet.value && (key === "n" || key === "p")) return () => selectNeighbour(key === "n" ? 1 : -1);
  if (!chosen) return undefined;
  const length = gridStep() * (isFar ? 10 : 1);
  if (way) return () => moverOf(chosen, `nudge ${chosen.type} ${chosen.index}`)([way[0] * length, way[1] * length]);
  if (key === "delete" || key === "backspace") return () => remove(chosen);
  if (key === "escape") return () => select(undefined);
  if (key === "l" && chosen.type === "disk")
    return () => changeDisk(chosen.index, { locked: !job.value.disks[chosen.index]?.locked });
  return undefined;
}

export function onCanvasKey(event: KeyboardEvent): void {
  const action =
    event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event.key.toLowerCase(), event.shiftKey);
  if (!action) return;
  event.preventDefault();
  action();
}
