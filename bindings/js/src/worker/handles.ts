// Frees the handles of an operation when it ends, and copies out what handles hold.
import { c, textAt } from "./native.js";

type Freed = { [Name in keyof typeof c]: Name extends `${infer Type}_free` ? Type : never }[keyof typeof c];

const scopes: [Freed, number][][] = [];

/** Runs `body`, and then frees each handle that it passed to `own`. */
export function inScope<T>(body: () => T): T {
  scopes.push([]);
  try {
    return body();
  } finally {
    for (const [type, handle] of scopes.pop() ?? []) c[`${type}_free`](handle);
  }
}

export function own(type: Freed, handle: number): number {
  scopes.at(-1)?.push([type, handle]);
  return handle;
}

/** Makes an instance, a result or a plan from its JSON. */
export function fromJson(type: "instance" | "result" | "plan", json: string, options = 0): number {
  const bytes = new TextEncoder().encode(json);
  if (type !== "instance") return own(type, c[`${type}_read_buffer`](bytes, bytes.length));
  return own(type, c.instance_read_buffer(bytes, bytes.length, c.format_from_name("json"), options));
}

export function toJson(type: "instance" | "result" | "plan", handle: number): string {
  return textOf(c[`${type}_write_buffer`](handle, c.format_from_name("json")));
}

export function textOf(buffer: number): string {
  return textAt(...c.buffer_data(own("buffer", buffer)));
}

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.split("\n");
}

export function warningsOf(type: "instance" | "result" | "report" | "order", handle: number): string[] {
  return Array.from({ length: c[`${type}_warning_count`](handle) }, (_, i) => c[`${type}_warning`](handle, i));
}
