// Answers each question on standard input with one worker of the npm package, and prints the list of their results.
import { readFileSync } from "node:fs";
import { solve } from "../../bindings/js/dist/node.js";

const results = [];
for (const { instance, options } of JSON.parse(readFileSync(0, "utf8")))
  results.push((await solve(instance, { ...options, workers: 1 })).result);
console.log(JSON.stringify(results));
