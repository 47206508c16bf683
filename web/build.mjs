// Bundles the page, with the package and its engine, into the one file dist/repack.html of the project.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { buildSync } from "esbuild";

const MOST_BYTES = 5_000_000;

process.chdir(import.meta.dirname);
const bundle = (entry) =>
  buildSync({
    absWorkingDir: import.meta.dirname,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
  }).outputFiles[0].text;

const script = bundle("src/main.tsx");
const notices = [
  readFileSync("../bindings/js/dist/LICENSE", "utf8"),
  ...["preact/LICENSE", "@preact/signals/LICENSE", "valibot/LICENSE.md"].map(
    (path) => `======== ${path}\n\n${readFileSync(`../node_modules/${path}`, "utf8")}`,
  ),
].join("\n");

const parts = {
  // The page's policy lets this one script run, and no other.
  hash: createHash("sha256").update(script).digest("base64"),
  script,
  style: bundle("src/style/main.css"),
  notices: notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
};
const page = readFileSync("index.html", "utf8").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
if (Buffer.byteLength(page) > MOST_BYTES) throw new Error(`the page has more than ${MOST_BYTES} bytes`);
mkdirSync("../dist", { recursive: true });
writeFileSync("../dist/repack.html", page);
