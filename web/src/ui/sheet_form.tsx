// The parts of the form that describe the sheet, and the disks that are on it already.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { addDisk, select, tidy } from "../job/edits";
import type { Job } from "../job/job";
import { edit, job } from "../job/store";
import { camera } from "../view/camera";
import { sheet } from "../work/inspection";
import { openFile, openPasted } from "../work/opening";
import { Button, Dialog, Field, FileButton, Section, Segments } from "./controls";
import { counted, lengthText } from "./wording";

export function SheetFields(): JSX.Element {
  const { shape, drawing, fileName, units } = job.value;
  const shapes: [Job["shape"], string][] = [
    ["rectangle", "Rectangle"],
    ["round", "Round"],
  ];
  if (drawing) shapes.push(["drawn", "As drawn"]);
  return (
    <>
      <Segments label="Shape of the sheet" value={shape} options={shapes} onChange={(next) => edit({ shape: next })} />
      {shape === "rectangle" && (
        <div class="row">
          <Field name="width" label="Width" />
          <Field name="height" label="Height" />
        </div>
      )}
      {shape === "round" && <Field name="across" label="Inside diameter" />}
      {shape === "drawn" && drawing && (
        <p class="note">
          From <bdi>{fileName}</bdi>: {lengthText(drawing.width)} × {lengthText(drawing.height, units)}
        </p>
      )}
      <FileButton
        label="Open or drop a DXF, SVG, JSON or CSV"
        class="drop"
        accept=".dxf,.svg,.json,.csv,.tsv,.txt"
        onFile={openFile}
      />
    </>
  );
}

/** The text outlives the dialog, so that a table that was refused can be mended. */
function PasteButton(): JSX.Element {
  const isOpen = useSignal(false);
  const text = useSignal("");
  const take = (): void => {
    isOpen.value = false;
    void openPasted(text.value);
  };
  return (
    <>
      <Button label="Paste positions" onClick={() => (isOpen.value = true)} />
      {isOpen.value && (
        <Dialog title="Paste positions" onClose={() => (isOpen.value = false)}>
          <label for="pasted">
            Copy the columns x and y of the centres from your spreadsheet,{" "}
            {sheet.value?.origin?.some(Boolean)
              ? "in the drawing's own coordinates"
              : "measured from the lower left corner"}
            . Columns headed id, locked and diameter are read too. They replace the disks on the sheet.
          </label>
          <textarea
            id="pasted"
            rows={10}
            placeholder={"id\tx\ty\nA1\t20\t20\nA2\t55\t20"}
            value={text.value}
            onInput={(event) => (text.value = event.currentTarget.value)}
          />
          <Button label="Use these positions" class="primary" onClick={take} />
        </Dialog>
      )}
    </>
  );
}

export function GivenDisks(): JSX.Element {
  const { disks, keepOuts, question } = job.value;
  const locked = disks.filter((disk) => disk.locked).length;
  const clear = (change: Partial<Job>) => (): void => {
    select(undefined);
    edit(change);
  };
  return (
    <Section title="Already on the sheet">
      <p class="note">
        {counted(disks.length, "disk")}
        {locked > 0 && ` (${locked} locked)`}
        {keepOuts.length > 0 && `, ${counted(keepOuts.length, "keep-out")}`}
        {question === "count" && disks.length > 0 && ". They stay where they are"}.
      </p>
      <div class="buttons">
        <Button
          label="Add a disk"
          isIdle={!sheet.value}
          onClick={() => addDisk(camera.value.centre.map(tidy) as [number, number])}
        />
        <PasteButton />
        {disks.length > 0 && <Button label="Clear disks" onClick={clear({ disks: [], givenDiameter: "" })} />}
        {keepOuts.length > 0 && <Button label="Clear keep-outs" onClick={clear({ keepOuts: [] })} />}
      </div>
      {disks.length > 0 && (
        <div class="row">
          <Field name="givenDiameter" label="Their diameter" placeholder="as the new" />
          <Field name="givenTolerance" label="Measured to within" placeholder="exact" />
        </div>
      )}
      {disks.length > 0 && question !== "count" && (
        <Field name="moves" label="Move at most" unit="disks" placeholder="any number" isCount />
      )}
    </Section>
  );
}
