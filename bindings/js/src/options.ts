// What each function of the package may be told. The plain options come from repack.h, by way of the generator.
import type { Format, Limits, Question, Reading } from "../generated/types.js";
import type { Choice } from "./error.js";
import type { Part, Progress } from "./json.js";

/** How a run is spread, watched and stopped. */
export interface Watching<Answer> {
  /** The most workers, each with a seed of its own. By default one a core, up to 8; with `workLimit`, always one. */
  workers?: number | undefined;
  /** Ends the run with its best answer so far. Only before the first does the run reject, with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Is called some 20 times a second. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Is called with each better answer, verified, a few times a second at most. Its `stop` is "running". */
  onBest?: ((best: Answer) => void) | undefined;
  /** Is called once with each warning, such as that of an unknown key. */
  onWarning?: ((warning: string) => void) | undefined;
}

export interface Ordering {
  /** An order of several sizes, in place of the number to add. */
  parts?: readonly Part[] | undefined;
}

export type SolveSettings = Question & Ordering & Limits;

export interface FitSettings extends Ordering, Limits {
  /** The largest diameter, the widest gap, the least width, or the smallest sheet of the instance's shape. */
  find: "diameter" | "gap" | "width" | "size";
  /** How many disks must fit, unless there is an order. */
  count?: number | undefined;
}

export type PlanSettings = Pick<Question, "add" | "moves"> & Ordering & Limits;

export interface ReadOptions extends Reading {
  /** By default it goes by the ending of `fileName`, or else by the content. */
  format?: Format | undefined;
  fileName?: string | undefined;
  /** The choices that settle earlier doubts. They override the other options. */
  choices?: readonly Choice[] | undefined;
}
