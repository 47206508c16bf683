import type { Reply } from "../messages.js";
import type { Listener, Thread } from "./thread.js";

let address: string | undefined;

export function coreCount(): number {
  return navigator.hardwareConcurrency || 1;
}

export function startThread(source: string, listener: Listener): Thread {
  address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.onmessage = (event: MessageEvent<Reply>) => listener.reply(event.data);
  worker.onerror = (event) => listener.crash(event.message || "the page may not start workers from a blob: address");
  return {
    post: (request) => worker.postMessage(request),
    setBusy: () => undefined,
    end: () => worker.terminate(),
  };
}
