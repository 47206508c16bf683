// The side of the page that has the details of what the picture shows: the answer, the sheet as given, or a doubt.
import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Outcome, Result } from "repack-disks";
import type { Answer } from "../job/answer";
import { answer, editing, job, layout, patternIndex, patterns, selection, step } from "../job/store";
import { PART_COLOURS, pointedChoice } from "../view/scene";
import { sheet } from "../work/inspection";
import { choose, continueFrom, type Doubt, doubt } from "../work/opening";
import { isSearching } from "../work/search";
import { Button, Section } from "./controls";
import { Files, SheetButton } from "./files";
import { Faults, Inspector } from "./inspector";
import { showStage } from "./stage";
import { Steps } from "./steps";
import { Tradeoff } from "./tradeoff";
import { counted, lengthText, numberText, percentText, sentence, withoutAdvice } from "./wording";

const MOST_LISTED = 100;

function Choices({ open }: { open: Doubt }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.focus({ preventScroll: true });
    showStage();
  }, [open.source]);
  const point = (index?: number) => (): void => void (pointedChoice.value = index);
  return (
    <Section title={`About ${open.source.name}`}>
      <div ref={list} class="list" role="group" aria-describedby="doubt" aria-label="Choices" tabIndex={-1}>
        {open.choices.slice(0, MOST_LISTED).map((choice, i) => (
          <button
            type="button"
            key={i}
            class={i === pointedChoice.value ? "pointed" : ""}
            onClick={() => choose(choice)}
            onFocus={point(i)}
            onPointerEnter={point(i)}
            onPointerLeave={point()}
          >
            <b class="number">{i + 1}</b> {sentence(choice.label)}
          </button>
        ))}
      </div>
      <p id="doubt" class="note">
        {sentence(withoutAdvice(open.message))}
      </p>
      <Button label="Cancel" onClick={() => (doubt.value = undefined)} />
    </Section>
  );
}

function Patterns(): JSX.Element {
  const show = (index: number): void =>
    batch(() => {
      step.value = undefined;
      patternIndex.value = index;
    });
  return (
    <Section title="What to cut">
      <div class="list">
        {patterns.value.slice(0, MOST_LISTED).map(({ sheet: own, numbers }, i) => (
          <button type="button" key={i} aria-pressed={own === layout.value} onClick={() => show(i)}>
            <b class="number">{numbers.length}×</b>
            <span>
              {own.cost === undefined
                ? "Your remnant"
                : `${lengthText(own.width)} × ${lengthText(own.height, own.units)}`}
              <small>
                {counted(own.result.added, "disk")}, {percentText(own.result.yield)} used
              </small>
            </span>
          </button>
        ))}
      </div>
    </Section>
  );
}

function Legend({ shown, outcome }: { shown: Result; outcome: Outcome }): JSX.Element {
  const count = (test: (disk: Result["disks"][number]) => unknown): number => shown.disks.filter(test).length;
  const parts = outcome.parts ?? [{ diameter: shown.diameter, added: outcome.added }];
  const rows: [style: string, text: string, amount: string][] = parts
    .slice(0, MOST_LISTED)
    .map(({ diameter, name, wanted, added }, i) => [
      `part-${i % PART_COLOURS}`,
      `${name ?? "New"}, Ø ${lengthText(diameter, shown.units)}`,
      wanted === undefined || wanted === added ? numberText(added) : `${numberText(added)} of ${numberText(wanted)}`,
    ]);
  const given: [string, string, number][] = [
    ["moved", "Moved", shown.result.moved],
    ["given", "Left in place", count((disk) => !disk.added && !disk.from && !disk.locked)],
    ["locked", "Locked", count((disk) => disk.locked)],
  ];
  for (const [style, text, amount] of given) if (amount > 0) rows.push([style, text, numberText(amount)]);
  return (
    <dl class="facts">
      {rows.map(([style, text, amount], i) => (
        <div key={i}>
          <dt>
            <i style={{ background: `var(--${style})`, borderColor: `var(--${style}-edge)` }} />
            {text}
          </dt>
          <dd>{amount}</dd>
        </div>
      ))}
      <div>
        <dt>{outcome === shown.result ? "Area used" : "Area used on this sheet"}</dt>
        <dd>{percentText(shown.result.yield)}</dd>
      </div>
    </dl>
  );
}

function AnswerDetails({ found }: { found: Answer }): JSX.Element {
  const shown = layout.value;
  const outcome = found.plan?.plan ?? found.result?.result;
  const proof = (found.plan ? found.plan.plan.proof : found.result?.result.proof) ?? [];
  return (
    <>
      {found.plan && <Patterns />}
      {shown && outcome && (
        <Section title={found.plan ? "Disks on all sheets" : "The layout"}>
          <Legend shown={shown} outcome={outcome} />
          {found.warnings.map((warning) => (
            <p key={warning} class="note">
              {sentence(warning)}.
            </p>
          ))}
          {proof.length > 0 && (
            <details>
              <summary>What is proven</summary>
              {proof.map((line) => (
                <p key={line} class="note">
                  {line}
                </p>
              ))}
            </details>
          )}
        </Section>
      )}
      <Tradeoff answer={found} />
      {shown && shown.result.steps.length > 0 && !isSearching.value && <Steps result={shown} />}
      <Files answer={found} layout={shown} />
      {found.result && job.value.question !== "smallest" && (
        <Button
          label="Make room on this layout"
          class="plain"
          onClick={() => found.result && continueFrom(found.result)}
        />
      )}
    </>
  );
}

export function Details(): JSX.Element {
  const found = editing.value ? undefined : answer.value;
  return (
    <aside class={(doubt.value ?? selection.value) ? "details pressing" : "details"} aria-label="Details">
      {doubt.value && <Choices open={doubt.value} />}
      {!doubt.value && found && <AnswerDetails found={found} />}
      {!doubt.value && !found && sheet.value && (
        <>
          <Inspector />
          <Faults />
          <section>
            <SheetButton />
          </section>
        </>
      )}
    </aside>
  );
}
