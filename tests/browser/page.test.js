// Drives the page of `tigc --emit html` in headless Chromium. TIGC names the command, CHROMIUM the browser.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "tigc-page-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Opens the page for a program. `mishaps` gathers script errors, dialogs, and requests for anything else. */
async function open(source, { name = "in.tig", ...options } = {}) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), source);
  const { status } = spawnSync(process.env.TIGC, ["--emit", "html", "-o", "page.html", name], { cwd: folder });
  const page = await browser.newPage(options);
  const mishaps = [];
  page.on("pageerror", (error) => mishaps.push(error));
  page.on("dialog", (dialog) => mishaps.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url().endsWith("/page.html") || mishaps.push(request.url()));
  await page.goto(`file://${folder}/page.html`);
  const texts = (selector) => page.locator(selector).allTextContents();
  return { page, status, mishaps, texts, text: async (selector) => (await texts(selector)).join("") };
}

const shadowing = 'let var x := 1 in\nlet fun f(x) := x < "m" in\nf("a") + x';

test("pointing shows a type, and lights the expression on both sides", async () => {
  const { page, text, mishaps } = await open(shadowing);
  await page.locator("#source span", { hasText: "<" }).hover();
  assert.equal(await text("#readout"), "binary <[string] : int");
  assert.equal(await text("#source .pointed"), 'x < "m"');
  assert.equal(await text("#annotated .pointed"), 'x_2 <[string] "m"');
  assert.deepEqual(mishaps, []);
});

test("choosing a name lights its declaration and uses, and not its namesakes", async () => {
  const { page, texts } = await open(shadowing);
  await page.locator("#source [data-symbol]").last().click();
  assert.deepEqual(await texts("#annotated .chosen"), ["x_1", "x_1"]);
  assert.deepEqual(await texts("#source .line:nth-child(1) .chosen[data-declares]"), ["x"]);
  assert.deepEqual(await texts("#source .line:nth-child(2) .chosen"), []);
});

test("all of it works by keyboard", async () => {
  const { page, text, texts } = await open("fun a -> (a + 1, a)", { name: "in.ml" });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Tab", "End", "ArrowLeft");
  assert.equal(await text("#readout"), "variable a_1 : int");
  await press("ArrowUp");
  assert.equal(await text("#readout"), "pair : int * int");
  await press("ArrowDown", "Enter");
  assert.deepEqual(await texts("#source .chosen"), ["a", "a", "a"]);
  await press("Escape");
  assert.deepEqual(await texts(".chosen"), []);

  const axiom = page.locator(".proof .conclusion").first();
  assert.equal(await axiom.isVisible(), false);
  await press("Tab", "Tab", "Enter");
  assert.equal(await axiom.isVisible(), true);
});

test("a rejected program shows its status, its error in place, and the rule that fails", async () => {
  const { status, text, texts } = await open('1 +\n"a" +\n2');
  assert.equal(status, 5);
  assert.equal(await text("#verdict"), "rejected, status 5");
  assert.equal(await text("[data-fault]"), '"a"');
  assert.match(await text("#source .line:nth-child(2) + .note.error"), /should be `int`.*\[type-mismatch\]/);
  assert.deepEqual(await texts(".fails > b"), ["Op fails"]);

  const unparsed = await open("1 +");
  assert.match(await unparsed.text(".note.error"), /expected an expression/);
  assert.deepEqual(unparsed.mishaps, []);
});

test("markup in a string and in the file's name stays text", async () => {
  const markup = "</script><img src=x onerror=alert(1)><!--<script>";
  const source = `print("${markup}")`;
  const { page, text, mishaps } = await open(source, { name: `${markup}.tig` });
  assert.equal(await text("h1"), `${markup}.tig`);
  assert.equal(await text("#source"), source);
  assert.equal(await page.locator("img").count(), 0);
  await page.locator("#source span", { hasText: "onerror" }).hover();
  assert.equal(await text("#readout"), `string "${markup}" : string`);
  assert.deepEqual(mishaps, []);
});

test("it follows the colour scheme, and fits a narrow window", async () => {
  const looks = async (options) => {
    const { page } = await open(`${shadowing} + size("${"w".repeat(200)}")`, options);
    return page.evaluate(() => ({
      red: Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]),
      overflows: document.documentElement.scrollWidth > innerWidth,
      columns: new Set([...document.querySelectorAll(".pane")].map((pane) => pane.offsetLeft)).size,
    }));
  };
  const wide = await looks({ colorScheme: "light" });
  const narrow = await looks({ colorScheme: "dark", viewport: { width: 340, height: 600 } });
  assert.deepEqual([wide.red > 200, wide.overflows, wide.columns], [true, false, 2]);
  assert.deepEqual([narrow.red < 60, narrow.overflows, narrow.columns], [true, false, 1]);
});
