// Maps the sheet's coordinates, with y up, to the canvas's pixels. It fits the scene until the user pans or zooms.
import { computed, effect, signal } from "@preact/signals";
import type { Point } from "repack-disks";
import { scene } from "./scene";

export interface Camera {
  /** The point of the sheet in the middle of the canvas. */
  centre: Point;
  /** Pixels for each unit of length. */
  scale: number;
  /** The canvas's width and height. */
  size: Point;
}

/** Room about the sheet for its dimensions. */
const BORDER = 34;
const LEAST_ZOOM = 0.25;
const MOST_ZOOM = 5000;

export const canvasSize = signal<Point>([1, 1]);
const chosen = signal<Omit<Camera, "size"> | undefined>(undefined);
const boundsKey = computed(() => scene.value.bounds.join());

const fitted = computed((): Camera => {
  const [left = 0, bottom = 0, right = 1, top = 1] = boundsKey.value.split(",").map(Number);
  const size = canvasSize.value;
  const room = (pixels: number, length: number): number => Math.max(pixels - 2 * BORDER, 1) / Math.max(length, 1e-9);
  return {
    centre: [(left + right) / 2, (bottom + top) / 2],
    scale: Math.min(room(size[0], right - left), room(size[1], top - bottom)),
    size,
  };
});

export const camera = computed((): Camera => ({ ...fitted.value, ...chosen.value }));

export function fitView(): void {
  chosen.value = undefined;
}

effect(() => {
  void boundsKey.value;
  fitView();
});

export function toCanvas({ centre, scale, size }: Camera, [x, y]: Point): Point {
  return [size[0] / 2 + (x - centre[0]) * scale, size[1] / 2 - (y - centre[1]) * scale];
}

export function toSheet([x, y]: Point): Point {
  const { centre, scale, size } = camera.value;
  return [centre[0] + (x - size[0] / 2) / scale, centre[1] - (y - size[1] / 2) / scale];
}

export function pan([dx, dy]: Point): void {
  const { centre, scale } = camera.value;
  chosen.value = { centre: [centre[0] - dx / scale, centre[1] + dy / scale], scale };
}

/** Zooms so that the point of the sheet under `pixel` stays there. */
export function zoom(factor: number, pixel?: Point): void {
  const { centre, scale } = camera.value;
  const [x, y] = pixel ? toSheet(pixel) : centre;
  const next = Math.min(Math.max(scale * factor, LEAST_ZOOM * fitted.value.scale), MOST_ZOOM * fitted.value.scale);
  chosen.value = { centre: [x + ((centre[0] - x) * scale) / next, y + ((centre[1] - y) * scale) / next], scale: next };
}

/** A round length of a few pixels, to which the pointer and the arrow keys snap. */
export function gridStep(): number {
  return 10 ** Math.floor(Math.log10(4 / camera.value.scale));
}
