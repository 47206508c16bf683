// Drives dist/repack.html in Chromium as a user would: from the disk, by the labels that they see.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import test, { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = join(import.meta.dirname, "../..");
export const PAGE = pathToFileURL(join(ROOT, "dist/repack.html")).href;

let browser;

before(async () => {
  const executablePath =
    process.env.CHROMIUM ?? spawnSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).stdout.trim();
  browser = await chromium.launch({ executablePath });
});
after(() => browser.close());

class User {
  constructor(page, folder) {
    Object.assign(this, { page, folder });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label) {
    return this.page.getByRole("textbox", { name: label, exact: true });
  }

  async fill(values) {
    for (const [label, value] of Object.entries(values)) await this.field(label).fill(String(value));
  }

  sees(text) {
    return this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** Waits until the run has ended with an answer, and returns that in words. */
  async answer() {
    await this.page.locator(".badge:not(.searching)").waitFor();
    return this.page.locator(".headline [role=status]").textContent();
  }

  async start() {
    await this.page.locator("[type=submit]:not(.running)").click();
  }

  async solve() {
    await this.start();
    return this.answer();
  }

  async stop() {
    await this.page.locator(".badge.searching").waitFor();
    await this.button("Stop, and keep the best").click();
    return this.answer();
  }

  async open(file, button = "Open or drop a DXF, SVG, JSON or CSV") {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.button(button).click()]);
    await chooser.setFiles(
      typeof file === "string"
        ? join(ROOT, file)
        : { name: file.name, mimeType: "text/plain", buffer: Buffer.from(file.text) },
    );
  }

  /** Saves what a button downloads into the folder, and returns the file's name. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(button).click()]);
    await download.saveAs(join(this.folder, download.suggestedFilename()));
    return download.suggestedFilename();
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  async json(button = "JSON") {
    return JSON.parse(this.read(await this.download(button)));
  }

  sheet() {
    return this.json("Download sheet.json");
  }

  /** Runs a line of the shell in the folder, with the native command as `repack`, and returns its JSON. */
  shell(line, status = 0) {
    const done = spawnSync("bash", ["-c", `repack() { "$REPACK" "$@"; }; ${line} --json`], {
      cwd: this.folder,
      encoding: "utf8",
      maxBuffer: 1e8,
    });
    assert.equal(done.status, status, `${line}\n${done.stderr}`);
    return JSON.parse(done.stdout);
  }

  async copied(button) {
    await this.button(button).click();
    await this.sees("is copied");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async command() {
    await this.page.getByText("The same on the command line").click();
    return this.copied("Copy the command");
  }

  /** The pixel of a point of a drawing with these bounds, while the whole is in view. */
  async pixelOf([x, y], [left, bottom, right, top]) {
    const box = await this.page.locator("canvas").boundingBox();
    const scale = Math.min((box.width - 68) / (right - left), (box.height - 68) / (top - bottom));
    return [
      box.x + box.width / 2 + (x - (left + right) / 2) * scale,
      box.y + box.height / 2 - (y - (bottom + top) / 2) * scale,
    ];
  }

  picture() {
    return this.page.evaluate(async () => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      return document.querySelector("canvas").toDataURL();
    });
  }
}

/** A test with a browser profile of its own. It also fails if the page logs an error or asks the network for anything. */
export function visit(name, body, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const folder = mkdtempSync(join(tmpdir(), "repack-web-"));
    const faults = [];
    context.setDefaultTimeout(Number(process.env.REPACK_PATIENCE_MS ?? 120_000));
    context.on("weberror", (event) => faults.push(event.error().stack));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
    try {
      const page = await context.newPage();
      await page.goto(PAGE);
      await page.locator(".badge").waitFor();
      await body(new User(page, folder), page);
    } finally {
      await context.close();
      rmSync(folder, { recursive: true });
      assert.deepEqual(faults, []);
    }
  });
}
