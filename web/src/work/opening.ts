// Takes files and pasted tables into the job. The engine reads them; where it has a doubt, the user chooses.
import { batch, signal } from "@preact/signals";
import { type Choice, type Content, type Instance, read, readOrder, RepackError, type Result } from "repack-disks";
import { examples } from "../job/examples";
import { drawingOf, type Job, MOST_DISKS, type Question } from "../job/job";
import { complain, edit, job, notice, openJob, showAnswer, switchTo } from "../job/store";
import { sheet } from "./inspection";

const MOST_MEGABYTES = 100;
/** Each preview reads the file once more. */
const MOST_PREVIEWS = 12;
const MOST_DOUBTS_IN_A_PREVIEW = 2;

interface Source {
  name: string;
  content: Content;
  /** The question that it was opened for, which the user may leave while it is read. */
  question: Question;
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

/** What was typed stays, unless the file states another value. A drawing states no gap and no margin. */
function withSheet(base: Job, instance: Instance, fileName: string): Job {
  const { origin = [0, 0], outline, tolerance, guessed_dpi, arc_error, curve_error } = instance;
  const isPlain = [origin[0], origin[1], outline, tolerance !== undefined, guessed_dpi, arc_error, curve_error].every(
    (value) => !value,
  );
  const isJob = /\.json$/i.test(fileName);
  // The example's size is nobody's wish, so the size of the file's disks is a better guess.
  const isUntyped =
    base.sizes[0]?.diameter === examples[base.question].sizes[0]?.diameter && Boolean(instance.disks?.length);
  const takesSize = base.sizes.length === 1 && base.question !== "buy" && (isJob || isUntyped);
  const typed = namingUnits(base, instance.units);
  const isExamples = (key: "gap" | "margin"): boolean =>
    base.question !== "buy" && base[key] === examples[base.question][key];
  const distance = (key: "gap" | "margin"): string =>
    textOf(instance[key]) || (isJob || (isUntyped && isExamples(key)) ? "" : typed[key]);
  return {
    ...typed,
    ...disksOf(instance),
    shape: !isPlain ? "drawn" : instance.round ? "round" : "rectangle",
    ...(isPlain && { width: textOf(instance.width), height: textOf(instance.height), across: textOf(instance.width) }),
    drawing: isPlain ? undefined : drawingOf(instance),
    fileName,
    units: instance.units ?? base.units,
    keepOuts: (instance.keep_out ?? []) as Job["keepOuts"],
    givenTolerance: textOf(instance.given_tolerance),
    gap: distance("gap"),
    margin: distance("margin"),
    sizes: typed.sizes.map((size) => (takesSize ? { ...size, diameter: textOf(instance.diameter) } : size)),
    hasRemnant: true,
  };
}

/** Lengths that were typed keep their true size when a file brings another unit. */
function namingUnits(base: Job, units: string | undefined): Job {
  if (!units || !base.units || units === base.units) return base;
  const named = (text: string): string => (/^[\d\s.,/-]+$/.test(text) ? `${text.trim()} ${base.units}` : text);
  return {
    ...base,
    ...Object.fromEntries(
      (["width", "height", "across", "gap", "margin"] as const).map((key) => [key, named(base[key])]),
    ),
    sizes: base.sizes.map((size) => ({ ...size, diameter: named(size.diameter) })),
    stock: base.stock.map((row) => ({ ...row, width: named(row.width), height: named(row.height) })),
  };
}

/** Says which of the values in the form the file has replaced. */
function replaced(before: Job, after: Job): string[] {
  const kept = namingUnits(before, after.units);
  const values = (job: Job): string[] => [job.sizes[0]?.diameter ?? "", job.gap || "0", job.margin || "0"];
  const changes = ["diameter of the new disks", "gap", "margin"].flatMap((name, i) =>
    values(after)[i] === values(kept)[i] ? [] : [`the ${name} is now ${values(after)[i]}`],
  );
  return changes.length > 0 ? [`To suit the file, ${changes.join(", and ")}.`] : [];
}

async function preview(source: Source, doubtsLeft: number): Promise<Instance | undefined> {
  try {
    return (await readSource(source)).instance;
  } catch (error) {
    const [next] = error instanceof RepackError && doubtsLeft > 0 ? error.choices : [];
    return next && preview({ ...source, choices: [...source.choices, next] }, doubtsLeft - 1);
  }
}

/** The library offers each size of circle as that of the disks, but they may as well be all disks, or all holes. */
const CHOICES_OF_SIZES: Choice[] = [
  { label: "all circles are disks", settings: [["all_sizes", "true"]], place: null },
  { label: "all circles are holes", settings: [["empty_sheet", "true"]], place: null },
];

async function ask(source: Source, { message, cause, choices: offered }: RepackError): Promise<void> {
  const choices = cause === "several_diameters" ? [...offered, ...CHOICES_OF_SIZES] : offered;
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
      switchTo(source.question === "smallest" ? "count" : source.question);
      const before = job.value;
      if (lacksSheet) {
        const converts = instance.units && job.value.units && instance.units !== job.value.units;
        if (converts)
          throw new Error(
            `its positions are in ${instance.units}, but the sheet is in ${job.value.units}. Change the unit first.`,
          );
        edit({ ...disksOf(instance), hasRemnant: true });
      } else {
        edit(withSheet(before, instance, source.name));
      }
      showAnswer();
      const unnamed =
        instance.units || lacksSheet
          ? []
          : [`It states no unit, so its numbers are taken as ${job.value.units || "they are"}.`];
      notice.value = {
        kind: "info",
        lines: [`Read ${source.name}.`, ...unnamed, ...replaced(before, job.value), ...warnings],
        notes,
      };
    });
  } catch (error) {
    notice.value = undefined;
    const lacksPositions = error instanceof RepackError && error.cause === "unknown_columns";
    if (
      lacksPositions &&
      (await takeOrder(source).then(
        () => true,
        () => false,
      ))
    )
      return;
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
  const { question } = job.value;
  try {
    await open({ name: file.name, content: await contentOf(file), question, choices: [] });
  } catch (error) {
    complain(`Cannot read ${file.name}`, error);
  }
}

export function openPasted(text: string): Promise<void> {
  return open({ name: "the pasted positions", content: text, question: job.value.question, choices: [] });
}

async function takeOrder({ name, content, question }: Source): Promise<void> {
  const { parts, units, warnings } = await readOrder(content, { units: job.value.units || undefined });
  const sizes = parts.map(({ diameter, wanted, name: part = "" }) => ({
    diameter: String(diameter),
    count: String(wanted ?? ""),
    name: part,
  }));
  switchTo(question);
  edit({ sizes, units: job.value.units || units });
  notice.value = { kind: "info", lines: [`Read ${name}, as the sizes to add.`, ...warnings] };
}

export async function openOrder(file: File): Promise<void> {
  const { question } = job.value;
  try {
    await takeOrder({ name: file.name, content: await contentOf(file), question, choices: [] });
  } catch (error) {
    complain(`Cannot read ${file.name}`, error);
  }
}

/** Makes a finished layout the sheet to make room on. */
export function continueFrom(result: Result): void {
  const { sizes, seconds } = job.value;
  const next = withSheet({ ...job.value, question: "room", moves: "3", seconds }, result, "answer.json");
  openJob({ ...next, sizes: sizes.map((size) => ({ ...size, count: "" })) });
}
