// Paints a scene. The colours are the style sheet's, so they follow light and dark.
import type { Instance, Place } from "repack-disks";
import { lengthText, roundedUp } from "../ui/wording";
import { type Camera, toCanvas } from "./camera";
import { type Mark, placeOf, type Scene, type Style } from "./scene";
import { boxPath, keepOutPath, sheetPath } from "./shapes";

type Context = CanvasRenderingContext2D;
type Colour = (name: string) => string;

// Radii in pixels. Smaller disks get no outline or no label, which could not be seen and would slow the painting.
const OUTLINED_FROM = 7;
const LABELLED_FROM = 12;
const ROOM_FOR_ORIGIN = 200;
const FONT = "Inter, system-ui, sans-serif";

function stroke(context: Context, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.setLineDash(dashes);
  context.stroke(path);
  context.setLineDash([]);
}

function paintSheet(context: Context, camera: Camera, sheet: Instance, colour: Colour, chosenKeepOut?: number): void {
  const outline = sheetPath(camera, sheet);
  context.fillStyle = colour("sheet");
  context.fill(outline);
  stroke(context, outline, colour("sheet-edge"), 1.5);
  sheet.keep_out?.forEach((keepOut, i) => {
    const path = keepOutPath(camera, keepOut);
    context.fillStyle = colour("keep-out");
    context.fill(path);
    if (i === chosenKeepOut) stroke(context, path, colour("chosen"), 3);
    else stroke(context, path, colour("keep-out-edge"), 1.25, [5, 3]);
  });
}

function paintDimensions(context: Context, camera: Camera, sheet: Instance, colour: Colour): void {
  const [left, bottom, right, top] = placeOf(sheet);
  const [x0, y0] = toCanvas(camera, [left, bottom]);
  const [x1, y1] = toCanvas(camera, [right, top]);
  context.fillStyle = colour("muted");
  context.font = `12px ${FONT}`;
  context.fillText((sheet.round ? "Ø " : "") + lengthText(roundedUp(sheet.width), sheet.units), (x0 + x1) / 2, y0 + 18);
  if (sheet.round) return;
  if (x1 - x0 >= ROOM_FOR_ORIGIN) context.fillText(`${lengthText(left)}, ${lengthText(bottom)}`, x0, y0 + 18);
  context.save();
  context.translate(x0 - 17, (y0 + y1) / 2);
  context.rotate(-Math.PI / 2);
  context.fillText(lengthText(roundedUp(sheet.height), sheet.units), 0, 0);
  context.restore();
}

function paintDisks(context: Context, camera: Camera, marks: Mark[], colour: Colour): void {
  let style: Style | undefined;
  context.lineWidth = 1;
  for (const mark of marks) {
    if (mark.style !== style) {
      style = mark.style;
      context.fillStyle = colour(style);
      context.strokeStyle = colour(`${style}-edge`);
      context.setLineDash(style === "vacated" ? [4, 3] : []);
    }
    const radius = mark.radius * camera.scale;
    context.beginPath();
    // A hairline between disks that touch lets each be seen.
    context.arc(...toCanvas(camera, [mark.x, mark.y]), Math.max(radius - 0.5, 0.8 * radius), 0, 2 * Math.PI);
    context.fill();
    if (radius >= OUTLINED_FROM || style === "vacated") context.stroke();
  }
  context.setLineDash([]);
}

function paintArrow(context: Context, camera: Camera, mark: Mark, colour: string): void {
  if (!mark.from) return;
  const [x0, y0] = toCanvas(camera, mark.from);
  const [x1, y1] = toCanvas(camera, [mark.x, mark.y]);
  const angle = Math.atan2(y1 - y0, x1 - x0);
  const head = Math.min(8, mark.radius * camera.scale);
  const path = new Path2D(`M${x0} ${y0}L${x1} ${y1}`);
  for (const turn of [-0.5, 0.5]) {
    path.moveTo(x1, y1);
    path.lineTo(x1 - head * Math.cos(angle + turn), y1 - head * Math.sin(angle + turn));
  }
  stroke(context, path, colour, 2);
}

function paintDetails(context: Context, camera: Camera, mark: Mark, colour: Colour): void {
  const radius = mark.radius * camera.scale;
  const [x, y] = toCanvas(camera, [mark.x, mark.y]);
  paintArrow(context, camera, mark, colour("arrow"));
  if (mark.isChosen) {
    const ring = new Path2D();
    ring.arc(x, y, radius + 1.5, 0, 2 * Math.PI);
    stroke(context, ring, colour("chosen"), 3);
  }
  if (radius < LABELLED_FROM) return;
  // A locked disk and one at fault are told by more than their colour.
  const label = mark.style === "fault" ? `! ${mark.label ?? ""}` : mark.label;
  if (mark.style === "locked") {
    const ring = new Path2D();
    ring.arc(x, y, radius - 4, 0, 2 * Math.PI);
    stroke(context, ring, colour("locked-edge"), 1);
  }
  if (!label) return;
  // A letter is a little over half as wide as it is high. A long label shrinks, and is then cut short.
  const size = Math.min(radius * 0.55, 14, Math.max((3.2 * radius) / label.length, 8));
  context.font = `500 ${size}px ${FONT}`;
  context.fillStyle = colour("label");
  const most = Math.round((3.2 * radius) / size);
  context.fillText(
    label.length > most ? `${label.slice(0, most - 1)}…` : label,
    x,
    mark.from ? y - radius / 2 : y,
    1.7 * radius,
  );
}

function paintChoices(context: Context, camera: Camera, boxes: Scene["boxes"], colour: Colour): void {
  for (const { place, index, isChosen } of boxes) {
    stroke(context, boxPath(camera, place), colour("chosen"), isChosen ? 4 : 2, isChosen ? [] : [6, 4]);
    const [x, y] = toCanvas(camera, [place[0], place[3]]);
    // Choices whose numbers would cover each other stand side by side.
    const isNear = (other: Place): boolean => Math.hypot(other[0] - place[0], other[3] - place[3]) * camera.scale < 24;
    const shift = 26 * boxes.filter((other) => other.index < index && isNear(other.place)).length;
    context.beginPath();
    context.arc(x + shift, y, 12, 0, 2 * Math.PI);
    context.fillStyle = colour("chosen");
    context.fill();
    context.fillStyle = colour("surface");
    context.font = `600 13px ${FONT}`;
    context.fillText(String(index + 1), x + shift, y + 1);
  }
}

export function paint(canvas: HTMLCanvasElement, camera: Camera, scene: Scene): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const [width, height] = camera.size.map((pixels) => Math.round(pixels * devicePixelRatio)) as [number, number];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, ...camera.size);
  Object.assign(context, { textAlign: "center", textBaseline: "middle", lineCap: "round", lineJoin: "round" });

  const style = getComputedStyle(canvas);
  const colours = new Map<string, string>();
  const colour: Colour = (name) => {
    if (!colours.has(name)) colours.set(name, style.getPropertyValue(`--${name}`));
    return colours.get(name) ?? "";
  };
  const reach = camera.size.map((pixels) => pixels / 2 / camera.scale) as [number, number];
  const visible = scene.marks.filter(
    ({ x, y, radius, from }) =>
      from ??
      (Math.abs(x - camera.centre[0]) < reach[0] + radius && Math.abs(y - camera.centre[1]) < reach[1] + radius),
  );

  for (const sheet of scene.sheets) paintSheet(context, camera, sheet, colour, scene.chosenKeepOut);
  if (scene.sheets[0] && scene.boxes.length === 0) paintDimensions(context, camera, scene.sheets[0], colour);
  paintDisks(context, camera, visible, colour);
  for (const mark of visible) {
    if (mark.from ?? mark.isChosen ?? mark.radius * camera.scale >= LABELLED_FROM)
      paintDetails(context, camera, mark, colour);
  }
  paintChoices(context, camera, scene.boxes, colour);
}
