// The middle of the page: the answer in a sentence, and the picture.
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { answer, job, notice, tool } from "../job/store";
import { camera, canvasSize } from "../view/camera";
import { KEYS_HELP, onCanvasKey } from "../view/keys";
import { paint } from "../view/paint";
import { listenToPointers } from "../view/pointer";
import { scene, showsAnswer } from "../view/scene";
import { doubt } from "../work/opening";
import { isSearching, progress } from "../work/search";
import { Button } from "./controls";
import { selectionText } from "./inspector";
import { Toolbar } from "./toolbar";
import { counted, sentence, verdictOf, withoutAdvice } from "./wording";

const MOST_LINES = 8;

/** Paints at most once a frame, whenever the scene, the view, the canvas's size or the colour scheme changes. */
function keepPainting(canvas: HTMLCanvasElement): void {
  let frame = 0;
  const repaint = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => paint(canvas, camera.value, scene.value));
  };
  new ResizeObserver(() => (canvasSize.value = [canvas.clientWidth, canvas.clientHeight])).observe(canvas);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);
  effect(() => {
    void [camera.value, scene.value];
    repaint();
  });
}

function Picture(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return;
    keepPainting(canvas.current);
    listenToPointers(canvas.current);
  }, []);
  const mode = showsAnswer.value ? "answer" : doubt.value ? "doubt" : tool.value;
  return (
    <div class="picture">
      <canvas
        ref={canvas}
        tabIndex={0}
        role="application"
        data-mode={mode}
        aria-label={`The sheet, with ${counted(scene.value.marks.length, "disk")}`}
        aria-describedby="keys"
        onKeyDown={onCanvasKey}
      />
      <p id="keys" hidden>
        {KEYS_HELP}
      </p>
      <p class="unseen" role="status">
        {selectionText()}
      </p>
    </div>
  );
}

function ProgressBar(): JSX.Element {
  const now = progress.value;
  return <div class="progress">{now && <progress aria-label="Time spent" value={now.fraction} />}</div>;
}

function Headline({ isRunning }: { isRunning: boolean }): JSX.Element {
  const verdict = answer.value && verdictOf(answer.value, job.value);
  const waiting = doubt.value ? "One question about the file" : isRunning ? "Searching…" : "No answer yet";
  const shown = doubt.value ? undefined : verdict;
  return (
    <div class="headline">
      <h2>{shown?.headline ?? waiting}</h2>
      {shown && (
        <span class={`badge ${isRunning ? "searching" : shown.tone}`}>{isRunning ? "Searching…" : shown.badge}</span>
      )}
      <p>
        {shown?.detail ??
          (doubt.value
            ? "Click the right choice, in the picture or in the list."
            : isRunning
              ? ""
              : "Fill in the form, and press its button.")}
      </p>
      {/* A screen reader hears the start and the end of a run, and not each better layout. */}
      <p class="unseen" role="status">
        {isRunning ? "Searching." : shown && `${shown.headline}. ${shown.badge}. ${shown.detail}`}
      </p>
    </div>
  );
}

function Notices(): JSX.Element {
  const shown = notice.value;
  const lines = shown?.lines.map(withoutAdvice) ?? [];
  return (
    <div role="alert">
      {shown && (
        <div class={`notice ${shown.kind}`}>
          {lines.slice(0, MOST_LINES).map((line, i) => (
            <p key={i}>{/^\w+[ :]/.test(line) && !line.includes("://") ? sentence(line) : line}</p>
          ))}
          {lines.length > MOST_LINES && <p>And {counted(lines.length - MOST_LINES, "more note")}.</p>}
          {shown.notes?.[0] && (
            <details>
              <summary>How it was read</summary>
              {shown.notes.map((line, i) => (
                <p key={i}>{withoutAdvice(line)}</p>
              ))}
            </details>
          )}
          {shown.actions?.map(({ label, run }) => (
            <Button key={label} label={label} onClick={run} />
          ))}
          <Button label="Dismiss" icon="close" isCompact class="corner" onClick={() => (notice.value = undefined)} />
        </div>
      )}
    </div>
  );
}

/** On a phone the picture is above the form, and may be out of sight. */
export function showStage(): void {
  const stage = document.querySelector(".stage");
  if (stage && stage.getBoundingClientRect().top < 0) stage.scrollIntoView();
}

export function Stage(): JSX.Element {
  return (
    <section class="stage" aria-label="The answer and its picture">
      <Headline isRunning={isSearching.value} />
      <ProgressBar />
      <Notices />
      <Toolbar />
      <Picture />
    </section>
  );
}
