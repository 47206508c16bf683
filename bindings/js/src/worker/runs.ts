// The operations that search. While they run, they post their progress and each better answer.
import { limitsSetters, questionSetters } from "../../generated/tables.js";
import { RepackError } from "../error.js";
import type { Instance, Inventory } from "../json.js";
import type { Notice, Reply } from "../messages.js";
import type { FitSettings, Ordering, PlanSettings, SolveSettings } from "../options.js";
import { fromJson, inScope, own, textOf, toJson, warningsOf } from "./handles.js";
import { c, withCallback } from "./native.js";
import { checked, newOptions, newReadOptions } from "./settings.js";

const LEAST_PAUSE_MS = 100;
/** Making the best answer so far takes at most one part in this many of the run. */
const TIME_PER_POSTING = 20;
const COST_BY_AREA = -1;
const UNLIMITED = -1;

function notify(notice: Notice): void {
  postMessage({ notice } satisfies Reply);
}

/** An order needs no diameter, so any of its own will do for a sheet that has none. */
function instanceOf(json: string, { parts }: Ordering, emptySheet = false): number {
  const [, options] = newReadOptions({ defaultDiameter: parts?.[0]?.diameter, emptySheet });
  const instance = fromJson("instance", json, options);
  for (const warning of warningsOf("instance", instance)) notify({ warning });
  return instance;
}

/** Returns what to call on each report of a run. It posts the best answer whenever that or a bound has changed. */
function watcher(type: "result" | "plan", control: number): () => void {
  let due = 0;
  let posted = "";
  return () => {
    const [seconds, fraction, added, moved, added_upper_bound, moved_lower_bound] = c.control_progress(control);
    const start = performance.now();
    if (start >= due) {
      const best = own(type, type === "plan" ? c.control_best_plan(control) : c.control_best(control));
      const state = best === 0 ? "" : [c[`${type}_found_after`](best), added_upper_bound, moved_lower_bound].join();
      if (state !== posted) notify({ best: toJson(type, best) });
      posted = state;
      if (best !== 0) due = start + Math.max(LEAST_PAUSE_MS, TIME_PER_POSTING * (performance.now() - start));
    }
    notify({ progress: { seconds, fraction, added, moved, added_upper_bound, moved_lower_bound } });
  };
}

function watched(type: "result" | "plan", options: number, run: (control: number) => number): string {
  const control = own("control", c.control_new());
  const watch = watcher(type, control);
  const failures: unknown[] = [];
  // An exception must not pass through the library's frames, so it waits until the run has ended.
  const callback = (): void => {
    try {
      inScope(watch);
    } catch (error) {
      failures.push(error);
      c.control_cancel(control);
    }
  };
  const answer = withCallback(callback, (address) => {
    c.options_set_progress_callback(options, address, 0);
    return own(type, run(control));
  });
  if (failures.length > 0) throw failures[0];
  if (type === "result") for (const warning of warningsOf(type, answer)) notify({ warning });
  const json = toJson(type, answer);
  if (!c.options_get_certify(options)) return json;
  const certificate = textOf(c.result_write_certificate_buffer(answer));
  return JSON.stringify({ ...(JSON.parse(json) as object), certificate });
}

export function solve(json: string, settings: SolveSettings): string {
  const options = newOptions({ ...questionSetters, ...limitsSetters }, settings);
  const instance = instanceOf(json, settings);
  return watched("result", options, (control) => c.solve(instance, options, control));
}

export function fit(json: string, { find, count = 0, ...settings }: FitSettings): string {
  if (!["diameter", "gap", "width", "size"].includes(find))
    throw new RepackError('find must be "diameter", "gap", "width" or "size"');
  checked("i64", "count", count);
  const options = newOptions(limitsSetters, settings);
  // The measure that is sought may be left out. Without a width and a height, the smallest sheet is square or round.
  const standIns = { size: { width: 1, height: 1 }, width: { width: 1 }, diameter: {}, gap: {} }[find];
  const instance = instanceOf(
    JSON.stringify({ ...standIns, ...(JSON.parse(json) as object) }),
    settings,
    find === "diameter",
  );
  return watched("result", options, (control) => c[`fit_${find}`](instance, count, options, control));
}

export function plan(json: string, settings: PlanSettings): string {
  const options = newOptions({ add: questionSetters.add, moves: questionSetters.moves, ...limitsSetters }, settings);
  const { sheets = [], stock = [], ...rest } = JSON.parse(json) as Inventory;
  if (Object.keys(rest).length > 0 || !Array.isArray(sheets) || !Array.isArray(stock))
    throw new RepackError("an inventory has only the arrays sheets and stock");
  const inventory = own("inventory", c.inventory_new());
  const sheetOf = (sheet: Instance, source: string): [number, string] => {
    checked("text", "source", source);
    try {
      return [instanceOf(JSON.stringify(sheet), settings), source];
    } catch (error) {
      if (error instanceof RepackError) error.message = `${source}: ${error.message}`;
      throw error;
    }
  };
  sheets.forEach(({ source, ...sheet }, i) =>
    c.inventory_add_sheet(inventory, ...sheetOf(sheet, source ?? `sheet ${i + 1}`)),
  );
  for (const { source, cost, available, ...sheet } of stock) {
    if ((cost ?? 0) < 0 || (available ?? 0) < 0) throw new RepackError("cost and available must be 0 or more");
    c.inventory_add_stock(
      inventory,
      ...sheetOf(sheet, source ?? `${sheet.width}x${sheet.height}`),
      checked("f64", "cost", cost === undefined ? COST_BY_AREA : cost),
      checked("i64", "available", available === undefined ? UNLIMITED : available),
    );
  }
  return watched("plan", options, (control) => c.inventory_plan(inventory, options, control));
}
