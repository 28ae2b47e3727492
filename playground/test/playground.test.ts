import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import type { BrowserContextOptions } from "playwright-core";
import { readSamples, type Example } from "../src/samples";
import { buildFolder, diskAddress, launch, serve, Visit } from "./browser";

const samples = readSamples("../samples");
const scratch = mkdtempSync(join(tmpdir(), "tigc-playground-"));
const browser = await launch();
const serverAddress = await serve();

async function visiting(address: string, act: (visit: Visit) => Promise<void>, options?: BrowserContextOptions) {
  const visit = await Visit.open(browser, address, options);
  try {
    await act(visit);
    assert.deepEqual(visit.mishaps, []);
  } finally {
    await visit.page.context().close();
  }
}

const onPage = (title: string, act: (visit: Visit) => Promise<void>, options?: BrowserContextOptions) =>
  test(title, () => visiting(diskAddress, act, options));

type Reading = Pick<Example, "text" | "dialect" | "inference" | "input">;

function command({ text, dialect, inference, input }: Reading, ...words: string[]) {
  const name = ["ml", "ocaml"].includes(dialect) ? "program.ml" : "program.tig";
  for (const [file, contents] of Object.entries({ ...samples.files, [name]: text })) {
    writeFileSync(join(scratch, file), contents);
  }
  words.push("--dialect", dialect, ...(inference ? ["--inference", inference] : []), name);
  return spawnSync(join(buildFolder, "tigc"), words, { cwd: scratch, input, encoding: "utf8" });
}

/** Holds each pane, the list of problems and the run to what the command prints. */
async function compareWithCommand(visit: Visit, program: Reading, title: string): Promise<void> {
  const runs = !["ml", "ocaml"].includes(program.dialect);
  for (const pane of ["annotated", "proof", "constraints", ...(runs ? ["ir"] : [])]) {
    await visit.showPane(pane);
    const width = (await visit.page.getAttribute("#output", "data-width")) ?? "";
    const { stdout, stderr } = command(program, "--emit", pane, "--width", width);
    assert.equal(await visit.text("#emitted pre"), stdout || stderr, `${title}: ${pane}`);
  }
  const headlines = command(program, "--emit", "none").stderr.matchAll(/^program\.\w+:(\d+:\d+): \w+: (.*) \[.*\]$/gm);
  const listed = await visit.page.locator("#problems li > .placed").allTextContents();
  for (const [, place = "", message = ""] of headlines) {
    assert.ok(listed.includes(place + message.replace(/`([^`]+)`/g, "$1")), `${title}: ${message}`);
  }
  if (!runs) return;
  const { status, stdout, stderr } = command(program, "run");
  assert.equal(await visit.run(), `Ended with status ${String(status)}.`, title);
  assert.deepEqual([await visit.text("#printed"), await visit.text("#faults")], [stdout, stderr], title);
}

for (const [origin, address] of Object.entries({ "the disk": diskAddress, "a server": serverAddress })) {
  await test(`from ${origin}: a wrong program, its mending and its proof, an endless loop, and a link`, () =>
    visiting(address, async (visit) => {
      const { page } = visit;
      await visit.replaceProgram('size("añ🐯") + "two"', "type");
      assert.equal(await visit.text("#verdict"), "1 error");
      assert.equal(await visit.text(".cm-lintRange-error"), '"two"');
      await page.click("#problems li > .placed");
      await page.keyboard.type("2");
      await visit.showPane("proof");
      assert.equal(await visit.text("#verdict"), "Accepted, with type int");
      assert.match(await visit.text("#output"), /─ Op\n *⊢ size\(".*"\) \+ 2 : int/);

      await visit.replaceProgram('(print("begun"); while 1 do ())');
      await page.keyboard.press("ControlOrMeta+Enter");
      await page.locator("#printed", { hasText: "begun" }).waitFor();
      await visit.replaceProgram("print(6 * 7) /* ünï 🐯 */");
      assert.deepEqual([await visit.text("#verdict"), await visit.text("#run")], ["Accepted, with type unit", "Stop"]);
      assert.equal(await visit.run(), "Stopped.");
      assert.equal(await visit.run(), "Ended with status 0.");
      assert.equal(await visit.text("#printed"), "42");

      await visit.choose("inference", "poly");
      await visit.showPane("ir");
      await page.click("#share");
      await page.waitForURL(/#program=/);
      await visiting(page.url(), async (friend) => {
        assert.equal(await friend.program(), "print(6 * 7) /* ünï 🐯 */");
        assert.equal(await friend.page.inputValue("#inference"), "poly");
        assert.equal(await friend.text("#output"), await visit.text("#output"));
      });
    }));
}

await onPage("the answers on the samples are the command's", async (visit) => {
  assert.ok(samples.examples.length > 20);
  for (const example of samples.examples) {
    await visit.choose("example", example.path);
    await compareWithCommand(visit, example, example.path);
  }
});

await onPage("so are those that need what emscripten's libraries lack", async (visit) => {
  const programs: [string, string][] = [
    ["mini", '("虎e\u0301 🐯"; 1 + "\u202e"; “a”)'],
    ["mini", 'print("\\195"); print("\\169")'],
    ["mini-float", "print(0.1 + 2.5e-3 / 4.9e-324); print(0.1 + 0.2)"],
    ["mini-float", "1.0e999 + 1.0e-999"],
    ["ocaml", "let all = (0x1.8p3, 1_0.5e-2, 1e999, 4611686018427387903)"],
    ["aarhus", 'if 2 ^ 40 > 2 ^ 32 then print("wide")'],
  ];
  for (const [dialect, text] of programs) {
    await visit.choose("dialect", dialect);
    await visit.replaceProgram(text);
    await compareWithCommand(visit, { text, dialect, inference: "", input: "" }, text);
  }
});

await onPage("a hover, a fix and an explanation", async (visit) => {
  await visit.replaceProgram('\uFEFF/* 🐯é */ let var count = "a" in count end');
  await visit.choose("dialect", "appel");
  await visit.pointAt("count");
  assert.match(await visit.text(".hover"), /count_1 : string/);
  await visit.page.click("#problems .explain");
  await visit.page.locator("dialog", { hasText: "Mended:" }).getByText("Close").click();
  await visit.page.click("#problems .fix");
  assert.match(await visit.program(), /🐯é \*\/ let var count := "a" in count end$/);
});

await onPage("the fields of a record are offered after its dot", async (visit) => {
  await visit.replaceProgram("type point = {across: int}\nvar p := point {across = 1};\np");
  await visit.page.keyboard.type(".");
  await visit.page.locator(".cm-tooltip-autocomplete").getByText("across", { exact: true }).click();
  assert.match(await visit.program(), /p\.across$/);
});

await onPage("text that looks like HTML stays text", async (visit) => {
  const markup = "<img src=x></pre></script>&lt;";
  const hasNoImage = async () => {
    assert.equal(await visit.page.locator("img[src=x]").count(), 0);
  };
  await visit.replaceProgram(`print("${markup}")`);
  for (const pane of ["annotated", "proof", "constraints", "ir"]) {
    await visit.showPane(pane);
    assert.match(await visit.text("#output"), /"<img src=x>/, pane);
    await hasNoImage();
  }
  await visit.run();
  assert.equal(await visit.text("#printed"), markup);
  await visit.choose("dialect", "epita");
  await visit.replaceProgram('import "<img src=x>"');
  assert.match(await visit.text("#problems"), /<img src=x>/);
  await hasNoImage();
});

await onPage("each shape of nesting is answered up to the limit, and refused beyond it", async (visit) => {
  const shapes: [string, string, string, string][] = [
    ["mini", "let var a := 1 in ", "a", " end"],
    ["mini", "if 1 then 1 else ", "1", ""],
    ["mini", "1 + ", "1", ""],
    ["ml", "fun x -> ", "x", ""],
    ["ocaml", "[", "1", "]"],
  ];
  for (const [dialect, before, core, behind] of shapes) {
    const nested = (depth: number) => before.repeat(depth) + core + behind.repeat(depth);
    await visit.choose("dialect", dialect);
    await visit.replaceProgram(nested(490));
    for (const pane of ["proof", dialect === "mini" ? "ir" : "constraints", "annotated"]) {
      await visit.showPane(pane);
      assert.match(await visit.text("#verdict"), /^Accepted/, `${before}: ${pane}`);
    }
    await visit.replaceProgram(nested(510));
    assert.match(await visit.text("#problems"), /nested more than 500 deep/);
  }
});

await onPage("a type may be far deeper than its program", async (visit) => {
  const doublings = Array.from({ length: 17 }, (_, n) => `let f${n + 1} x = f${n} (f${n} x);;\n`);
  await visit.choose("dialect", "ml");
  await visit.replaceProgram(`let f0 x = [x];;\n${doublings.join("")}f17 1 = f17 2`);
  assert.equal(await visit.text("#verdict"), "Accepted, with type bool");
});

await onPage("a program that prints, recurses or allocates without end is stopped", async (visit) => {
  await visit.replaceProgram('while 1 do print("again and again\\n")');
  assert.equal(await visit.run(), "Stopped after 200,000 characters.");
  await visit.replaceProgram("fun f(n) := 1 + f(n); f(1)");
  assert.equal(await visit.run(), "Ended with status 120.");
  await visit.replaceProgram('var s := "a"; while 1 do s := concat(s, s)');
  assert.equal(await visit.run(), "Ended with status 120.");
  // A size that 32 bits would take for one.
  await visit.choose("dialect", "aarhus");
  await visit.replaceProgram("let type a = array of int in a [2 ^ 32 + 1] of 0; () end");
  assert.equal(await visit.run(), "Ended with status 120.");
});

await onPage("the page starts in a browser that has no decoder of base64", async (visit) => {
  await visit.page.addInitScript("delete Uint8Array.fromBase64");
  await visit.page.reload();
  await visit.answered();
  assert.match(await visit.text("#verdict"), /^Accepted/);
});

await onPage("the draft outlives a reload, and a damaged link says so", async (visit) => {
  await visit.replaceProgram("1 + 1");
  await visit.page.goto(`${diskAddress}#program=eJyrVipJrShR`);
  await visit.page.reload();
  await visit.answered();
  assert.match(await visit.text("#notice"), /damaged/);
  assert.equal(await visit.program(), "1 + 1");
});

await onPage(
  "on a phone nothing overflows, and a tap shows a type",
  async (visit) => {
    await visit.page.locator(".cm-content").getByText("fact", { exact: true }).first().tap();
    await visit.page.locator("#at-cursor", { hasText: "(int) -> int" }).waitFor();
    await visit.showPane("proof");
    assert.equal(await visit.page.evaluate(() => document.documentElement.scrollWidth), 360);
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
);

await browser.close();
rmSync(scratch, { recursive: true });
