// The outlines of sheets and keep-outs as canvas paths, in pixels. The engine has already turned arcs into polygons.
import type { Instance, KeepOut, Place, Point } from "repack-disks";
import { type Camera, toCanvas } from "./camera";
import { placeOf } from "./scene";

function polygonPath(camera: Camera, corners: Point[]): Path2D {
  const path = new Path2D();
  for (const corner of corners) path.lineTo(...toCanvas(camera, corner));
  path.closePath();
  return path;
}

function circlePath(camera: Camera, centre: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(...toCanvas(camera, centre), Math.max(radius * camera.scale, 1), 0, 2 * Math.PI);
  return path;
}

export function boxPath(camera: Camera, [left, bottom, right, top]: Place): Path2D {
  return polygonPath(camera, [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]);
}

export function sheetPath(camera: Camera, sheet: Instance): Path2D {
  const place = placeOf(sheet);
  if (sheet.round) return circlePath(camera, [(place[0] + place[2]) / 2, (place[1] + place[3]) / 2], sheet.width / 2);
  return sheet.outline ? polygonPath(camera, sheet.outline) : boxPath(camera, place);
}

export function keepOutPath(camera: Camera, { circle, polygon = [] }: KeepOut): Path2D {
  return circle ? circlePath(camera, [circle[0], circle[1]], circle[2]) : polygonPath(camera, polygon);
}
