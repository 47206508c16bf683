// The runs of the npm package: solve, fit and plan, their options, and their workers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import test from "node:test";
import { check, cutFile, fit, instructions, plan, RepackError, solve, write } from "repack-disks";

const tray = JSON.parse(readFileSync(new URL("../../../examples/tray.json", import.meta.url)));
const strip = (width, ...centres) => ({ width, height: 1, diameter: 1, disks: centres.map((x) => ({ x, y: 0.5 })) });
// Its optimum is far from any proof, so only a limit or a signal ends a run.
const hard = { width: 11.3, height: 9.7, diameter: 1 };
const patient = { timeLimit: 300 };

test("solve takes and gives the JSON of the files", async () => {
  const answer = await solve(tray, { add: 2, moves: 3, ...patient });
  assert.deepEqual([answer.result.status, answer.result.added], ["feasible", 2]);
  assert.ok(answer.result.moved <= 3);
  assert.deepEqual(answer.disks[0], tray.disks[0]);
  assert.equal((await check(answer)).valid, true);
  assert.equal((await instructions(answer)).length, answer.result.steps.length);
  assert.deepEqual(JSON.parse(await write(answer, "json")), answer);
});

test("proofs hold, and the fewest moves are found", async () => {
  assert.equal((await solve(strip(3.25, 0.9, 2.75), { add: 1, ...patient })).result.status, "infeasible");
  const { result } = await solve(strip(3.25, 0.9, 2.75), { add: 1, minimizeMoves: true, moves: "all", ...patient });
  assert.deepEqual([result.status, result.moved], ["optimal", 1]);
  const touching = await solve({ width: 0.3, height: 0.1, diameter: 0.1 }, { method: "color-coding", ...patient });
  assert.deepEqual([touching.result.status, touching.result.added], ["optimal", 3]);
});

test("a certificate comes with the answer that asked for one, and is no part of its files", async () => {
  const answer = await solve(tray, { add: 2, minimizeMoves: true, certify: true, ...patient });
  assert.deepEqual(JSON.parse(answer.certificate).claim, { moves: 1, added_at_most: 1 });
  assert.deepEqual((await check(answer)).warnings, []);
  assert.equal("certificate" in JSON.parse(await write(answer, "json")), false);
  assert.equal("certificate" in (await solve(tray, patient)), false);
});

test("an order needs no diameter, and rows come with their set-out", async () => {
  const parts = [{ diameter: 30, wanted: 2, name: "lid" }, { diameter: 9 }];
  const order = await solve({ width: 100, height: 50 }, { parts, workLimit: 50_000, ...patient });
  assert.deepEqual(order.result.parts[0], { ...parts[0], added: 2 });
  assert.ok(order.result.parts[1].added > 10);
  assert.equal((await solve(strip(3), { rows: "x", ...patient })).result.set_out.rows[0].count, 3);
});

test("fit finds each measure", async () => {
  const limits = { workLimit: 100_000, ...patient };
  const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-6, `${actual} is not ${expected}`);
  near((await fit({ width: 2, height: 2 }, { find: "diameter", count: 4, ...limits })).diameter, 1);
  near((await fit(strip(4), { find: "gap", count: 2, ...limits })).gap, 2);
  near((await fit(strip(1), { find: "width", count: 5, ...limits })).width, 5);
  near((await fit({ diameter: 1, round: true }, { find: "size", count: 7, ...limits })).width, 3);
});

test("a plan uses the sheets at hand, and buys the cheapest stock", async () => {
  const inventory = {
    sheets: [strip(3.25, 0.9, 2.75)],
    stock: [
      { ...strip(2), cost: 2.5 },
      { ...strip(9), source: "dear", cost: 99 },
    ],
  };
  const answer = await plan(inventory, { add: 3, moves: 1, ...patient });
  assert.deepEqual([answer.plan.status, answer.plan.cost, answer.plan.moved], ["optimal", 2.5, 1]);
  assert.deepEqual(
    answer.sheets.map((sheet) => sheet.source),
    ["sheet 1", "2x1"],
  );
  assert.match(await write(answer, "html"), /<!doctype html>/i);
  assert.equal((await cutFile(answer.sheets[1], "svg")).text.match(/<circle/g).length, 2);
});

test("a work limit repeats a run, whatever the number of workers", async () => {
  const [one, many] = await Promise.all(
    [1, 4].map((workers) => solve(hard, { workLimit: 300_000, seed: 2n ** 64n - 1n, workers, ...patient })),
  );
  assert.equal(one.result.stop, "work_limit");
  assert.deepEqual(many.disks, one.disks);
});

test("a signal ends a run with its best answer, which can be written", async () => {
  const runs = {
    solve: (options) => solve(hard, options),
    fit: (options) => fit(hard, { find: "size", count: 61, ...options }),
    plan: (options) => plan({ stock: [hard] }, { add: 240, ...options }),
  };
  for (const [name, run] of Object.entries(runs)) {
    const stopper = new AbortController();
    const seen = [];
    // By the twentieth report, a second has passed, and the other workers have started.
    let reports = 0;
    const onProgress = () => ++reports >= 20 && seen.length > 0 && stopper.abort();
    const answer = await run({
      timeLimit: Infinity,
      signal: stopper.signal,
      onBest: (best) => seen.push(best),
      onProgress,
    });
    const outcome = answer.result ?? answer.plan;
    const last = seen.at(-1).result ?? seen.at(-1).plan;
    assert.deepEqual([outcome.stop, last.stop, outcome.added], ["cancelled", "running", last.added], name);
    assert.ok(outcome.added > 60);
    assert.ok((await write(answer, "csv")).split("\n").length > outcome.added);
  }
});

test("a run that has no answer yet rejects with the signal's reason", async () => {
  await assert.rejects(solve(hard, { signal: AbortSignal.abort() }), { name: "AbortError" });
  const stopper = new AbortController();
  const running = solve(hard, { signal: stopper.signal });
  stopper.abort(new Error("enough"));
  await assert.rejects(running, /enough/);
});

test("several workers end at the time limit, with the best of their answers", async () => {
  const counts = [];
  const { result } = await solve(hard, { timeLimit: 1.5, onBest: (best) => counts.push(best.result.added) });
  assert.equal(result.stop, "time_limit");
  assert.deepEqual(
    counts,
    counts.toSorted((a, b) => a - b),
  );
  assert.ok(result.added >= counts.at(-1));
});

test("an exception in a callback ends the run", async () => {
  const onProgress = () => assert.fail("in the callback");
  await assert.rejects(solve(hard, { timeLimit: Infinity, onProgress }), /in the callback/);
});

test("more calls than cores wait their turn, and one that waits can be aborted", async () => {
  const widths = Array.from({ length: 3 * availableParallelism() + 5 }, (_, i) => i + 1);
  const runs = widths.map((width) => solve(strip(width), patient));
  const stopper = new AbortController();
  const waiting = solve(hard, { signal: stopper.signal });
  stopper.abort();
  await assert.rejects(waiting, { name: "AbortError" });
  assert.deepEqual(
    (await Promise.all(runs)).map((answer) => answer.result.added),
    widths,
  );
});

test("warnings are passed on", async () => {
  const warnings = [];
  await solve({ ...strip(2), colour: "red" }, { onWarning: (warning) => warnings.push(warning) });
  assert.deepEqual(warnings, ['unknown key "colour" is ignored']);
});

test("bad input is refused with its cause", async () => {
  const refusals = [
    [() => solve(null), /instance must be an object/],
    [() => solve({ ...tray, width: NaN }), /at width: expected a number/],
    [() => solve(tray, { add: 1.5 }), /add must be a whole number, not 1.5/],
    [() => solve(tray, { add: "2" }), /add must be a whole number, not "2"/],
    [() => solve(tray, { moves: -1 }), /moves/],
    [() => solve(tray, { seed: -1 }), /seed must be/],
    [() => solve(tray, { time_limit: 1 }), /no option time_limit here.*timeLimit/],
    [() => solve(tray, { toString: 1 }), /no option toString/],
    [() => solve(tray, { rows: "z" }), /rows must be one of none, x, y, any/],
    [() => solve(tray, { workers: 0 }), /workers/],
    [() => solve(tray, { parts: [{ diameter: 1, count: 2 }] }), /parts\[0\] has no key count/],
    [() => solve(tray, { parts: [{ diameter: 1, wanted: -1 }] }), /wanted must be 0 or more/],
    [() => solve(tray, { minimizeMoves: true }), /add/],
    [() => fit(hard, { count: 2 }), /find must be/],
    [() => fit(hard, { find: "size", count: 2, moves: 1 }), /no option moves/],
    [() => plan(hard, { add: 1 }), /only the arrays sheets and stock/],
    [() => plan({ stock: [{ ...hard, cost: -1 }] }, { add: 1 }), /0 or more/],
    [() => plan({ sheets: [hard, { width: 1 }] }, { add: 1 }), /^RepackError: sheet 2: /],
  ];
  for (const [call, pattern] of refusals) {
    await assert.rejects(call, RepackError);
    await assert.rejects(call, pattern);
  }
  await assert.rejects(solve({ width: 1e6, height: 1e6, diameter: 1 }), { code: "limit", cause: "too_many_disks" });
});

test("the rank of an answer follows the question", async () => {
  const { buildSync } = await import("esbuild");
  const entryPoints = [`${import.meta.dirname}/../../../bindings/js/src/ranking.ts`];
  const [{ text }] = buildSync({ entryPoints, format: "esm", write: false }).outputFiles;
  const { isBetter, rankOfFit, rankOfPlan, rankOfResult } = await import(
    `data:text/javascript,${encodeURIComponent(text)}`
  );
  const falls = (ranks) =>
    ranks
      .slice(1)
      .forEach((rank, i) =>
        assert.ok(isBetter(ranks[i], rank) && !isBetter(rank, ranks[i]), `${ranks[i]} against ${rank}`),
      );
  const result = (added, moved, bound, parts) => ({
    result: { added, moved, added_upper_bound: bound, moved_lower_bound: 0, parts },
  });
  const parts = (large, small) => [
    { diameter: 3, wanted: 2, added: large },
    { diameter: 1, added: small },
  ];
  falls([result(5, 2, 9), result(4, 1, 5), result(4, 1, 6), result(4, 2, 4)].map(rankOfResult));
  falls(
    [result(3, 0, 99, parts(2, 1)), result(2, 0, 99, parts(2, 0)), result(90, 0, 99, parts(1, 89))].map(rankOfResult),
  );
  falls([2, 3].map((width) => rankOfFit("size", { ...result(7, 0, 7), width })));
  falls([3, 2].map((diameter) => rankOfFit("diameter", { ...result(7, 0, 7), diameter })));
  falls(
    [
      [9, 5, 3],
      [9, 6, 0],
      [9, 6, 1],
      [8, 1, 0],
    ].map(([added, cost, moved]) => rankOfPlan({ plan: { added, cost, moved, cost_lower_bound: 0 } })),
  );
});
