// The tools above the picture.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { addDisk, boxKeepOut, putKeepOut, tidy } from "../job/edits";
import { editing, history, job, layout, redo, showAnswer, type Tool, tool, undo } from "../job/store";
import { camera, fitView, zoom } from "../view/camera";
import { ZOOM_STEP } from "../view/keys";
import { showsAnswer } from "../view/scene";
import { sheet } from "../work/inspection";
import { Button, Segments } from "./controls";

const TOOLS: [Tool, string][] = [
  ["select", "Select and move"],
  ["disk", "Place disks"],
  ["box", "Draw a rectangular keep-out"],
  ["circle", "Draw a round keep-out"],
];

/** A keyboard cannot point, so there a tool puts its item in the middle of the view, to be moved from there. */
function placeInMiddle(name: Tool): void {
  const [x = 0, y = 0] = camera.value.centre.map(tidy);
  const size = sheet.value?.diameter ?? 1;
  const index = job.value.keepOuts.length;
  if (name === "disk") addDisk([x, y]);
  if (name === "circle") putKeepOut(index, { circle: [x, y, size / 2] });
  if (name === "box") putKeepOut(index, boxKeepOut([x, y], [x + size, y + size]));
  document.querySelector("canvas")?.focus();
}

function ToolButton({ name, label }: { name: Tool; label: string }): JSX.Element {
  const take = (event: MouseEvent): void =>
    batch(() => {
      editing.value = true;
      if (event.detail === 0) placeInMiddle(name);
      else tool.value = name;
    });
  return (
    <Button label={label} icon={name} isCompact pressed={!showsAnswer.value && tool.value === name} onClick={take} />
  );
}

export function Toolbar(): JSX.Element {
  return (
    <div class="toolbar">
      {sheet.value && (
        <div role="group" aria-label="Tools">
          {TOOLS.map(([name, label]) => (
            <ToolButton key={name} name={name} label={label} />
          ))}
        </div>
      )}
      <div role="group" aria-label="History">
        <Button label="Undo" icon="undo" isCompact isIdle={history.value.past.length === 0} onClick={undo} />
        <Button label="Redo" icon="redo" isCompact isIdle={history.value.future.length === 0} onClick={redo} />
      </div>
      {sheet.value && layout.value && (
        <Segments
          label="What the picture shows"
          value={editing.value ? "before" : "after"}
          options={[
            ["before", "Before"],
            ["after", "After"],
          ]}
          onChange={(view) => (view === "after" ? showAnswer() : (editing.value = true))}
        />
      )}
      <div role="group" aria-label="Zoom" class="zoom">
        <Button label="Zoom out" icon="minus" isCompact onClick={() => zoom(1 / ZOOM_STEP)} />
        <Button label="Zoom in" icon="plus" isCompact onClick={() => zoom(ZOOM_STEP)} />
        <Button label="Show the whole sheet" icon="whole" isCompact onClick={fitView} />
      </div>
    </div>
  );
}
