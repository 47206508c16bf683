// The four questions, from the form to the files, which the native command checks.
import assert from "node:assert/strict";
import { visit } from "./page.mjs";

const SIZE = "Diameter (mm), size 1";

visit("it opens on an answer, and a visitor's own is proven", async (user) => {
  assert.match(
    await user.answer(),
    /^\d+ fit\. Best found\. That is \d+ more than the best found in straight rows\. Up to \d+ more might fit\.$/,
  );
  await user.fill({ Width: "4 in", Height: "50,8", [SIZE]: "1in", "Search for": 300 });
  await user.sees("No answer yet");
  await user.field("Height").press("Enter");
  assert.equal(await user.answer(), "8 fit. Proven best. No layout holds more.");
  const command = await user.command();
  assert.equal(command, "repack solve --sheet 101.6x50.8 --units mm --diameter 25.4 --time-limit 300");
  assert.equal(user.shell(command).result.added, 8);
});

visit("Stop keeps the best, and all its files are valid", async (user, page) => {
  await user.fill({
    Width: 1130,
    Height: 970,
    [SIZE]: 61,
    "Gap between disks": 1.5,
    "Margin to the edge": 4,
    "Search for": 3000,
  });
  await user.start();
  await page.locator("progress").waitFor();
  assert.match(await user.stop(), /Best found/);
  const { result, disks } = await user.json();
  assert.equal(result.stop, "cancelled");
  assert.ok(disks.length > 280);
  const sheet = "--sheet 1130x970 --gap 1.5 --margin 4";
  for (const [button, flags] of [
    ["JSON", ""],
    ["Drawing, DXF", ""],
    ["Table, CSV", `${sheet} --diameter 61`],
    ["Cut file, DXF", sheet],
    ["Cut file, SVG", sheet],
  ]) {
    const file = await user.download(button);
    assert.equal(user.shell(`repack check ${file} ${flags}`).valid, true, button);
    assert.equal(user.shell(`repack convert ${file} ${flags}`).disks.length, disks.length, button);
  }
  user.shell("repack convert layout.json --keep-result -o native.html");
  assert.equal(user.read(await user.download("Job sheet")), user.read("native.html"));
});

visit("rows, a round sheet, and a count that cannot fit", async (user, page) => {
  await page.getByRole("radio", { name: "Round" }).check();
  await user.fill({ "Inside diameter": 30, [SIZE]: 10, "How many, size 1": 9, "Search for": 300 });
  assert.match(await user.solve(), /^Not all 9 fit\. Proven\./);
  await user.fill({ "How many, size 1": 7 });
  await page.getByLabel("Arrangement").selectOption("x");
  assert.match(await user.solve(), /^7 fit\. Checked\./);
  assert.deepEqual(
    (await user.json()).result.set_out.rows.map((row) => row.count),
    [2, 3, 2],
  );
  assert.equal(user.shell(await user.command()).result.added, 7);
});

visit("making room: the trade-off is picked from, and the steps are played", async (user, page) => {
  await user.button("Make room for more").click();
  await user.fill({ "Move at most": 2, "Search for": 300 });
  assert.equal(await user.solve(), "2 more fit, moving 2. Proven best. No layout holds more with 2 moves.");
  await user.button("+1 with 1 moved").click();
  await user.sees("1 more fits, moving 1");
  await user.answer();
  await user.button("+2 with 2 moved").waitFor();
  const pictures = new Set();
  for (const step of ["Step 1 of 2", "Step 2 of 2"]) {
    await user.button("Next step").click();
    await user.sees(step);
    pictures.add(await user.picture());
  }
  assert.match(await page.locator("[aria-current=step]").textContent(), /^Add \+1 at/);
  await user.button("Play").click();
  await user.sees("At the start");
  pictures.add(await user.picture());
  await user.sees("Step 2 of 2");
  assert.equal(pictures.size, 3);

  const command = await user.command();
  await user.download("Download sheet.json");
  assert.deepEqual([user.shell(command).result.moved, user.shell(command).disks.length], [1, 37]);
  await user.fill({ "Move at most": "", "How many, size 1": 2 });
  assert.equal(await user.solve(), "2 more fit, moving 2. Proven best. Fewer moves cannot do it.");
  await user.button("Make room on this layout").click();
  await user.sees("38 disks (3 locked)");
});

visit("the smallest conduit for cables of several sizes", async (user) => {
  await user.button("Smallest sheet or conduit").click();
  await user.fill({ "Name, size 1": "it's $HOME", "Search for": 1 });
  const [, across] = /^Ø ([\d.]+) mm holds all 22\. Best found\./.exec(await user.solve());
  const { width } = await user.json();
  assert.ok(width <= Number(across) && Number(across) < width + 0.01, "the size that is shown is rounded up");
  assert.equal(user.shell("repack check layout.json").valid, true);
  assert.equal(user.shell(await user.command()).result.parts[0].name, "it's $HOME");
});

visit("what to buy for an order from a table, with a remnant", async (user, page) => {
  await user.button("What to buy").click();
  await user.open("examples/order.csv", "From a table");
  await user.sees("Read order.csv");
  await page.getByLabel("I have a remnant to use first").check();
  await user.open("examples/remnant.json");
  await user.sees("Read remnant.json");
  await user.fill({ "Search for": 3000 });
  await user.start();
  await user.sees(/^Buy \d+ sheets? for \d+$/);
  await user.stop();
  const { plan, sheets } = await user.json();
  assert.deepEqual(
    plan.parts.map((part) => part.added),
    [24, 40, 90, 200],
  );
  assert.equal(sheets[0].outline.length, 6);
  await user.download("Table, CSV");
  sheets.forEach((_, i) => assert.equal(user.shell(`repack check plan.json --plan-sheet ${i + 1}`).valid, true));
  assert.equal(user.read("plan.csv").trim().split("\n").length, 1 + plan.added);
  await page.locator(".list button").nth(1).click();
  assert.equal(user.read(await user.download("Cut file, DXF")).match(/^CIRCLE/gm).length, sheets[1].result.added);

  const command = (await user.command()).replace("--time-limit 3000", "--work-limit 300000");
  await user.download("Download sheet.json");
  assert.equal(user.shell(command).plan.added, plan.added);
});

visit("the job sheet goes to the printer", async (user, page) => {
  await page.evaluate(() => {
    // A headless browser has no print dialog, so this notes what would be printed.
    const { get } = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, "contentWindow");
    Object.defineProperty(HTMLIFrameElement.prototype, "contentWindow", {
      get() {
        return { print: () => (window.printed = get.call(this).document.querySelectorAll("circle").length) };
      },
    });
  });
  const count = parseInt(await user.answer());
  await user.button("Print the job sheet").click();
  await page.waitForFunction((least) => window.printed >= least, count);
});
