// Plays the work one step at a time, in the picture and in words.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { instructions, type Result } from "repack-disks";
import { complain, step } from "../job/store";
import { Button, Section } from "./controls";
import { sentence } from "./wording";

const STEP_MS = 1100;
/** The list shows a window of this many steps about the present one. */
const MOST_LISTED = 40;

export function Steps({ result }: { result: Result }): JSX.Element {
  const lines = useSignal<string[]>([]);
  const isPlaying = useSignal(false);
  const total = result.result.steps.length;
  const done = step.value;
  const go = (next: number): void => void (step.value = Math.min(Math.max(next, 0), total));

  useEffect(() => {
    let isWanted = true;
    lines.value = [];
    instructions(result).then(
      (words) => isWanted && (lines.value = words),
      (error: unknown) => complain("Cannot word the steps", error),
    );
    return () => void (isWanted = false);
  }, [result]);

  useEffect(() => {
    if (done === undefined || done === total) isPlaying.value = false;
    const timer = isPlaying.value ? setTimeout(() => go((done ?? 0) + 1), STEP_MS) : undefined;
    return () => clearTimeout(timer);
  }, [done, isPlaying.value]);

  const play = (): void => {
    if (done === undefined || done === total) go(0);
    isPlaying.value = !isPlaying.value;
  };
  const first = Math.max(Math.min((done ?? 0) - MOST_LISTED / 2, total - MOST_LISTED), 0);
  return (
    <Section title="The steps">
      <div class="buttons">
        <Button
          label="Previous step"
          icon="previous"
          isCompact
          isIdle={done === 0}
          onClick={() => go((done ?? total) - 1)}
        />
        <Button label={isPlaying.value ? "Pause" : "Play"} icon={isPlaying.value ? "pause" : "play"} onClick={play} />
        <Button label="Next step" icon="next" isCompact isIdle={done === total} onClick={() => go((done ?? 0) + 1)} />
        <span class="note" role="status">
          {done === undefined ? `${total} in all` : done === 0 ? "At the start" : `Step ${done} of ${total}`}
          <span class="unseen">{done ? `: ${lines.value[done - 1] ?? ""}` : ""}</span>
        </span>
      </div>
      <ol class="steps" start={first + 1}>
        {lines.value.slice(first, first + MOST_LISTED).map((line, i) => (
          <li key={first + i}>
            <button
              type="button"
              aria-current={first + i + 1 === done ? "step" : undefined}
              onClick={() => go(first + i + 1)}
            >
              {sentence(line)}
            </button>
          </li>
        ))}
      </ol>
    </Section>
  );
}
