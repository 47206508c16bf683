// Starts the page, and listens for what may happen anywhere on it: a dropped file, a paste, undo, and a new link.
import { render } from "preact";
import { takeLinkedJob } from "./job/link";
import { keepSaving, restore } from "./job/storage";
import { complain, openJob, redo, undo } from "./job/store";
import { App } from "./ui/app";
import { keepInspecting } from "./work/inspection";
import { openFile, openPasted } from "./work/opening";
import { keepAnswering, search } from "./work/search";

/** A field has its own undo and paste. */
function isTyping({ target }: Event): boolean {
  return target instanceof HTMLElement && target.matches("input:not([type=radio], [type=checkbox]), textarea");
}

function listen(): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(file);
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (text && !isTyping(event)) void openPasted(text);
  });
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping(event)) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) redo();
    else undo();
  });
  addEventListener("hashchange", () => void followLink());
}

async function followLink(): Promise<void> {
  try {
    const linked = await takeLinkedJob();
    if (!linked) return;
    openJob(linked);
    void search();
  } catch (error) {
    complain("Cannot open the link", error);
  }
}

async function start(): Promise<void> {
  await restore();
  await followLink();
  render(<App />, document.querySelector("#app") ?? document.body);
  listen();
  keepInspecting();
  keepAnswering();
  keepSaving();
}

void start();
