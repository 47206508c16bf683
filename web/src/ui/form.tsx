// The form of the chosen question, and the button that starts and stops the search.
import type { JSX } from "preact";
import { examples } from "../job/examples";
import { hasSheet, type Job } from "../job/job";
import { edit, job, openJob } from "../job/store";
import { errors } from "../work/inspection";
import { isSearching, search, stop } from "../work/search";
import { changeUnits } from "../work/units";
import { Button, Checkbox, Field, Section, Segments, Select } from "./controls";
import { Sizes, StockList } from "./lists";
import { GivenDisks, SheetFields } from "./sheet_form";
import { showStage } from "./stage";

const UNITS = ["mm", "cm", "m", "in", "ft"];
const ACTIONS = {
  count: "Find how many fit",
  room: "Make room",
  smallest: "Find the smallest",
  buy: "Find what to buy",
};
const ROWS: [Job["rows"], string][] = [
  ["none", "Anywhere"],
  ["x", "Rows across"],
  ["y", "Rows upright"],
  ["any", "Rows, any angle"],
];

function Container(): JSX.Element {
  const { container } = job.value;
  return (
    <Section title="Find the smallest">
      <Segments
        label="Shape to find"
        value={container}
        options={[
          ["round", "Circle or conduit"],
          ["square", "Square"],
          ["strip", "Strip"],
        ]}
        onChange={(next) => edit({ container: next })}
      />
      {container === "strip" && <Field name="height" label="Height of the strip" hint="The least width is found." />}
    </Section>
  );
}

function Rules(): JSX.Element {
  const { units, rows, question } = job.value;
  return (
    <Section title="Spacing and unit">
      <div class="row">
        <Field name="gap" label="Gap between disks" placeholder="0" />
        <Field name="margin" label="Margin to the edge" placeholder="0" />
      </div>
      <div class="row">
        <Select
          label="Unit"
          value={units}
          options={[...new Set([...UNITS, units])].map((name) => [name, name || "none"])}
          onChange={changeUnits}
        />
        {question === "count" && (
          <Select
            label="Arrangement"
            value={rows}
            options={ROWS}
            error={errors.value.rows}
            onChange={(next) => edit({ rows: next })}
          />
        )}
      </div>
    </Section>
  );
}

async function submit(event: Event): Promise<void> {
  event.preventDefault();
  const scrolls = setTimeout(showStage, 100);
  if (await search()) return;
  clearTimeout(scrolls);
  setTimeout(() => document.querySelector<HTMLElement>("form [aria-invalid=true]")?.focus());
}

function Submit(): JSX.Element {
  const isRunning = isSearching.value;
  // It stays one element, and so keeps the focus. Enter in a field clicks it too, which must not stop the run.
  const onClick = (event: MouseEvent): void => {
    if (!isRunning || (event.detail === 0 && document.activeElement instanceof HTMLInputElement)) return;
    event.preventDefault();
    stop();
  };
  return (
    <button type="submit" class={isRunning ? "primary running" : "primary"} onClick={onClick}>
      {isRunning ? "Stop, and keep the best" : ACTIONS[job.value.question]}
    </button>
  );
}

export function Form(): JSX.Element {
  const { question, hasRemnant } = job.value;
  return (
    <form class="form" aria-label="The job" noValidate onSubmit={(event) => void submit(event)}>
      <div class="scroll">
        {question === "smallest" && <Container />}
        {(question === "count" || question === "room") && (
          <Section title="Sheet, tray or pallet">
            <SheetFields />
          </Section>
        )}
        {question === "room" && <GivenDisks />}
        <Sizes />
        {question === "buy" && <StockList />}
        <Rules />
        {question === "buy" && (
          <Section title="At hand">
            <Checkbox
              label="I have a remnant to use first"
              checked={hasRemnant}
              onChange={(next) => edit({ hasRemnant: next })}
            />
            {hasRemnant && <SheetFields />}
          </Section>
        )}
        {question !== "room" && hasSheet(job.value) && <GivenDisks />}
        <Button label="Go back to the example" class="plain" onClick={() => (openJob(examples[question]), search())} />
      </div>
      <div class="submit">
        <Field name="seconds" label="Search for" unit="s" placeholder="10" />
        <Submit />
      </div>
    </form>
  );
}
