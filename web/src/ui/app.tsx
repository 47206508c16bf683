// The frame of the page: the four questions, and the three parts below them.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { type Question, QUESTIONS } from "../job/job";
import { linkTo } from "../job/link";
import { complain, job, question, switchTo } from "../job/store";
import { doubt } from "../work/opening";
import { copy } from "../work/outputs";
import { Button, Dialog } from "./controls";
import { Details } from "./details";
import { Form } from "./form";
import { Stage } from "./stage";

const TITLES: Record<Question, string> = {
  count: "How many fit?",
  room: "Make room for more",
  smallest: "Smallest sheet or conduit",
  buy: "What to buy",
};

function About(): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <Button label="About" class="plain" onClick={() => (isOpen.value = true)} />
      {isOpen.value && (
        <Dialog title="About repack" onClose={() => (isOpen.value = false)}>
          <p>This page is one file, and works without a network. Your drawings and jobs stay in this browser.</p>
          <p>
            Every layout is checked in exact arithmetic. “Proven” means that no better one exists; “best found” means
            that one might, and a longer search may find it.
          </p>
          <p>A length may be a fraction, and may name its own unit: 1-1/2 in. A margin below 0 lets disks overhang.</p>
          <details>
            <summary>Licences</summary>
            <pre tabIndex={0}>{document.querySelector<HTMLTemplateElement>("#notices")?.content.textContent}</pre>
          </details>
        </Dialog>
      )}
    </>
  );
}

function share(): Promise<void> {
  return linkTo(job.value).then(
    (link) => copy("A link to this job", link),
    (error: unknown) => complain("Cannot share", error),
  );
}

function ask(name: Question): void {
  doubt.value = undefined;
  switchTo(name);
}

export function App(): JSX.Element {
  return (
    <>
      <header>
        <h1>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <circle cx="6" cy="17" r="5.5" />
            <circle cx="18" cy="17" r="5.5" />
            <circle cx="12" cy="6.6" r="5.5" class="new" />
          </svg>
          repack
        </h1>
        <nav aria-label="Question">
          {QUESTIONS.map((name) => (
            <button type="button" key={name} aria-current={name === question.value} onClick={() => ask(name)}>
              {TITLES[name]}
            </button>
          ))}
        </nav>
        <div class="buttons">
          <About />
          <Button label="Share" icon="link" onClick={share} />
        </div>
      </header>
      <main>
        <Form key={question.value} />
        <Stage />
        <Details />
      </main>
    </>
  );
}
