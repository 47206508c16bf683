// All that a worker can be asked to do.
import type { Report } from "../json.js";
import * as files from "./files.js";
import { fromJson, own, warningsOf } from "./handles.js";
import { c } from "./native.js";
import * as runs from "./runs.js";

function check(json: string): Report {
  const instance = fromJson("instance", json);
  const report = own("report", c.check(instance));
  const [disks, keepOuts, amounts] = c.report_faults(report, c.report_fault_count(report));
  return {
    valid: c.report_valid(report),
    faults: Array.from(amounts, (amount, i) => ({
      disks: Array.from(disks.subarray(2 * i, 2 * i + 2), Number).filter((disk) => disk >= 0),
      keep_out: keepOuts[i] === -1n ? null : Number(keepOuts[i]),
      amount,
      message: c.report_fault_text(report, i),
    })),
    tolerance: c.report_tolerance(report),
    worst_overlap: c.report_worst_overlap(report),
    density: c.report_density(report),
    free_places: c.report_free_places(report),
    added_upper_bound: c.report_added_upper_bound(report),
    warnings: [...warningsOf("instance", instance), ...warningsOf("report", report)],
  };
}

export const operations = { ...runs, ...files, check, version: (): string => c.version() };

export type Operations = typeof operations;
