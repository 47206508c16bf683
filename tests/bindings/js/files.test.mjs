// Reading, checking and writing in the npm package, on the files of the other bindings' tests.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";
import test from "node:test";
import {
  check,
  convertUnits,
  cutFile,
  parseLength,
  read,
  readLayers,
  readOrder,
  solve,
  version,
  write,
} from "repack-disks";

const pathOf = (name) => `${import.meta.dirname}/../${name}`;
const bytesOf = (name) => readFileSync(pathOf(name));
const native = (words, input) => execFileSync(process.env.REPACK, words, { input, encoding: "utf8", stdio: "pipe" });

test("files read as the native command reads them", async () => {
  const layers = { EDGE: "sheet", PARTS: "disks", PINNED: "locked", CLAMPS: "keep_out", SKETCH: "ignored" };
  const layerFlags =
    "--sheet-layer EDGE --disk-layer PARTS --locked-layer PINNED --keep-out-layer CLAMPS --ignore-layer SKETCH";
  const cases = [
    ["nämes-盘.json", {}, ""],
    ["remnant-binary.dxf", { layers, arcError: 0.1 }, `${layerFlags} --arc-error 0.1`],
    ["two-sheets.dxf", { sheetAt: [150, 10] }, "--sheet-at 150,10"],
    ["plate.svg", { layers: { Pinned: "locked" } }, "--locked-layer Pinned"],
    ["utf-16.csv", { roundSheet: 100, diameter: 25 }, "--sheet round:100 --diameter 25"],
    [
      "windows-1251.csv",
      { size: [50, 30], diameter: 20, encoding: "windows-1251", decimalMark: "comma" },
      "--sheet 50x30 --diameter 20 --encoding windows-1251 --decimal comma",
    ],
    ["packomania.txt", { format: "packomania" }, "--format packomania"],
  ];
  // The two C libraries may differ in the last digit of a sine.
  const rounded = (text) =>
    JSON.parse(text, (_, value) => (typeof value === "number" ? Number(value.toFixed(9)) + 0 : value));
  for (const [fileName, options, flags] of cases) {
    const { instance } = await read(bytesOf(fileName), { fileName, ...options });
    const expected = native(["convert", pathOf(fileName), "--json", ...flags.split(" ").filter(Boolean)]);
    assert.deepEqual(rounded(JSON.stringify(instance)), rounded(expected), fileName);
  }
});

test("a result is written as the native command writes it", async () => {
  const { instance } = await read(bytesOf("nämes-盘.json").toString());
  const result = await solve(instance, { add: 2, moves: 1, timeLimit: 300 });
  for (const format of ["json", "csv", "tsv", "dxf", "svg", "html"])
    assert.equal(
      await write(result, format),
      native(["convert", "-", "--keep-result", "--print", format], JSON.stringify(result)),
      format,
    );
  assert.equal(await write(instance, "csv"), native(["convert", "-", "--print", "csv"], JSON.stringify(instance)));
  assert.equal((await cutFile(result, "dxf")).text.match(/^CIRCLE/gm).length, result.result.added);
  result.disks[0].x += 1000;
  await assert.rejects(write(result, "csv"), { cause: "edited_result" });
});

test("a doubt has choices, each of which settles it", async () => {
  const error = await read(bytesOf("two-sheets.dxf")).catch((failure) => failure);
  assert.deepEqual([error.cause, error.choices.length], ["several_outlines", 2]);
  for (const choice of error.choices) {
    const { instance } = await read(bytesOf("two-sheets.dxf"), { choices: [choice] });
    assert.deepEqual(instance.origin, choice.place.slice(0, 2));
  }
});

test("disks are traced to their entities", async () => {
  const { entities } = await read(
    '<svg viewBox="0 0 9 9"><rect width="9" height="9"/><circle id="c7" cx="2" cy="2" r="1"/><circle cx="6" cy="2" r="1"/></svg>',
  );
  assert.deepEqual(entities, ["c7", ""]);
});

test("layers and faults are those of the native command", async () => {
  assert.deepEqual(
    await readLayers(bytesOf("layers.svg")),
    JSON.parse(native(["check", pathOf("layers.svg"), "--layers", "--json"])).layers,
  );
  const { warnings, ...report } = await check(JSON.parse(bytesOf("overlap.json")));
  assert.deepEqual([report.valid, warnings], [false, []]);
  assert.throws(
    () => native(["check", pathOf("overlap.json"), "--json"]),
    ({ stdout }) => (assert.deepEqual(report, JSON.parse(stdout)), true),
  );
});

test("orders, lengths and units", async () => {
  const order = await readOrder(new TextEncoder().encode("Part,Diameter (in),Qty\nlid,2,24\n,1,\n").buffer, {
    units: "mm",
  });
  assert.deepEqual(order.parts, [{ diameter: 50.8, wanted: 24, name: "lid" }, { diameter: 25.4 }]);
  assert.equal(await parseLength("1-1/2in", "mm"), 38.1);
  await assert.rejects(parseLength("3 apples", "mm"), { cause: "unknown_unit" });
  await assert.rejects(parseLength("3\0mm", "mm"), /without/);
  assert.equal((await convertUnits({ width: 4, height: 8, diameter: 1, units: "ft" }, "mm")).width, 1219.2);
  await assert.rejects(read("%PDF-1.7\n"), { cause: "pdf_file" });
  await assert.rejects(read(42), /must be a string/);
});

test("the package has the library's version", async () => {
  assert.equal(JSON.parse(bytesOf("../../bindings/js/package.json")).version, await version());
});
