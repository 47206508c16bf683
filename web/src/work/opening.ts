// Takes files and pasted tables into the job. The engine reads them; where it has a doubt, the user chooses.
import { batch, signal } from "@preact/signals";
import { type Choice, type Content, type Instance, read, readOrder, RepackError, type Result } from "repack-disks";
import { drawingOf, type Job, MOST_DISKS } from "../job/job";
import { complain, edit, job, notice, openJob, showAnswer, switchTo } from "../job/store";
import { sheet } from "./inspection";

const MOST_MEGABYTES = 100;
/** Each preview reads the file once more. */
const MOST_PREVIEWS = 12;
const MOST_DOUBTS_IN_A_PREVIEW = 2;

interface Source {
  name: string;
  content: Content;
  choices: Choice[];
}

export interface Doubt {
  source: Source;
  message: string;
  choices: Choice[];
  /** What the file would be with each of the first choices, as far as that is known yet. */
  previews: (Instance | undefined)[];
}

export const doubt = signal<Doubt | undefined>(undefined);

const textOf = (value: number | undefined): string => (value ? String(value) : "");

/** Reads a file. One that lacks a sheet or a diameter, as a table does, gets the job's. */
async function readSource({
  name,
  content,
  choices,
}: Source): Promise<Awaited<ReturnType<typeof read>> & { lacksSheet: boolean }> {
  const { width = 1, height = 1, diameter = 1 } = sheet.value ?? {};
  const options: Parameters<typeof read>[1] = { fileName: name, choices };
  for (;;) {
    try {
      return { ...(await read(content, options)), lacksSheet: options.size !== undefined };
    } catch (error) {
      const cause = error instanceof RepackError ? error.cause : "";
      if (cause === "no_sheet" && !options.size) options.size = [width, height];
      else if (cause === "no_diameter" && !options.defaultDiameter) options.defaultDiameter = diameter;
      else if (cause === "no_diameter" && !options.diameter) options.diameter = diameter;
      else throw error;
    }
  }
}

/** The disks alone, without the marks of a result. */
function disksOf({ disks = [], diameter }: Instance): Pick<Job, "disks" | "givenDiameter"> {
  if (disks.length > MOST_DISKS)
    throw new Error(`it has over ${MOST_DISKS.toLocaleString("en")} disks, which is too many for the page`);
  return {
    disks: disks.map(({ x, y, locked, id, name, diameter: own }) => ({ x, y, locked, id, name, diameter: own })),
    givenDiameter: disks.length > 0 ? textOf(diameter) : "",
  };
}

function withSheet(base: Job, instance: Instance, fileName: string): Job {
  const { origin = [0, 0], outline, tolerance, guessed_dpi, arc_error, curve_error } = instance;
  const isPlain = [origin[0], origin[1], outline, tolerance !== undefined, guessed_dpi, arc_error, curve_error].every(
    (value) => !value,
  );
  const hasDisks = Boolean(instance.disks?.length);
  const isOneSize = base.sizes.length === 1 && base.question !== "buy" && (hasDisks || fileName.endsWith(".json"));
  return {
    ...base,
    ...disksOf(instance),
    shape: !isPlain ? "drawn" : instance.round ? "round" : "rectangle",
    ...(isPlain && { width: textOf(instance.width), height: textOf(instance.height), across: textOf(instance.width) }),
    drawing: isPlain ? undefined : drawingOf(instance),
    fileName,
    units: instance.units ?? base.units,
    keepOuts: (instance.keep_out ?? []) as Job["keepOuts"],
    givenTolerance: textOf(instance.given_tolerance),
    // A drawing states no distances, and those that were typed stay unless its disks may already break them.
    gap: textOf(instance.gap) || (hasDisks ? "" : base.gap),
    margin: textOf(instance.margin) || (hasDisks ? "" : base.margin),
    sizes: base.sizes.map((size) => (isOneSize ? { ...size, diameter: textOf(instance.diameter) } : size)),
    hasRemnant: true,
  };
}

/** Lengths that were typed keep their true size when a file brings another unit. */
function namingUnits(base: Job, units: string | undefined): Job {
  if (!units || !base.units || units === base.units) return base;
  const named = (text: string): string => (/^[\d\s.,/-]+$/.test(text) ? `${text.trim()} ${base.units}` : text);
  return {
    ...base,
    gap: named(base.gap),
    margin: named(base.margin),
    sizes: base.sizes.map((size) => ({ ...size, diameter: named(size.diameter) })),
    stock: base.stock.map((row) => ({ ...row, width: named(row.width), height: named(row.height) })),
  };
}

async function preview(source: Source, doubtsLeft: number): Promise<Instance | undefined> {
  try {
    return (await readSource(source)).instance;
  } catch (error) {
    const [next] = error instanceof RepackError && doubtsLeft > 0 ? error.choices : [];
    return next && preview({ ...source, choices: [...source.choices, next] }, doubtsLeft - 1);
  }
}

async function ask(source: Source, { message, choices }: RepackError): Promise<void> {
  doubt.value = { source, message, choices, previews: [] };
  for (const choice of choices.slice(0, MOST_PREVIEWS)) {
    const shown = await preview({ ...source, choices: [...source.choices, choice] }, MOST_DOUBTS_IN_A_PREVIEW);
    const open: Doubt | undefined = doubt.peek();
    if (open?.source !== source) return;
    doubt.value = { ...open, previews: [...open.previews, shown] };
  }
}

async function open(source: Source): Promise<void> {
  batch(() => {
    doubt.value = undefined;
    notice.value = { kind: "info", lines: [`Reading ${source.name}…`] };
  });
  try {
    const { instance, warnings, notes, lacksSheet } = await readSource(source);
    batch(() => {
      if (job.value.question === "smallest") switchTo("count");
      if (lacksSheet) {
        const converts = instance.units && job.value.units && instance.units !== job.value.units;
        if (converts)
          throw new Error(
            `its positions are in ${instance.units}, but the sheet is in ${job.value.units}. Change the unit first.`,
          );
        const taken = disksOf(instance);
        edit({
          ...taken,
          ...(instance.diameter === sheet.value?.diameter && { givenDiameter: job.value.givenDiameter }),
          hasRemnant: true,
        });
      } else {
        edit(withSheet(namingUnits(job.value, instance.units), instance, source.name));
      }
      showAnswer();
      const unnamed =
        instance.units || lacksSheet
          ? []
          : [`It states no unit, so its numbers are taken as ${job.value.units || "they are"}.`];
      notice.value = { kind: "info", lines: [`Read ${source.name}.`, ...unnamed, ...warnings], notes };
    });
  } catch (error) {
    notice.value = undefined;
    if (error instanceof RepackError && error.choices.length > 0) await ask(source, error);
    else complain(`Cannot read ${source.name}`, error);
  }
}

export function choose(choice: Choice): void {
  const source = doubt.value?.source;
  if (source) void open({ ...source, choices: [...source.choices, choice] });
}

async function contentOf(file: File): Promise<ArrayBuffer> {
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(`it has ${Math.round(file.size / 1e6)} MB, and the page reads ${MOST_MEGABYTES} MB at most`);
  return file.arrayBuffer();
}

export async function openFile(file: File): Promise<void> {
  try {
    await open({ name: file.name, content: await contentOf(file), choices: [] });
  } catch (error) {
    complain(`Cannot read ${file.name}`, error);
  }
}

export function openPasted(text: string): Promise<void> {
  return open({ name: "the pasted positions", content: text, choices: [] });
}

export async function openOrder(file: File): Promise<void> {
  try {
    const { parts, units, warnings } = await readOrder(await contentOf(file), { units: job.value.units || undefined });
    const sizes = parts.map(({ diameter, wanted, name = "" }) => ({
      diameter: String(diameter),
      count: String(wanted ?? ""),
      name,
    }));
    edit({ sizes, units: job.value.units || units });
    notice.value = { kind: "info", lines: [`Read ${file.name}.`, ...warnings] };
  } catch (error) {
    complain(`Cannot read ${file.name}`, error);
  }
}

/** Makes a finished layout the sheet to make room on. */
export function continueFrom(result: Result): void {
  const { sizes, seconds } = job.value;
  const next = withSheet({ ...job.value, question: "room", moves: "3", seconds }, result, "the earlier answer");
  openJob({ ...next, sizes: sizes.map((size) => ({ ...size, count: "" })) });
}
