// The script of a worker. It answers one request at a time.
import { RepackError } from "../error.js";
import type { Reply, Request } from "../messages.js";
import { inScope } from "./handles.js";
import { memorySize, startEngine } from "./native.js";
import { type Operations, operations } from "./operations.js";

const MOST_IDLE_MEMORY = 256 * 2 ** 20;

async function answer({ operation, values, engine }: Request): Promise<Reply> {
  try {
    if (engine) await startEngine(engine);
    const run = operations[operation as keyof Operations] as (...values: unknown[]) => unknown;
    const value = inScope(() => run(...values));
    return { value, spent: memorySize() > MOST_IDLE_MEMORY };
  } catch (error) {
    // Anything else is a trap, or a limit of the JavaScript engine, after which the memory cannot be trusted.
    const known = error instanceof RepackError;
    const { message, code, cause, choices } = known ? error : new RepackError(String(error), "internal");
    return { failure: { message, code, cause, choices }, spent: !known || memorySize() > MOST_IDLE_MEMORY };
  }
}

globalThis.onmessage = async ({ data }: MessageEvent<Request>) => postMessage(await answer(data));
