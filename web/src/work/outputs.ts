// Hands the engine's files to the user: as downloads, to the printer, or by the clipboard.
import { cutFile, type Format, type Instance, type Plan, type Result, write } from "repack-disks";
import { complain, notice } from "../job/store";

/** A download that has not begun by then has failed. */
const KEEP_ADDRESS_MS = 60_000;

function save(name: string, text: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

export async function download(name: string, layout: Instance | Result | Plan, format: Format): Promise<void> {
  try {
    save(name, await write(layout, format));
  } catch (error) {
    complain(`Cannot write ${name}`, error);
  }
}

export async function downloadCut(name: string, result: Result, format: "dxf" | "svg"): Promise<void> {
  try {
    const { text, notes } = await cutFile(result, format);
    save(name, text);
    if (notes.length > 0) notice.value = { kind: "info", lines: notes };
  } catch (error) {
    complain(`Cannot write ${name}`, error);
  }
}

export async function printJobSheet(layout: Result | Plan): Promise<void> {
  try {
    const frame = document.createElement("iframe");
    frame.className = "job-sheet";
    frame.title = "The job sheet";
    frame.tabIndex = -1;
    frame.sandbox.add("allow-same-origin", "allow-modals");
    frame.srcdoc = await write(layout, "html");
    frame.onload = () => frame.contentWindow?.print();
    document.querySelector("iframe.job-sheet")?.remove();
    document.body.append(frame);
  } catch (error) {
    complain("Cannot print", error);
  }
}

/** A page that is served without HTTPS has no clipboard, and then shows the text to be copied by hand. */
export async function copy(what: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notice.value = { kind: "info", lines: [`${what} is copied.`] };
  } catch {
    notice.value = { kind: "info", lines: ["The browser does not let the page copy. Copy this yourself:", text] };
  }
}
