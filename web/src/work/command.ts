// Words a request as the command line that asks the same.
import type { Instance, Part } from "repack-disks";
import type { Request } from "./request";

/** The name under which the page saves a sheet that flags cannot describe. */
export const SHEET_FILE = "sheet.json";

type Value = string | number | boolean | undefined;

function quoted(word: string): string {
  return /^[\w.,:=+/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function flag(name: string, value: Value): string[] {
  if (value === undefined || value === false || value === "") return [];
  return value === true ? [name] : [name, String(value)];
}

function ruleFlags({ units, gap, margin, diameter }: Instance, parts: readonly Part[] | undefined): string[] {
  return [
    ...flag("--units", units),
    ...flag("--diameter", parts ? undefined : diameter),
    ...flag("--gap", gap),
    ...flag("--margin", margin),
  ];
}

function sheetWords(sheet: Instance, parts: readonly Part[] | undefined): string[] {
  if (sheet.disks?.length || sheet.keep_out?.length || sheet.origin) return [SHEET_FILE];
  return [
    "--sheet",
    sheet.round ? `round:${sheet.width}` : `${sheet.width}x${sheet.height}`,
    ...ruleFlags(sheet, parts),
  ];
}

const joined = (...fields: Value[]): string => {
  while (fields.at(-1) === undefined) fields.pop();
  return fields.map((field) => field ?? "").join(":");
};

function wordsOf(request: Request): string[] {
  const { parts } = request.options;
  if (request.run === "solve") {
    const { add, moves, minimizeMoves, rows } = request.options;
    const question = [
      ...flag("--add", add),
      ...flag("--moves", moves),
      ...flag("--minimize-moves", minimizeMoves),
      ...flag("--rows", rows),
    ];
    return [...sheetWords(request.instance, parts), ...question];
  }
  if (request.run === "fit") {
    const { instance, options } = request;
    const shape =
      options.find === "width" ? flag("--height", instance.height) : ["--shape", instance.round ? "round" : "square"];
    return [...shape, ...ruleFlags(instance, parts), ...flag("--count", options.count)];
  }
  const { sheets = [], stock = [] } = request.inventory;
  return [
    ...(sheets.length > 0 || !stock[0] ? [SHEET_FILE] : ruleFlags(stock[0], parts)),
    ...stock.flatMap(({ width, height, cost, available }) => [
      "--stock",
      joined(`${width}x${height}`, cost, available),
    ]),
    ...flag("--add", request.options.add),
    ...flag("--moves", request.options.moves),
  ];
}

export function commandOf(request: Request): string {
  const { parts = [], timeLimit } = request.options;
  const order = parts.flatMap(({ diameter, wanted, name }) => ["--part", joined(diameter, wanted, name)]);
  return ["repack", request.run, ...wordsOf(request), ...order, ...flag("--time-limit", timeLimit)]
    .map(quoted)
    .join(" ");
}
