// Calls the C API by the signatures that are generated from repack.h. Outputs are returned, and failures thrown.
import load, { type Engine } from "../../generated/engine.cjs";
import { type Functions, signatures } from "../../generated/tables.js";
import type { Code } from "../../generated/types.js";
import { type Choice, RepackError } from "../error.js";

type Name = keyof Functions;
type Kind = (typeof signatures)[Name]["parameters"][number][1];
type Raw = number | bigint;

const ARRAYS = { f64: Float64Array, i64: BigInt64Array, u64: BigUint64Array, u8: Uint8Array };

let engine: Engine;
let error = 0;

/** The functions of the C API, without "repack_". They can be called once `startEngine` has ended. */
export const c = Object.fromEntries(
  Object.keys(signatures).map((name) => [name, (...values: unknown[]) => invoke(name as Name, values)]),
) as unknown as Functions;

export async function startEngine(module: WebAssembly.Module): Promise<void> {
  engine = await load({ instantiateWasm: (imports, done) => done(new WebAssembly.Instance(module, imports)) });
  const address = allocate(4);
  engine._repack_error_new?.(address);
  error = Number(output("i32", address));
}

export function memorySize(): number {
  return engine.HEAPU8.length;
}

/** A byte-order mark is kept, since a spreadsheet needs that of a CSV file. */
export function textAt(address: number, size = engine.HEAPU8.indexOf(0, address >>> 0) - (address >>> 0)): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    new Uint8Array(engine.HEAPU8.buffer, address >>> 0, size),
  );
}

/** Runs `body` with the address of a C function that calls `callback`, which must not throw. */
export function withCallback<T>(callback: () => void, body: (address: number) => T): T {
  const address = engine.addFunction(callback, "vii");
  try {
    return body(address);
  } finally {
    engine.removeFunction(address);
  }
}

function allocate(size: number): number {
  const address = engine._malloc(Math.max(size, 1)) >>> 0;
  if (address === 0) throw new RepackError("out of memory", "out_of_memory");
  return address;
}

function arrayOf(kind: Kind): (typeof ARRAYS)[keyof typeof ARRAYS] | Int32ArrayConstructor {
  return kind in ARRAYS ? ARRAYS[kind as keyof typeof ARRAYS] : Int32Array;
}

function fromRaw(kind: string, raw: Raw | undefined): unknown {
  if (kind === "text") return textAt(Number(raw));
  return kind === "flag" ? raw !== 0 : Number(raw);
}

function output(kind: Kind, address: number): unknown {
  return fromRaw(kind, new (arrayOf(kind))(engine.HEAPU8.buffer, address, 1)[0]);
}

function failure(code: number): RepackError {
  const choices = Array.from({ length: c.error_choice_count(error) }, (_, choice): Choice => {
    const [hasPlace, ...place] = c.error_choice_place(error, choice);
    return {
      label: c.error_choice_label(error, choice),
      settings: Array.from({ length: c.error_choice_setting_count(error, choice) }, (_, setting) => [
        c.error_choice_option(error, choice, setting),
        c.error_choice_value(error, choice, setting),
      ]),
      place: hasPlace ? place : null,
    };
  });
  return new RepackError(c.error_message(error), c.code_name(code) as Code, c.error_cause(error), choices);
}

function invoke(name: Name, values: unknown[]): unknown {
  const { returns, parameters } = signatures[name];
  const blocks: number[] = [];
  const outputs: (() => unknown)[] = [];
  const reserve = (size: number): number => {
    blocks.push(allocate(size));
    return blocks.at(-1) ?? 0;
  };
  const copyIn = (array: ArrayBufferView): number => {
    const address = reserve(array.byteLength);
    engine.HEAPU8.set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength), address);
    return address;
  };
  // The room in a function's output arrays is always its last input.
  const capacity = Number(values.at(-1));
  let next = 0;
  const pass = ([mark, kind, width]: readonly [string, Kind, number]): Raw => {
    if (mark === "IN_ARRAY") return copyIn(values[next++] as ArrayBufferView);
    if (mark === "IN") {
      const value = values[next++];
      if (kind === "text") return copyIn(new TextEncoder().encode(`${value as string}\0`));
      return kind === "i64" || kind === "u64" ? BigInt(value as Raw) : Number(value);
    }
    if (mark === "OUT_ARRAY") {
      const Typed = arrayOf(kind);
      const address = reserve(capacity * width * Typed.BYTES_PER_ELEMENT);
      outputs.push(() => new Typed(engine.HEAPU8.buffer, address, capacity * width).slice());
      return address;
    }
    const address = reserve(8);
    outputs.push(() => output(mark === "OUT_BYTES" ? "i32" : kind, address));
    return address;
  };
  try {
    const raw = engine[`_repack_${name}`]?.(...parameters.map(pass), ...(returns === "code" ? [error] : []));
    if (returns === "code" && raw !== 0) throw failure(Number(raw));
    const results = outputs.map((get) => get());
    if (returns !== "code" && raw !== undefined) results.unshift(fromRaw(returns, raw));
    return results.length > 1 ? results : results[0];
  } finally {
    for (const address of blocks) engine._free(address);
  }
}
