// What the package and its workers say to each other. Instances and answers cross as JSON text.
import type { Code } from "../generated/types.js";
import type { Choice } from "./error.js";
import type { Progress } from "./json.js";

/** The first request to a worker also brings it the compiled engine. */
export interface Request {
  operation: string;
  values: unknown[];
  engine?: WebAssembly.Module;
}

/** What a run says before it ends. */
export type Notice = { progress: Progress } | { best: string } | { warning: string };

export interface Failure {
  message: string;
  code: Code;
  cause: string;
  choices: Choice[];
}

/** A worker is `spent` if it has crashed or holds much memory, which WebAssembly never gives back. */
export type Reply = { notice: Notice } | (({ value: unknown } | { failure: Failure }) & { spent: boolean });
