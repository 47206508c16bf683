// Reads the values of fields. A bad one throws an error whose message can stand at its field.
import { parseLength, RepackError } from "repack-disks";

export type Range = "positive" | "notNegative" | "any";

const known = new Map<string, Promise<number>>();

/** Many countries write 2,5. A comma before exactly three digits may part thousands, unless a 0 is before it. */
export function withPoint(text: string): string {
  return /^\s*-?[1-9]\d*,\d{3}(\D|$)/.test(text) ? text : text.trim().replace(/^(-?\d*),(\d)/, "$1.$2");
}

function inRange(value: number, range: Range): number {
  if (range === "positive" && !(value > 0)) throw new Error("Enter a number above 0.");
  if (range === "notNegative" && value < 0) throw new Error("Enter 0 or more.");
  return value;
}

export async function lengthOf(text: string, units: string, range: Range): Promise<number> {
  const key = JSON.stringify([text, units]);
  const length = known.get(key) ?? parseLength(withPoint(text), units);
  known.set(key, length);
  try {
    return inRange(await length, range);
  } catch (error) {
    if (!(error instanceof RepackError)) throw error;
    if (error.code === "internal") known.delete(key);
    const messages: Record<string, string> = {
      bad_length: `Enter a length, such as 12.5, 40 mm or 1/8 in${text.includes(",") ? ", without a comma" : ""}.`,
      no_unit: "Choose a unit for the job, so that this can be converted.",
    };
    throw new Error(messages[error.cause] ?? error.message, { cause: error });
  }
}

export function countOf(text: string): number {
  if (!/^\d{1,9}$/.test(text.trim())) throw new Error("Enter a whole number, 0 or more.");
  return Number(text);
}

export function realOf(text: string, range: Range): number {
  if (!/^-?(\d{1,15}\.?\d*|\.\d+)$/.test(withPoint(text))) throw new Error("Enter a number.");
  return inRange(Number(withPoint(text)), range);
}
