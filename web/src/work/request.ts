// Turns a job into the arguments of the package's solve, fit or plan, or into a message for each bad field.
import type { FitOptions, Instance, Inventory, Part, PlanOptions, SolveOptions } from "repack-disks";
import { hasSheet, type Job, MOST_DISKS } from "../job/job";
import { countOf, lengthOf, type Range, realOf } from "./values";

export type Request =
  | { run: "solve"; instance: Instance; options: SolveOptions }
  | { run: "fit"; instance: Instance; options: FitOptions }
  | { run: "plan"; inventory: Inventory; options: PlanOptions };

export interface Interpretation {
  /** By the field's name, such as "gap" or "sizes.0.count". */
  errors: Record<string, string>;
  /** The sheet with its disks, if the job has one and its own fields are good. */
  sheet?: Instance | undefined;
  /** Only if all fields are good. */
  request?: Request | undefined;
}

/** Reads fields, and collects their errors. An empty or bad field gives undefined. */
class Fields {
  readonly errors: Record<string, string> = {};

  constructor(private readonly units: string) {}

  async read(
    name: string,
    text: string,
    parse: (text: string) => number | Promise<number>,
  ): Promise<number | undefined> {
    try {
      return text.trim() === "" ? undefined : await parse(text);
    } catch (error) {
      this.errors[name] = (error as Error).message;
      return undefined;
    }
  }

  length(name: string, text: string, range: Range): Promise<number | undefined> {
    return this.read(name, text, () => lengthOf(text, this.units, range));
  }

  /** A length above 0 that must be there. It gives NaN if it is not. */
  async size(name: string, text: string): Promise<number> {
    const size = await this.length(name, text, "positive");
    if (size === undefined) this.errors[name] ??= "Enter a length.";
    return size ?? NaN;
  }
}

async function partsOf(job: Job, fields: Fields): Promise<Part[]> {
  const parts: Part[] = [];
  for (const [i, { diameter, count, name }] of job.sizes.entries()) {
    const wanted = await fields.read(`sizes.${i}.count`, count, countOf);
    parts.push({
      diameter: await fields.size(`sizes.${i}.diameter`, diameter),
      wanted,
      name: name.trim() || undefined,
    });
    const needsCount =
      job.question === "smallest" || (job.question === "buy" && job.sizes.every((size) => !size.count.trim()));
    if (needsCount && wanted === undefined) fields.errors[`sizes.${i}.count`] ??= "Say how many.";
  }
  if (parts.reduce((sum, part) => sum + (part.wanted ?? 0), 0) > MOST_DISKS)
    fields.errors["sizes.0.count"] =
      `The page takes ${MOST_DISKS.toLocaleString("en")} disks at most. The command takes more.`;
  return parts;
}

/** What all sheets of the job share. */
type Rules = Pick<Instance, "units" | "gap" | "margin"> & { diameter: number };

async function sheetOf(job: Job, fields: Fields, rules: Rules): Promise<Instance> {
  let shape: Instance;
  if (job.shape === "drawn" && job.drawing) {
    shape = job.drawing;
  } else if (job.shape === "round") {
    const across = await fields.size("across", job.across);
    shape = { width: across, height: across, round: true };
  } else {
    shape = { width: await fields.size("width", job.width), height: await fields.size("height", job.height) };
  }
  const hasDisks = job.disks.length > 0;
  const given = hasDisks ? await fields.length("givenDiameter", job.givenDiameter, "positive") : undefined;
  const diameter = given ?? rules.diameter;
  const roughness = hasDisks ? await fields.length("givenTolerance", job.givenTolerance, "notNegative") : undefined;
  if (roughness !== undefined && roughness >= diameter / 2)
    fields.errors.givenTolerance = "Enter less than the radius.";
  return {
    format: job.disks.some((disk) => disk.diameter !== undefined) ? 2 : 1,
    ...shape,
    ...rules,
    diameter,
    given_tolerance: roughness,
    keep_out: job.keepOuts,
    disks: job.disks,
  };
}

async function stockOf(job: Job, fields: Fields, rules: Rules): Promise<NonNullable<Inventory["stock"]>> {
  const stock = [];
  for (const [i, row] of job.stock.entries()) {
    const width = await fields.size(`stock.${i}.width`, row.width);
    const height = await fields.size(`stock.${i}.height`, row.height);
    const cost = await fields.read(`stock.${i}.cost`, row.cost, (text) => realOf(text, "notNegative"));
    const available = await fields.read(`stock.${i}.available`, row.available, countOf);
    // A sheet without a price costs its area, which cannot be compared with money.
    if (!row.cost.trim() && job.stock.some((other) => other.cost.trim()))
      fields.errors[`stock.${i}.cost`] = "Give every sheet a price, or none.";
    stock.push({ width, height, ...rules, cost, available });
  }
  return stock;
}

/** One size without a name is asked for by its number, which is what the command would be given. */
function orderOf(parts: Part[], diameter: number): { add?: number | undefined; parts?: Part[] } {
  const [only] = parts;
  return parts.length === 1 && only?.diameter === diameter && !only.name ? { add: only.wanted } : { parts };
}

function refuseTooManyFillers(parts: Part[], sheets: Instance[], fields: Fields): void {
  parts.forEach(({ diameter, wanted }, i) => {
    const tooMany = (sheet: Instance): boolean =>
      (sheet.width * sheet.height) / (diameter + (sheet.gap ?? 0)) ** 2 > MOST_DISKS;
    if (wanted === undefined && sheets.some(tooMany))
      fields.errors[`sizes.${i}.diameter`] =
        `Over ${MOST_DISKS.toLocaleString("en")} might fit, which is too many for the page. Is the unit right?`;
  });
}

export async function interpret(job: Job): Promise<Interpretation> {
  const fields = new Fields(job.units);
  const { errors } = fields;
  const parts = await partsOf(job, fields);
  const rules: Rules = {
    units: job.units,
    diameter: parts[0]?.diameter ?? NaN,
    gap: await fields.length("gap", job.gap, "notNegative"),
    margin: await fields.length("margin", job.margin, "any"),
  };
  if (parts.some((part) => (rules.margin ?? 0) < -part.diameter / 2))
    errors.margin = "A disk may overhang by its radius at most.";
  const sheet = hasSheet(job) ? await sheetOf(job, fields, rules) : undefined;
  const order = orderOf(parts, sheet?.diameter ?? rules.diameter);
  const timeLimit = await fields.read("seconds", job.seconds, (text) => realOf(text, "positive"));
  const mayMove = job.question !== "count" && sheet !== undefined && job.disks.length > 0;
  const moves = mayMove ? ((await fields.read("moves", job.moves, countOf)) ?? "all") : undefined;
  let request: Request | undefined;
  if (job.question === "smallest") {
    const height = job.container === "strip" ? await fields.size("height", job.height) : 1;
    const instance = { width: height, height, round: job.container === "round", ...rules };
    const find = job.container === "strip" ? "width" : "size";
    request = { run: "fit", instance, options: { find, count: order.add, parts: order.parts, timeLimit } };
  } else if (job.question === "buy") {
    const stock = await stockOf(job, fields, { ...rules, diameter: sheet?.diameter ?? rules.diameter });
    const sheets = sheet ? [{ ...sheet, source: "sheet.json" }] : [];
    refuseTooManyFillers(parts, [...sheets, ...stock], fields);
    request = { run: "plan", inventory: { sheets, stock }, options: { ...order, moves, timeLimit } };
  } else if (sheet) {
    refuseTooManyFillers(parts, [sheet], fields);
    const rows = job.question === "count" && job.rows !== "none" ? job.rows : undefined;
    if (rows && new Set([...parts, ...job.disks].map((each) => each.diameter ?? sheet.diameter)).size > 1)
      errors.rows = "Rows need disks of one size.";
    const minimizeMoves = (mayMove && parts.every((part) => part.wanted !== undefined)) || undefined;
    request = { run: "solve", instance: sheet, options: { ...order, moves, minimizeMoves, rows, timeLimit } };
  }
  const isDrawable = sheet && [sheet.width, sheet.height, sheet.diameter].every(Number.isFinite);
  return {
    errors,
    sheet: isDrawable ? sheet : undefined,
    request: Object.keys(errors).length === 0 ? request : undefined,
  };
}
