// A job as a link. It lies in the fragment, which a browser never sends to the server.
import * as v from "valibot";
import { type Job, jobSchema } from "./job";

const MARK = "#job=";
/** Mail and chat programs cut longer links off. */
const MOST_CHARACTERS = 8000;

async function through(bytes: Uint8Array<ArrayBuffer>, stream: GenericTransformStream): Promise<Uint8Array> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

export async function linkTo(job: Job): Promise<string> {
  const packed = await through(new TextEncoder().encode(JSON.stringify(job)), new CompressionStream("deflate"));
  const code = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  if (code.length > MOST_CHARACTERS)
    throw new Error("this job is too large for a link. Download the JSON, and send that.");
  return location.href.replace(/#.*/, "") + MARK + code.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns the job of the page's address, if it has one, and takes it out so that a reload keeps later changes. */
export async function takeLinkedJob(): Promise<Job | undefined> {
  if (!location.hash.startsWith(MARK)) return undefined;
  const code = location.hash.slice(MARK.length, MARK.length + MOST_CHARACTERS);
  history.replaceState(null, "", location.href.replace(/#.*/, ""));
  try {
    const packed = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    return v.parse(
      jobSchema,
      JSON.parse(new TextDecoder().decode(await through(packed, new DecompressionStream("deflate")))),
    );
  } catch {
    throw new Error("it is cut off or damaged. Ask for it again.");
  }
}
