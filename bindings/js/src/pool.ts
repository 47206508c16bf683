// Runs each operation in a worker, and keeps idle workers for the next.
import { coreCount, startThread } from "#threads";
import { RepackError } from "./error.js";
import type { Notice } from "./messages.js";
import { engine, workerSource } from "./payload.js";
import type { Listener, Thread } from "./threads/thread.js";
import type { Operations } from "./worker/operations.js";

export interface Call {
  /** Ends the worker, as a running engine hears no message. */
  signal?: AbortSignal;
  onNotice?: (notice: Notice) => void;
}

interface Worker {
  thread: Thread;
  hasEngine: boolean;
  listener?: Listener | undefined;
}

let compiled: Promise<WebAssembly.Module> | undefined;
const idle: Worker[] = [];
const waiting = new Set<() => void>();
let busy = 0;

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(engine);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  try {
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  } catch (error) {
    throw new RepackError(`repack needs WebAssembly with SIMD and exceptions: ${String(error)}`, "internal");
  }
}

function newWorker(): Worker {
  const worker: Worker = {
    hasEngine: false,
    thread: startThread(workerSource, {
      reply: (reply) => worker.listener?.reply(reply),
      crash: (message) => worker.listener?.crash(message),
    }),
  };
  return worker;
}

/** Waits for a place. There is one more than cores, so that a quick call need not wait for a run that uses all. */
function takePlace(signal: AbortSignal | undefined): Promise<void> {
  if (busy <= coreCount()) {
    busy++;
    return Promise.resolve();
  }
  return new Promise((resolve, reject) => {
    waiting.add(resolve);
    signal?.addEventListener("abort", () => {
      if (waiting.delete(resolve)) reject(signal.reason as Error);
    });
  });
}

function leavePlace(): void {
  const [next] = waiting;
  if (next) {
    waiting.delete(next);
    next();
  } else {
    busy--;
  }
}

function converse(worker: Worker, { signal, onNotice }: Call): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const release = (keep: boolean): void => {
      signal?.removeEventListener("abort", abort);
      worker.listener = undefined;
      worker.thread.setBusy(false);
      if (keep) idle.push(worker);
      else worker.thread.end();
    };
    const abort = (): void => {
      release(false);
      reject(signal?.reason as Error);
    };
    signal?.addEventListener("abort", abort);
    worker.thread.setBusy(true);
    worker.listener = {
      reply(reply) {
        if ("notice" in reply) return onNotice?.(reply.notice);
        release(!reply.spent);
        if ("value" in reply) return resolve(reply.value);
        const { message, code, cause, choices } = reply.failure;
        reject(new RepackError(message, code, cause, choices));
      },
      crash(message) {
        release(false);
        reject(new RepackError(`a worker failed: ${message}`, "internal"));
      },
    };
  });
}

/** The cores that no call is using. */
export function spareCores(): number {
  return Math.max(coreCount() - busy, 0);
}

export async function callWorker<Name extends keyof Operations>(
  operation: Name,
  values: Parameters<Operations[Name]>,
  call: Call = {},
): Promise<ReturnType<Operations[Name]>> {
  // The copy keeps the caller's later changes out, and refuses what cannot be sent before a worker waits for it.
  const copied = structuredClone(values);
  call.signal?.throwIfAborted();
  await takePlace(call.signal);
  try {
    const module = await (compiled ??= compile());
    call.signal?.throwIfAborted();
    const worker = idle.pop() ?? newWorker();
    worker.thread.post({ operation, values: copied, ...(worker.hasEngine ? {} : { engine: module }) });
    worker.hasEngine = true;
    return (await converse(worker, call)) as ReturnType<Operations[Name]>;
  } finally {
    leavePlace();
  }
}
