// Pans, zooms and drags 10,000 disks in dist/repack.html, and prints the median milliseconds of each as JSON.
import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

const FRAMES = 60;

const executablePath =
  process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

const start = performance.now();
await page.goto(new URL("../../dist/repack.html", import.meta.url).href);
await page.locator(".badge").waitFor();
const opening = performance.now() - start;

const disks = Array.from({ length: 10_000 }, (_, i) => ({ x: 5 + 10 * (i % 100), y: 5 + 10 * Math.floor(i / 100) }));
const buffer = Buffer.from(JSON.stringify({ width: 1000, height: 1000, diameter: 10, units: "mm", disks }));
await page.locator("input[type=file]").first().setInputFiles({ name: "grid.json", mimeType: "text/plain", buffer });
await page.getByText("10,000 disks").waitFor();

/** The time from each frame to the next, while a key is pressed in each. */
const frameTimes = (keys) =>
  page.evaluate(
    async ([pressed, frames]) => {
      const times = [];
      for (let i = 0; i < frames; i++) {
        const before = performance.now();
        document
          .querySelector("canvas")
          .dispatchEvent(new KeyboardEvent("keydown", { key: pressed[i % pressed.length] }));
        await new Promise(requestAnimationFrame);
        times.push(performance.now() - before);
      }
      return times;
    },
    [keys, FRAMES],
  );
const pan = median(await frameTimes(["ArrowLeft", "ArrowRight"]));
const zoom = median(await frameTimes(["-", "+", "+", "+", "+", "-", "-", "-"]));

await page.locator("canvas").press("n");
const overlaps = [];
for (let i = 0; i < 9; i++) {
  const before = performance.now();
  await page.keyboard.press("ArrowRight");
  await page.waitForFunction(() => document.querySelector(".faults"));
  overlaps.push(performance.now() - before);
  await page.keyboard.press("ArrowLeft");
  await page.locator(".faults").waitFor({ state: "detached" });
}
console.log(JSON.stringify({ opening, pan, zoom, overlap: median(overlaps) }));
await browser.close();
