// The editor, by mouse, keyboard and touch, and what a screen reader finds.
import assert from "node:assert/strict";
import axe from "axe-core";
import { visit } from "./page.mjs";

const TRAY = [0, 0, 244, 150];
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

async function editTray(user, page) {
  await user.button("Make room for more").click();
  await page.getByRole("radio", { name: "Before" }).check();
  await user.picture();
}

async function drag(user, from, to) {
  await user.page.mouse.move(...(await user.pixelOf(from, TRAY)));
  await user.page.mouse.down();
  await user.page.mouse.move(...(await user.pixelOf(to, TRAY)), { steps: 4 });
}

visit("a drag shows its overlap before it ends, and one undo takes it back", async (user, page) => {
  await editTray(user, page);
  await drag(user, [167, 104], [190, 104]);
  await user.sees(/^B5 is too near B6 by/);
  await page.mouse.up();
  assert.ok(Math.abs((await user.sheet()).disks[12].x - 190) <= 1);
  await page.keyboard.press("Control+z");
  await page.locator(".faults").waitFor({ state: "detached" });
  assert.equal((await user.sheet()).disks[12].x, 167);
  await user.button("Redo").click();
  await user.sees(/^B5 is too near B6 by/);
});

visit("disks are placed, named, locked and deleted, and keep-outs drawn", async (user, page) => {
  await editTray(user, page);
  await user.button("Clear disks").click();
  await user.button("Place disks").click();
  for (const centre of [
    [40, 40],
    [100, 40],
    [160, 40],
  ])
    await page.mouse.click(...(await user.pixelOf(centre, TRAY)));
  await user.fill({ Label: "Last", "Centre x": "6in", "Own diameter": 40 });
  await page.getByLabel("Locked: it never moves").check();
  await page.mouse.click(...(await user.pixelOf([100, 40], TRAY)));
  await user.button("Delete").click();
  await user.button("Draw a rectangular keep-out").click();
  await drag(user, [20, 100], [80, 130]);
  await page.mouse.up();
  await user.fill({ Left: 20, "Its width": 50 });
  await user.button("Draw a round keep-out").click();
  await drag(user, [200, 110], [215, 110]);
  await page.mouse.up();
  await user.button("Select and move").click();
  await drag(user, [200, 110], [40, 45]);
  await page.mouse.up();
  await user.sees("Disk 1 is too near keep-out 2");

  const { disks, keep_out } = await user.sheet();
  assert.equal(disks.length, 2);
  assert.deepEqual({ ...disks[1], y: 0 }, { x: 152.4, y: 0, id: "Last", locked: true, diameter: 40 });
  assert.deepEqual(
    keep_out[0].polygon.map(([x]) => x),
    [20, 70, 70, 20],
  );
  assert.deepEqual(
    user.shell("repack check sheet.json", 1).faults.map((fault) => fault.keep_out),
    [1],
  );
});

visit("the keyboard alone edits the sheet and gets an answer", async (user, page) => {
  const tabTo = async (locator) => {
    for (let presses = 0; !(await locator.evaluate((element) => element === document.activeElement)); presses++) {
      assert.ok(presses < 100, "the Tab key never gets there");
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(user.button("Make room for more"));
  await page.keyboard.press("Enter");
  await tabTo(user.field("Move at most"));
  await page.keyboard.type("0");
  await tabTo(user.button("Draw a round keep-out"));
  await page.keyboard.press("Enter");
  await user.sees("Keep-out 1 of 1");
  for (const key of ["Delete", "n", "n", "Delete", "n", "l", "Shift+ArrowRight"]) await page.keyboard.press(key);
  assert.match(await page.locator(".picture [role=status]").textContent(), /^Disk A1 at (18|27), 133$/);
  await page.keyboard.press("Control+z");
  await tabTo(user.field("Width"));
  await page.keyboard.press("Enter");
  assert.match(await user.answer(), /^1 more fits\. Proven best/);
  await tabTo(user.button("JSON"));
  await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
});

visit("10,000 disks pan and zoom, and their overlaps are found", async (user, page) => {
  const rows = Array.from({ length: 10_000 }, (_, i) => `${5 + 10 * (i % 100)},${5 + 10 * Math.floor(i / 100)}`);
  await user.fill({ Width: 1000, Height: 1000, "Diameter (mm), size 1": 10 });
  await user.open({ name: "grid.csv", text: `x,y\n${rows.join("\n")}\n` });
  await user.sees("10,000 disks");
  const whole = await user.picture();
  const middle = await user.pixelOf([505, 505], [0, 0, 1000, 1000]);
  await page.mouse.move(...middle);
  await page.mouse.wheel(0, -1500);
  await page.locator("canvas").press("ArrowLeft");
  await page.locator("canvas").press("ArrowRight");
  assert.notEqual(await user.picture(), whole);
  await page.mouse.down();
  await page.mouse.move(middle[0] + 20, middle[1], { steps: 2 });
  await page.mouse.up();
  await user.sees("Disk 5051 is too near disk 5052");
  await user.button("Undo").click();
  await page.locator(".faults").waitFor({ state: "detached" });
  await user.button("Show the whole sheet").click();
  assert.equal(await user.picture(), whole);
});

visit(
  "a phone needs no sideways scrolling, and fingers drag and pinch",
  async (user, page) => {
    for (const question of ["What to buy", "Smallest sheet or conduit", "How many fit?", "Make room for more"]) {
      await user.button(question).tap();
      await page.locator(".badge").waitFor();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, question);
    }
    await user.button("Select and move").tap();
    const whole = await user.picture();
    const session = await page.context().newCDPSession(page);
    const touch = async (type, ...points) => {
      const pixels = await Promise.all(points.map((point) => user.pixelOf(point, TRAY)));
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: pixels.map(([x, y], id) => ({ x, y, id })) });
    };
    await touch("touchStart", [167, 104]);
    await touch("touchMove", [195, 104]);
    await touch("touchEnd");
    await user.sees(/^B5 is too near B6/);
    await user.button("Undo").tap();
    await page.locator(".faults").waitFor({ state: "detached" });
    assert.equal(await user.picture(), whole);
    await touch("touchStart", [145, 104], [190, 104]);
    await touch("touchMove", [100, 104], [235, 104]);
    await touch("touchEnd");
    assert.notEqual(await user.picture(), whole);
    assert.equal((await user.sheet()).disks[12].x, 167);
  },
  PHONE,
);

for (const colorScheme of ["light", "dark"]) {
  visit(
    `axe finds no fault of accessibility in ${colorScheme}`,
    async (user, page) => {
      const audit = async (state) => {
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`),
          [],
          state,
        );
      };
      await page.evaluate(axe.source);
      await user.answer();
      await audit("an answer");
      await user.button("Make room for more").click();
      await user.fill({ "Move at most": 2, "Search for": 300 });
      await user.solve();
      await user.button("Next step").click();
      await audit("the steps");
      await user.button("Add a disk").click();
      await user.fill({ "Gap between disks": "x" });
      await user.sees("overlaps");
      await audit("the editor");
      await user.open("tests/bindings/two-sheets.dxf");
      await user.sees("One question about the file");
      await audit("a doubt");
      await user.button("What to buy").click();
      await user.answer();
      await audit("a plan");
      await user.button("About").click();
      await audit("a dialog");
    },
    { colorScheme },
  );
}
