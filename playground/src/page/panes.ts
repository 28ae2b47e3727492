// The tabs, and the four panes that show a format of `--emit`.

import type { Language } from "@codemirror/language";
import { longestOutput, type Format, type Result } from "../protocol";
import { colourProgram, colourReport } from "./colours";
import { element, part } from "./dom";
import { rulesMenu } from "./menus";

const captions = {
  annotated: "With unique names, all types, and resolved operators.",
  proof: "Premises above, conclusion below.",
  constraints: "The equations that the typing rules ask for, and the steps that solve them.",
  ir: "The three-address code that Run executes.",
  run: "",
};
export type Pane = keyof typeof captions;

const tabs = Array.from(part("tabs", HTMLElement).querySelectorAll("button"));
const output = part("output", HTMLElement);
const diagnostics = part("diagnostics", HTMLElement);

export function isPane(name: string): name is Pane {
  return Object.hasOwn(captions, name);
}

export class Panes {
  chosen: Pane = "annotated";
  private width = 0;

  /** `onChange` is called when another pane, or another form of it, is wanted. */
  constructor(private readonly onChange: () => void) {
    tabs.forEach((tab) => {
      tab.onclick = () => {
        this.choose(tab.value as Pane);
      };
      tab.onkeydown = ({ key }) => {
        const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
        const shown = tabs.filter(({ hidden }) => !hidden);
        const next = step === 0 ? undefined : shown.at((shown.indexOf(tab) + step) % shown.length);
        next?.focus();
        next?.click();
      };
    });
    rulesMenu.onchange = onChange;
    new ResizeObserver(() => {
      if (this.chosen === "proof" && this.columns() !== this.width) onChange();
    }).observe(part("results", HTMLElement));
  }

  choose(pane: Pane): void {
    this.chosen = pane;
    for (const tab of tabs) {
      tab.ariaSelected = String(tab.value === pane);
      tab.tabIndex = tab.value === pane ? 0 : -1;
    }
    part("results", HTMLElement).dataset.pane = pane;
    part("caption", HTMLElement).textContent = captions[pane];
    this.clear();
    this.onChange();
  }

  /** ML is only checked: it has no IR, and does not run. */
  offerRunning(isOffered: boolean): void {
    for (const tab of tabs) tab.hidden = !isOffered && (tab.value === "ir" || tab.value === "run");
    if (tabs.some((tab) => tab.hidden && tab.value === this.chosen)) this.choose("annotated");
  }

  format(): Format {
    this.width = this.columns();
    output.dataset.width = String(this.width);
    return { emit: this.chosen === "run" ? "none" : this.chosen, rules: rulesMenu.value, width: this.width };
  }

  /** A proof and the constraints show a fault themselves. The other panes then show the errors in full. */
  show(result: Result, language: Language): void {
    if (this.chosen === "run") return;
    const text = result.output.slice(0, longestOutput);
    output.replaceChildren(this.chosen === "annotated" ? colourProgram(text, language) : colourReport(text, this.chosen));
    if (text.length < result.output.length) output.append(element("p", "note", "The rest is too long to show here."));
    diagnostics.replaceChildren(colourReport(text ? "" : result.diagnostics.slice(0, longestOutput), "diagnostics"));
  }

  clear(): void {
    output.replaceChildren();
    diagnostics.replaceChildren();
  }

  /** How many characters fit across the pane, and no fewer than a proof can be drawn in. */
  private columns(): number {
    const ruler = part("ruler", HTMLElement);
    const characterWidth = ruler.offsetWidth / (ruler.textContent ?? "").length;
    const spare = 3;
    return Math.max(30, Math.floor(output.clientWidth / characterWidth) - spare);
  }
}
