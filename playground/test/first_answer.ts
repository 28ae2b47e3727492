// A benchmark: the time from the start of loading to the first answer on the page, each time in a fresh profile.

import { diskAddress, launch, serve } from "./browser";

const rounds = 9;
const targetMilliseconds = 1000;

/** The answer is on the screen by the frame after it is in the page. */
const stopwatch = `
  window.firstAnswer = new Promise((resolve) => {
    new MutationObserver(() => {
      if (document.querySelector("#verdict.good")) requestAnimationFrame(() => resolve(performance.now()));
    }).observe(document, { subtree: true, attributeFilter: ["class"] });
  });`;

const browser = await launch();
for (const [origin, address] of Object.entries({ disk: diskAddress, server: await serve() })) {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const page = await browser.newPage();
    await page.addInitScript(stopwatch);
    await page.goto(address);
    times.push(Math.round(await page.evaluate<number>("firstAnswer")));
    await page.context().close();
  }
  const median = times.sort((a, b) => a - b)[(rounds - 1) / 2] ?? Infinity;
  console.log(`${origin}: median ${median} ms, target ${targetMilliseconds} ms (${times.join(", ")})`);
  if (median > targetMilliseconds) process.exitCode = 1;
}
await browser.close();
