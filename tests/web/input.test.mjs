// What the user brings to the page: typed values, files, pasted tables and links, good and bad.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PAGE, ROOT, visit } from "./page.mjs";

visit("a bad value gets a message at its field, and stays", async (user, page) => {
  const cases = [
    ["Width", "wide", "Enter a length, such as"],
    ["Width", "1,200", "Enter a length, such as"],
    ["Width", "3 cubits", "cubits"],
    ["Height", "", "Enter a length."],
    ["Height", "-4", "Enter a number above 0."],
    ["Gap between disks", "-1", "Enter 0 or more."],
    ["Margin to the edge", "-500", "overhang by its radius"],
    ["Diameter (mm), size 1", "0.01", "too many for the page"],
    ["How many, size 1", "2.5", "Enter a whole number"],
    ["Search for", "0", "Enter a number above 0."],
  ];
  for (const [label, text, message] of cases) {
    const field = user.field(label);
    const good = await field.inputValue();
    await field.fill(text);
    await user.sees(message);
    await user.start();
    await page.locator("[aria-invalid=true]:focus").waitFor();
    assert.equal(await page.locator(":focus").inputValue(), text);
    await field.fill(good);
    await page.locator("[aria-invalid=true]").waitFor({ state: "detached" });
  }
});

visit("a bad or huge file gets a message with its cause, and the job stays", async (user, page) => {
  const before = await user.answer();
  const files = [
    [{ name: "plate.pdf", text: "%PDF-1.7\n" }, /Cannot read plate.pdf: .*PDF/],
    [{ name: "empty.dxf", text: "" }, /Cannot read empty.dxf: .*empty/],
    [{ name: "cut.json", text: '{"width": 3, "height": ' }, /Cannot read cut.json: line 1/],
    [{ name: "rows.csv", text: "x,y\n1,2\n3,oops\n" }, /Cannot read rows.csv: .*oops/],
    [{ name: "many.csv", text: `x,y\n${"1,1\n".repeat(200_001)}` }, /Cannot read many.csv: it has over 200,000 disks/],
  ];
  for (const [file, message] of files) {
    await user.open(file);
    await user.sees(message);
  }
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(101e6)], "huge.dxf"));
    document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await user.sees("Cannot read huge.dxf: it has 101 MB");
  assert.equal(await user.answer(), before);
});

visit("a dropped drawing keeps its arcs", async (user, page) => {
  await user.button("Make room for more").click();
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "plate.dxf"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    readFileSync(`${ROOT}/examples/plate.dxf`, "utf8"),
  );
  await user.sees("Read plate.dxf");
  const [shown, native] = [await user.sheet(), user.shell(`repack convert ${ROOT}/examples/plate.dxf`)];
  for (const key of ["width", "height", "origin", "units", "diameter", "boundary", "disks"])
    assert.deepEqual(shown[key], native[key], key);
  assert.equal(shown.keep_out.length, native.keep_out.length);
  await user.fill({ "Search for": 1 });
  await user.solve();
  assert.equal(user.shell(`repack check ${await user.download("Drawing, DXF")}`).valid, true);
});

visit("an SVG in inches converts the lengths that were typed in mm", async (user) => {
  await user.fill({ "Diameter (mm), size 1": 25.4, "Search for": 300 });
  await user.open({
    name: "a.svg",
    text: '<svg xmlns="http://www.w3.org/2000/svg" width="4in" height="2in" viewBox="0 0 4 2"><rect width="4" height="2" fill="none" stroke="red" stroke-width="0.01"/></svg>',
  });
  await user.sees("Read a.svg");
  assert.equal(await user.field("Diameter (in), size 1").inputValue(), "25.4 mm");
  assert.match(await user.solve(), /^8 fit\. Proven best/);
});

visit("a doubt is settled by a click on the drawing, or in the list", async (user, page) => {
  const file = "tests/bindings/two-sheets.dxf";
  const [first, second] = user.shell(`repack check ${ROOT}/${file}`, 2).error.choices.map((choice) => choice.place);
  await user.open(file);
  await user.sees("One question about the file");
  const bounds = [0, 1, 2, 3].map((side) => (side < 2 ? Math.min : Math.max)(first[side], second[side]));
  await user.picture();
  await page.mouse.click(...(await user.pixelOf([(second[0] + second[2]) / 2, (second[1] + second[3]) / 2], bounds)));
  await user.sees("Read two-sheets.dxf");
  assert.deepEqual((await user.sheet()).origin, second.slice(0, 2));
  await user.open(file);
  await page.getByRole("group", { name: "Choices" }).getByRole("button").first().click();
  await user.sees("Read two-sheets.dxf");
  assert.deepEqual((await user.sheet()).origin, first.slice(0, 2));
});

visit("pasted positions that were measured roughly, with names that stay text", async (user, page) => {
  const name = '<img src=x onerror="document.title=1">';
  await user.button("Make room for more").click();
  await user.fill({ Width: 130, Height: 34, "Search for": 300 });
  await user.button("Paste positions").click();
  await page.locator("textarea").fill(`id\tx\ty\n${name}\t17\t17\n=1+1\t45,5\t17\n`);
  await user.button("Use these positions").click();
  await user.sees(`${name} is too near =1+1 by 0.5 mm.`);
  await user.start();
  await page.getByRole("button", { name: /^Allow for positions that are off by/ }).click();
  assert.match(await user.answer(), /^2 more fit\. Proven best/);
  assert.equal((await user.json()).disks[0].id, name);
  assert.equal(await page.locator("img").count(), 0);
  assert.doesNotMatch(user.read(await user.download("Job sheet")), /<img/);
});

visit("changing the unit renames it, or converts on request", async (user, page) => {
  await user.button("Make room for more").click();
  await user.open("examples/remnant.json");
  await user.sees("Read remnant.json");
  await page.getByLabel("Unit", { exact: true }).selectOption("cm");
  await user.button("Convert them from mm instead").click();
  await user.sees("60 × 40 cm");
  const { diameter, gap, keep_out, units } = await user.sheet();
  assert.deepEqual([diameter, gap, keep_out[0].circle, units], [6.2, 0.3, [16, 23, 2.2], "cm"]);
});

visit("work survives a reload, and a damaged store does no harm", async (user, page) => {
  await user.button("Make room for more").click();
  await user.fill({ "Move at most": 1, "Search for": 300 });
  const answer = await user.solve();
  await user.button("How many fit?").click();
  await user.fill({ Width: "12 1/" });
  await page.reload();
  assert.equal(await user.field("Width").inputValue(), "12 1/");
  await user.button("Make room for more").click();
  assert.equal(await user.answer(), answer);

  await page.addInitScript(() => {
    const room = JSON.parse(localStorage.getItem("repack.room"));
    room.answer.result.disks[0].x += 10;
    localStorage.setItem("repack.room", JSON.stringify(room));
    localStorage.setItem("repack.count", '{"job": {"question": "count", "sizes": 7');
  });
  await page.reload();
  await user.sees("No answer yet");
  await user.button("How many fit?").click();
  assert.equal(await user.field("Width").inputValue(), "1200");
});

visit("a link holds the job, and undo brings back what it replaced", async (user, page) => {
  await user.button("Make room for more").click();
  await user.fill({ "Move at most": 1, "Search for": 300 });
  const link = await user.copied("Share");
  await user.fill({ Width: 999 });
  await page.goto("about:blank");
  await page.goto(link);
  assert.match(await user.answer(), /^1 more fits, moving 1\. Proven best/);
  assert.equal(page.url(), PAGE);
  await user.button("Undo").click();
  assert.equal(await user.field("Width").inputValue(), "999");
  await page.goto(link.slice(0, -20));
  await user.sees("Cannot open the link: it is cut off or damaged");
});

// Later releases must open this link, so it is never changed.
visit("a link of the first release opens", async (user, page) => {
  await page.goto(
    `${PAGE}#job=eJxFkEFPwzAMhf8KemdrBMaEyA2JM0iI27RDlHit1dYZSboB0_47SjNppzh-9vdsn_E9cy4SFRYpxgmEWaVkWIiCkHt34KqxL067kUE4SSg9LNZ3D_dPIPQsXV9g8QCC8ynm2g7CXkZ-dxO338B8-JgrenuGl-RHht0aMmRWZrO77AhB8tD0H1izeiH81ndDkACLV1xokR5Xz5ubNkY_cIAtaeZK6eTI-iZu4sKpeS-przhycuqv82T542YWbrV1BR9nLa1Gr9MvWHdoycmlTrTFKZ7qshq1XmaKx4q8UrQ40YWa4qyhWpboB9jtjtC7_MmTuuq0d2NmQmYfNdT-tTG4_AMkAHzI`,
  );
  await user.sees("1 more fits, moving 1");
  const { disks, keep_out, units } = await user.json();
  assert.deepEqual([disks[0].id, disks[1].locked, keep_out.length, units], ["A", true, 1, "in"]);
});

visit("a drawing leaves the typed values alone, and says which of the example's it replaces", async (user) => {
  await user.open("examples/plate.dxf");
  await user.sees("To suit the file, the diameter of the new disks is now 50.");
  await user.fill({ "Diameter (mm), size 1": 10, "Gap between disks": "0,125", "Margin to the edge": 1 });
  await user.open("examples/plate.dxf");
  await user.button("Dismiss").click();
  await user.button("Clear disks").click();
  const { diameter, gap, margin, keep_out } = await user.sheet();
  assert.deepEqual([diameter, gap, margin, keep_out.length], [10, 0.125, 1, 2]);
});

visit("an order is known as one, and a file goes to the question that it was opened for", async (user, page) => {
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "order.csv"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      document.querySelector("nav button:nth-child(2)").click();
    },
    readFileSync(`${ROOT}/examples/order.csv`, "utf8"),
  );
  await user.sees("Read order.csv, as the sizes to add.");
  assert.deepEqual(
    [await user.field("Name, size 4").inputValue(), await user.field("Width").inputValue()],
    ["washer", "1200"],
  );
});

visit("the offer to convert knows the first unit, and ends with the next change", async (user, page) => {
  for (const units of ["cm", "m"]) await page.getByLabel("Unit", { exact: true }).selectOption(units);
  await user.button("Convert them from mm instead").click();
  await page.locator(".notice").waitFor({ state: "detached" });
  assert.equal(await user.field("Width").inputValue(), "1.2");
  await page.getByLabel("Unit", { exact: true }).selectOption("in");
  await user.sees("now mean in");
  await user.fill({ Width: 48 });
  await page.locator(".notice").waitFor({ state: "detached" });
});

visit("circles of several sizes may all be holes, and no message names an option", async (user, page) => {
  const circles = '<circle cx="20" cy="20" r="5"/><circle cx="50" cy="20" r="8"/>';
  await user.open({ name: "a.svg", text: `<svg viewBox="0 0 90 40"><rect width="90" height="40"/>${circles}</svg>` });
  await user.sees("One question about the file");
  assert.doesNotMatch(await page.locator("main").textContent(), / option/);
  await page.getByRole("button", { name: /All circles are holes/ }).click();
  await user.sees("0 disks, 2 keep-outs");
});
