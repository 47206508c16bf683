// The ways to take an answer away: files, the job sheet and the command.
import type { JSX } from "preact";
import type { Result } from "repack-disks";
import type { Answer } from "../job/answer";
import { patternIndex, patterns } from "../job/store";
import { SHEET_FILE } from "../work/command";
import { sheet } from "../work/inspection";
import { copy, download, downloadCut, printJobSheet } from "../work/outputs";
import { Button, Section } from "./controls";

export function SheetButton(): JSX.Element | null {
  const given = sheet.value;
  return given ? (
    <Button label={`Download ${SHEET_FILE}`} icon="download" onClick={() => download(SHEET_FILE, given, "json")} />
  ) : null;
}

/** For a plan, the job sheet, the table and the JSON hold all of it, and the drawings the layout that is shown. */
export function Files({ answer, layout }: { answer: Answer; layout: Result | undefined }): JSX.Element | null {
  const whole = answer.plan ?? answer.result;
  if (!whole) return null;
  const stem = answer.plan ? "plan" : "layout";
  const number = answer.plan ? `-${(patterns.value[patternIndex.value] ?? patterns.value[0])?.numbers[0]}` : "";
  return (
    <Section title="Take it to the shop">
      <Button label="Print the job sheet" icon="print" onClick={() => printJobSheet(whole)} />
      <div class="downloads">
        {layout && (
          <Button
            label="Cut file, DXF"
            icon="download"
            onClick={() => downloadCut(`cut${number}.dxf`, layout, "dxf")}
          />
        )}
        {layout && (
          <Button
            label="Cut file, SVG"
            icon="download"
            onClick={() => downloadCut(`cut${number}.svg`, layout, "svg")}
          />
        )}
        {layout && (
          <Button label="Drawing, DXF" icon="download" onClick={() => download(`layout${number}.dxf`, layout, "dxf")} />
        )}
        <Button label="Table, CSV" icon="download" onClick={() => download(`${stem}.csv`, whole, "csv")} />
        <Button label="Job sheet" icon="download" onClick={() => download(`${stem}.html`, whole, "html")} />
        <Button label="JSON" icon="download" onClick={() => download(`${stem}.json`, whole, "json")} />
      </div>
      <details>
        <summary>The same on the command line</summary>
        <code>{answer.command}</code>
        <div class="buttons">
          <Button label="Copy the command" icon="copy" onClick={() => copy("The command", answer.command)} />
          {answer.command.includes(` ${SHEET_FILE} `) && <SheetButton />}
        </div>
      </details>
    </Section>
  );
}
