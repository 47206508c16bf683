// The public face of the package. Every function runs the C API in a worker, so none blocks its caller.
import type { Format } from "../generated/types.js";
import { RepackError } from "./error.js";
import type { Instance, Inventory, Layer, Part, Plan, Report, Result } from "./json.js";
import type { FitSettings, PlanSettings, ReadOptions, SolveSettings, Watching } from "./options.js";
import { callWorker } from "./pool.js";
import { runPortfolio } from "./portfolio.js";
import { rankOfFit, rankOfPlan, rankOfResult } from "./ranking.js";

export type * from "../generated/types.js";
export { type Choice, RepackError } from "./error.js";
export type * from "./json.js";
export type { ReadOptions } from "./options.js";

export type SolveOptions = SolveSettings & Watching<Result>;
export type FitOptions = FitSettings & Watching<Result>;
export type PlanOptions = PlanSettings & Watching<Plan>;

/** The content of a file. A string is taken as UTF-8; give the bytes of a file in any other encoding. */
export type Content = string | Uint8Array | ArrayBuffer;

function jsonOf(value: unknown, name: string): string {
  if (typeof value !== "object" || value === null) throw new RepackError(`${name} must be an object`);
  // A result's certificate is a file of its own, and no part of its JSON.
  return JSON.stringify("certificate" in value ? { ...value, certificate: undefined } : value);
}

function bytesOf(content: Content): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  throw new RepackError("the content must be a string, a Uint8Array or an ArrayBuffer");
}

/** Adds disks to a sheet: by default as many as fit with no move, within 10 seconds. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Result> {
  const json = jsonOf(instance, "the instance");
  return runPortfolio<Result, SolveSettings>(
    {
      start: (settings, call) => callWorker("solve", [json, settings], call),
      rank: rankOfResult,
      outcomes: (answer) => [answer.result],
    },
    options,
  );
}

/** Finds the largest disks, the widest gap or the smallest sheet for a count or an order. The instance has no disks. */
export async function fit(instance: Partial<Instance>, options: FitOptions): Promise<Result> {
  const json = jsonOf(instance, "the instance");
  return runPortfolio<Result, FitSettings>(
    {
      start: (settings, call) => callWorker("fit", [json, settings], call),
      rank: (answer) => rankOfFit(options.find, answer),
      outcomes: (answer) => [answer.result],
    },
    options,
  );
}

/** Adds disks over several sheets: at the least cost, and then with the fewest moves. */
export async function plan(inventory: Inventory, options: PlanOptions): Promise<Plan> {
  const json = jsonOf(inventory, "the inventory");
  return runPortfolio<Plan, PlanSettings>(
    {
      start: (settings, call) => callWorker("plan", [json, settings], call),
      rank: rankOfPlan,
      outcomes: (answer) => [answer.plan, ...answer.sheets.map((sheet) => sheet.result)],
    },
    options,
  );
}

/** Judges a layout as it stands. Disks that overlap or leave the sheet are reported, and are no failure. */
export async function check(instance: Instance): Promise<Report> {
  return callWorker("check", [jsonOf(instance, "the instance")]);
}

/**
 * Reads a file of JSON, DXF, SVG, CSV, TSV or Packomania. A doubt about it rejects with the error's `choices`.
 * `entities` has each disk's DXF handle or SVG id, or an empty string.
 */
export async function read(
  content: Content,
  options: ReadOptions = {},
): Promise<{ instance: Instance; warnings: string[]; notes: string[]; entities: string[] }> {
  const { json, ...remarks } = await callWorker("read", [bytesOf(content), options]);
  return { instance: JSON.parse(json) as Instance, ...remarks };
}

/** Reads a table of diameter, count and name. The diameters are converted to `units`, or taken to be in it. */
export async function readOrder(
  content: Content,
  options: ReadOptions = {},
): Promise<{ parts: Part[]; units: string; warnings: string[] }> {
  return callWorker("readOrder", [bytesOf(content), options]);
}

/** Lists the layers of a DXF or SVG drawing. It also works where reading ends in a doubt. */
export async function readLayers(content: Content, options: ReadOptions = {}): Promise<Layer[]> {
  return callWorker("readLayers", [bytesOf(content), options]);
}

/** Gives the text of a file: "html" is the job sheet. A result or a plan is verified again, and must be unedited. */
export async function write(layout: Instance | Result | Plan, format: Format): Promise<string> {
  const json = jsonOf(layout, "the layout");
  return callWorker("write", ["plan" in layout ? "plan" : "result" in layout ? "result" : "instance", json, format]);
}

/** Gives a file for a cutter, with the new disks alone at true scale, and what the person at the cutter must know. */
export async function cutFile(result: Result, format: "dxf" | "svg"): Promise<{ text: string; notes: string[] }> {
  return callWorker("cutFile", [jsonOf(result, "the result"), format]);
}

/** Gives each step in English. Where nothing moves, each line places a new disk instead. */
export async function instructions(result: Result): Promise<string[]> {
  return callWorker("instructions", [jsonOf(result, "the result")]);
}

/** Reads a length such as "2.5", "150mm" or "1-1/2in", and gives it in `units`. */
export async function parseLength(text: string, units = ""): Promise<number> {
  return callWorker("parseLength", [text, units]);
}

/** Converts every length of an instance, which must state its own unit. */
export async function convertUnits(instance: Instance, units: string): Promise<Instance> {
  return JSON.parse(await callWorker("convertUnits", [jsonOf(instance, "the instance"), units])) as Instance;
}

/** The release of the library, as "major.minor.patch". */
export async function version(): Promise<string> {
  return callWorker("version", []);
}
