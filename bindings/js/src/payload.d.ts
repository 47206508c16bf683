// build.mjs writes this module.

/** The script that each worker runs. */
export const workerSource: string;

/** The WebAssembly module, compressed by gzip, in base 64. */
export const engine: string;
