// Bundles the package into dist/, from src/ and from the engine that CMake has put into generated/.
//
// The worker's code and the compressed engine are strings in one module. So the package needs no file beside it,
// and works in any bundler, and in a page that is opened from the disk, with no configuration.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

process.chdir(import.meta.dirname);
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const common = { absWorkingDir: import.meta.dirname, bundle: true, target: "es2022", logLevel: "warning" };
const worker = buildSync({ ...common, entryPoints: ["src/worker/main.ts"], minify: true, write: false });
const engine = gzipSync(readFileSync("generated/engine.wasm"), { level: 9 }).toString("base64");
writeFileSync(
  "dist/payload.js",
  `export const workerSource = ${JSON.stringify(worker.outputFiles[0].text)};\nexport const engine = "${engine}";\n`,
);

for (const platform of ["node", "browser"]) {
  buildSync({
    ...common,
    entryPoints: ["src/index.ts"],
    outfile: `dist/${platform}.js`,
    format: "esm",
    platform,
    alias: { "#threads": `./src/threads/${platform}.ts` },
    external: ["./payload.js"],
  });
}

const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [compiler, "--project", "."], { stdio: "inherit" });
copyFileSync("generated/LICENSE", "dist/LICENSE");
