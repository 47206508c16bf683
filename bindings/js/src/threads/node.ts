import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Reply } from "../messages.js";
import type { Listener, Thread } from "./thread.js";

// Gives node's worker the two members of a browser's that the script uses.
const prelude = `
const { parentPort } = require("node:worker_threads");
globalThis.postMessage = (reply) => parentPort.postMessage(reply);
parentPort.on("message", (data) => globalThis.onmessage({ data }));
`;

export function coreCount(): number {
  return availableParallelism();
}

export function startThread(source: string, listener: Listener): Thread {
  // The worker would inherit flags such as --input-type=module, under which the prelude cannot run.
  const worker = new Worker(prelude + source, { eval: true, execArgv: [] });
  worker.on("message", (reply: Reply) => listener.reply(reply));
  worker.on("error", (error) => listener.crash(error.message));
  return {
    post: (request) => worker.postMessage(request),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    end: () => void worker.terminate(),
  };
}
