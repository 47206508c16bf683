// What the mouse, a pen or fingers do on the canvas.
import type { Point } from "repack-disks";
import { addDisk, boxKeepOut, moverOf, putKeepOut, select, tidy } from "../job/edits";
import { endGesture, job, type Selection, tool } from "../job/store";
import { sheet } from "../work/inspection";
import { choose, doubt } from "../work/opening";
import { camera, gridStep, pan, toCanvas, toSheet, zoom } from "./camera";
import { pointedChoice, scene, showsAnswer } from "./scene";
import { keepOutPath } from "./shapes";

/** A pointer that moves fewer pixels than this has clicked. It is also the reach of a click about a thin target. */
const CLICK_PIXELS = 5;
const ZOOM_PER_WHEEL_PIXEL = 0.002;
const PIXELS_PER_WHEEL_LINE = 30;

interface Gesture {
  drag(from: Point, to: Point, last: Point): void;
  click?(at: Point): void;
}

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const snap = (length: number): number => tidy(Math.round(length / gridStep()) * gridStep());
const snapped = (pixel: Point): Point => toSheet(pixel).map(snap) as Point;

function itemAt(canvas: HTMLCanvasElement, pixel: Point): Selection | undefined {
  const at = toSheet(pixel);
  const index = scene.value.marks.findLastIndex((mark) => distance(at, [mark.x, mark.y]) <= mark.radius);
  if (index >= 0) return index < job.value.disks.length ? { type: "disk", index } : undefined;
  const device = pixel.map((value) => value * devicePixelRatio) as Point;
  const keepOut = job.value.keepOuts.findLastIndex((shape) =>
    canvas.getContext("2d")?.isPointInPath(keepOutPath(camera.value, shape), ...device),
  );
  return keepOut >= 0 ? { type: "keepOut", index: keepOut } : undefined;
}

/** The choice with the smallest box about the pixel. */
function choiceAt([x, y]: Point): number | undefined {
  const hits = scene.value.boxes.flatMap(({ place, index }) => {
    const [left, bottom] = toCanvas(camera.value, [place[0], place[1]]);
    const [right, top] = toCanvas(camera.value, [place[2], place[3]]);
    const reach = 3 * CLICK_PIXELS;
    const isHit = x > left - reach && x < right + reach && y > top - reach && y < bottom + reach;
    return isHit ? [{ index, area: (right - left) * (bottom - top) }] : [];
  });
  return hits.sort((a, b) => a.area - b.area)[0]?.index;
}

const panning: Gesture["drag"] = (_from, to, last) => pan([to[0] - last[0], to[1] - last[1]]);

function drawing(shape: "box" | "circle"): Gesture {
  const index = job.value.keepOuts.length;
  return {
    drag(from, to) {
      const [a, b] = [snapped(from), snapped(to)];
      if (shape === "circle") putKeepOut(index, { circle: [...a, snap(distance(a, b))] }, "draw");
      else if (a[0] !== b[0] && a[1] !== b[1]) putKeepOut(index, boxKeepOut(a, b), "draw");
    },
  };
}

function gestureAt(canvas: HTMLCanvasElement, pixel: Point): Gesture {
  if (doubt.value) {
    const choice = doubt.value.choices[choiceAt(pixel) ?? -1];
    return { drag: panning, click: () => choice && choose(choice) };
  }
  if (showsAnswer.value || !sheet.value) return { drag: panning };
  if (tool.value === "box" || tool.value === "circle") return drawing(tool.value);
  const item = itemAt(canvas, pixel);
  if (!item)
    return { drag: panning, click: (at) => (tool.value === "disk" ? addDisk(snapped(at)) : select(undefined)) };
  select(item);
  const move = moverOf(item, "drag");
  const { scale } = camera.value;
  return { drag: (from, to) => move([snap((to[0] - from[0]) / scale), snap((from[1] - to[1]) / scale)]) };
}

export function listenToPointers(canvas: HTMLCanvasElement): void {
  const pointers = new Map<number, Point>();
  let active: { gesture: Gesture; from: Point; hasMoved: boolean } | undefined;
  const pixelOf = (event: MouseEvent): Point => {
    const { left, top } = canvas.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };

  canvas.onpointerdown = (event) => {
    if (event.button > 1) return;
    const from = pixelOf(event);
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, from);
    endGesture();
    // The middle button always pans, and a second finger turns any gesture into a pinch.
    active =
      pointers.size > 1
        ? undefined
        : { gesture: event.button === 1 ? { drag: panning } : gestureAt(canvas, from), from, hasMoved: false };
  };
  canvas.onpointermove = (event) => {
    const to = pixelOf(event);
    const last = pointers.get(event.pointerId);
    if (doubt.value) pointedChoice.value = choiceAt(to);
    if (!last) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      zoom(distance(other, to) / Math.max(distance(other, last), 1), other);
      pan([(to[0] - last[0]) / 2, (to[1] - last[1]) / 2]);
    } else if (active) {
      active.hasMoved ||= distance(active.from, to) >= CLICK_PIXELS;
      if (active.hasMoved) active.gesture.drag(active.from, to, last);
    }
  };
  canvas.onpointerup = canvas.onpointercancel = (event) => {
    pointers.delete(event.pointerId);
    if (event.type === "pointerup" && active && !active.hasMoved) active.gesture.click?.(active.from);
    active = undefined;
    endGesture();
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    zoom(Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL), pixelOf(event));
  };
}
