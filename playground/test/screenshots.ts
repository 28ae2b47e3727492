// screenshots.ts FOLDER: pictures of the playground, light and dark, on a desktop and a phone.

import { join } from "node:path";
import { diskAddress, launch, Visit } from "./browser";

const screens = {
  desktop: { viewport: { width: 1200, height: 660 } },
  phone: { viewport: { width: 375, height: 740 }, isMobile: true, hasTouch: true },
};
const mistaken = `let
  var name := "tiger"
  fun twice(n) := n + n
in
  twice(name)
end
`;

const browser = await launch();
for (const [screen, options] of Object.entries(screens)) {
  for (const colorScheme of ["light", "dark"] as const) {
    const visit = await Visit.open(browser, diskAddress, { ...options, colorScheme });
    const shoot = (scene: string) =>
      visit.page.screenshot({ path: join(process.argv[2] ?? ".", `${screen}-${colorScheme}-${scene}.png`), fullPage: true });
    await shoot("welcome");
    await visit.run();
    await shoot("run");
    await visit.choose("example", "errors/syntax.tig");
    await visit.showPane("annotated");
    await shoot("fixes");
    await visit.choose("dialect", "mini");
    await visit.replaceProgram(mistaken);
    await visit.showPane("proof");
    await visit.pointAt("twice");
    await shoot("proof");
    await visit.page.context().close();
  }
}
await browser.close();
