// Opens the built playground in headless Chromium. TIGC_BUILD names the build folder, CHROMIUM the browser.

import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";

export const buildFolder = resolve(process.env.TIGC_BUILD ?? "../build");
const folder = join(buildFolder, "playground");
export const diskAddress = pathToFileURL(join(folder, "index.html")).href;

export function launch(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath });
}

/** Serves the folder below the root, as a teacher's page would be, until the process has nothing else to do. */
export async function serve(): Promise<string> {
  const types: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
  const server = createServer((request, response) => {
    const name = readdirSync(folder).find((each) => request.url === `/course/${each}`);
    if (name) response.setHeader("Content-Type", types[extname(name)] ?? "text/plain").end(readFileSync(join(folder, name)));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/course/index.html`;
}

/** A student at the page, in a browser profile of their own. */
export class Visit {
  /** Script errors, dialogs, refusals of the security policy, and requests for anything but the folder's files. */
  readonly mishaps: string[] = [];

  private constructor(readonly page: Page) {}

  static async open(browser: Browser, address: string, options: BrowserContextOptions = {}): Promise<Visit> {
    const visit = new Visit(await browser.newPage(options));
    const { page, mishaps } = visit;
    const home = new URL(".", address).href;
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("console", (message) => message.type() === "error" && mishaps.push(message.text()));
    page.on("dialog", (dialog) => mishaps.push(dialog.message()) && dialog.dismiss());
    page.on("request", (request) => {
      if (![home, "blob:", "data:"].some((start) => request.url().startsWith(start))) mishaps.push(request.url());
    });
    await page.goto(address);
    await visit.answered();
    return visit;
  }

  async answered(): Promise<void> {
    // Playwright's own waits poll slowly, and there are hundreds of these.
    await this.page.evaluate(async () => {
      while (document.querySelector("main")?.ariaBusy !== "false") await new Promise((done) => setTimeout(done, 5));
    });
  }

  async text(selector: string): Promise<string> {
    return (await this.page.locator(selector).allTextContents()).join("");
  }

  /** For a program that fits on the screen, since the editor draws no more. */
  async program(): Promise<string> {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  async replaceProgram(text: string, how: "type" | "insertText" = "insertText"): Promise<void> {
    await this.page.locator(".cm-content").press("ControlOrMeta+a");
    await this.page.keyboard.press("Delete");
    await this.page.keyboard[how](text);
    await this.answered();
  }

  async choose(menu: string, value: string): Promise<void> {
    await this.page.selectOption(`#${menu}`, value);
    await this.answered();
  }

  async showPane(pane: string): Promise<void> {
    await this.page.locator(`#tabs [value=${pane}]`).dispatchEvent("click");
    await this.answered();
  }

  /** Gives the line that says how the run ended. */
  async run(): Promise<string> {
    await this.page.locator("#run").dispatchEvent("click");
    await this.page.waitForSelector("#ending:not(.running)");
    return this.text("#ending");
  }

  /** Rests the pointer on the first character of the last such token. */
  async pointAt(token: string): Promise<void> {
    await this.page.locator(".cm-content").getByText(token, { exact: true }).last().hover({ position: { x: 3, y: 8 } });
    await this.page.waitForSelector(".hover");
  }
}
