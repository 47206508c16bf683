// Makes the C API's options from JavaScript's. This checks their names and types, and the library their ranges.
import { enumerations, readingSetters } from "../../generated/tables.js";
import { RepackError } from "../error.js";
import type { Part } from "../json.js";
import type { ReadOptions } from "../options.js";
import { own } from "./handles.js";
import { c } from "./native.js";

type Setters = Readonly<Record<string, { form: string; kind: string; setter: keyof typeof c; all?: keyof typeof c }>>;

const FILLER = -1;

const KINDS: Record<string, [wanted: string, test: (value: unknown) => boolean]> = {
  f64: ["a number", (value) => typeof value === "number"],
  i64: ["a whole number", Number.isSafeInteger],
  u64: [
    "a whole number from 0 to below 2^64",
    (value) =>
      typeof value === "bigint"
        ? value === BigInt.asUintN(64, value)
        : Number.isSafeInteger(value) && Number(value) >= 0,
  ],
  flag: ["true or false", (value) => typeof value === "boolean"],
  text: ["a string without \\0", (value) => typeof value === "string" && !value.includes("\0")],
};

function refuse(name: string, wanted: string, value: unknown): never {
  throw new RepackError(`${name} must be ${wanted}, not ${typeof value === "string" ? `"${value}"` : String(value)}`);
}

/** Returns the value if it is of that kind. For an enumeration, it takes a name and returns the number. */
export function checked<T>(kind: string, name: string, value: T): T | number {
  const [wanted, test] = KINDS[kind] ?? [];
  if (wanted && test) return test(value) ? value : refuse(name, wanted, value);
  const numbers = new Map<unknown, number>(Object.entries(enumerations[kind as keyof typeof enumerations]));
  return numbers.get(value) ?? refuse(name, `one of ${[...numbers.keys()].join(", ")}`, value);
}

function apply(handle: number, setters: Setters, options: object): void {
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    if (value === undefined) continue;
    const entry = Object.hasOwn(setters, name) ? setters[name] : undefined;
    if (!entry) throw new RepackError(`there is no option ${name} here; there are ${Object.keys(setters).join(", ")}`);
    const set = (setter: keyof typeof c, ...values: unknown[]): unknown =>
      (c[setter] as (...values: unknown[]) => unknown)(handle, ...values);
    if (entry.all && value === "all") {
      set(entry.all);
    } else if (entry.form === "pair") {
      if (!Array.isArray(value) || value.length !== 2) refuse(name, "an array of two numbers", value);
      set(entry.setter, ...value.map((item: unknown) => checked(entry.kind, name, item)));
    } else if (entry.form === "table") {
      if (typeof value !== "object" || value === null) refuse(name, "an object", value);
      for (const [key, item] of Object.entries(value))
        set(entry.setter, checked("text", name, key), checked(entry.kind, `${name}["${key}"]`, item as unknown));
    } else {
      set(entry.setter, checked(entry.kind, name, value));
    }
  }
}

function addPart(options: number, part: Part, index: number): void {
  const name = `parts[${index}]`;
  const { diameter, wanted, name: label = "", ...rest } = { ...part };
  // A misspelt count would silently make the part a filler. The parts of a result also say how many were added.
  const unknown = Object.keys(rest).find((key) => key !== "added");
  if (unknown) throw new RepackError(`${name} has no key ${unknown}; it has diameter, wanted and name`);
  if (wanted !== undefined && checked("i64", `${name}.wanted`, wanted) < 0)
    refuse(`${name}.wanted`, "0 or more", wanted);
  checked("text", `${name}.name`, label);
  c.options_add_part(options, checked("f64", `${name}.diameter`, diameter), wanted ?? FILLER, label);
}

export function newOptions(
  setters: Setters,
  { parts = [], ...plain }: { parts?: readonly Part[] | undefined },
): number {
  const options = own("options", c.options_new());
  apply(options, setters, plain);
  if (!Array.isArray(parts)) refuse("parts", "an array", parts);
  parts.forEach((part: Part, index) => addPart(options, part, index));
  return options;
}

/** Returns the format and the handle of the read options. */
export function newReadOptions({ format, fileName, choices = [], ...plain }: ReadOptions): [number, number] {
  const options = own("read_options", c.read_options_new());
  apply(options, readingSetters, plain);
  for (const { settings } of choices) {
    for (const [option, value] of settings) c.read_options_apply_setting(options, option, value);
  }
  const ending = fileName?.split(".").at(-1)?.toLowerCase() ?? "";
  const byEnding = ["json", "svg", "dxf", "csv", "tsv"].includes(ending) ? ending : "auto";
  return [Number(checked("format", "format", format ?? byEnding)), options];
}
