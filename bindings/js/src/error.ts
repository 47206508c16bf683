import type { Code } from "../generated/types.js";
import type { Place } from "./json.js";

/** One way to settle a doubt about the input. Pass it in `choices`, and read again. */
export interface Choice {
  /** What it means, for a person. */
  label: string;
  /** The read options that it sets, by their names in the C API, with their values as text. */
  settings: [option: string, value: string][];
  /** The box to highlight in the drawing. */
  place: Place | null;
}

/** Any failure of the library. An answer of `infeasible` or `unknown` is none. */
export class RepackError extends Error {
  override readonly name = "RepackError";

  constructor(
    message: string,
    /** The kind of failure. */
    readonly code: Code = "invalid_argument",
    /** The name of the cause, such as "several_outlines", which later releases keep. */
    override readonly cause: string = code,
    /** The ways to settle a doubt. Other failures have none. */
    readonly choices: Choice[] = [],
  ) {
    super(message);
  }
}
