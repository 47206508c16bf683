// What the user has entered for one question. Lengths stay as they were typed, so a half-typed one is never lost.
//
// Links and the browser's storage hold this form, and later releases must open both: a new key needs a default.
import * as v from "valibot";

export const QUESTIONS = ["count", "room", "smallest", "buy"] as const;
export type Question = (typeof QUESTIONS)[number];

/** More disks than this would make the page slow, though the library takes 10 million. */
export const MOST_DISKS = 200_000;

const text = v.optional(v.string(), "");
const real = v.pipe(v.number(), v.finite());
const point = v.strictTuple([real, real]);
const corner = v.union([point, v.strictTuple([real, real, real])]);

const disk = v.object({
  x: real,
  y: real,
  locked: v.optional(v.boolean()),
  id: v.optional(v.string()),
  name: v.optional(v.string()),
  diameter: v.optional(v.pipe(real, v.gtValue(0))),
});

const keepOut = v.object({
  circle: v.optional(v.strictTuple([real, real, v.pipe(real, v.minValue(0))])),
  polygon: v.optional(v.array(point)),
  boundary: v.optional(v.array(corner)),
  curve_error: v.optional(real),
});

/** A sheet from a file, with the keys of an instance that have no field on the page. */
const drawing = v.object({
  width: real,
  height: real,
  origin: v.optional(point),
  round: v.optional(v.boolean()),
  outline: v.optional(v.array(point)),
  boundary: v.optional(v.array(corner)),
  arc_error: v.optional(real),
  curve_error: v.optional(real),
  guessed_dpi: v.optional(real),
  tolerance: v.optional(real),
});

const size = v.object({ diameter: text, count: text, name: text });
const stock = v.object({ width: text, height: text, cost: text, available: text });

export const jobSchema = v.object({
  question: v.picklist(QUESTIONS),
  units: v.optional(v.string(), "mm"),
  shape: v.optional(v.picklist(["rectangle", "round", "drawn"]), "rectangle"),
  width: text,
  height: text,
  across: text,
  drawing: v.optional(drawing),
  fileName: text,
  keepOuts: v.optional(v.array(keepOut), []),
  disks: v.optional(v.pipe(v.array(disk), v.maxLength(MOST_DISKS)), []),
  /** The diameter of the given disks that state none. If it is empty, they are of the first size. */
  givenDiameter: text,
  givenTolerance: text,
  sizes: v.pipe(v.array(size), v.minLength(1)),
  gap: text,
  margin: text,
  rows: v.optional(v.picklist(["none", "x", "y", "any"]), "none"),
  /** Empty lets any number move. */
  moves: text,
  /** For the smallest sheet: a strip has the height, and the least width is sought. */
  container: v.optional(v.picklist(["round", "square", "strip"]), "round"),
  stock: v.optional(v.array(stock), []),
  /** For an order: the sheet is at hand, and is used before any stock. */
  hasRemnant: v.optional(v.boolean(), false),
  seconds: v.optional(v.string(), "10"),
});

export type Job = v.InferOutput<typeof jobSchema>;
export type Size = Job["sizes"][number];
export type Stock = Job["stock"][number];

export function newJob(values: v.InferInput<typeof jobSchema>): Job {
  return v.parse(jobSchema, values);
}

/** Takes from an instance the keys of a drawing. */
export function drawingOf(instance: unknown): Job["drawing"] {
  return v.parse(drawing, instance);
}

/** Whether the user gives a sheet, with its disks and keep-outs. */
export function hasSheet(job: Job): boolean {
  return job.question === "buy" ? job.hasRemnant : job.question !== "smallest";
}
