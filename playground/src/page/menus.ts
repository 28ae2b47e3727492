// The menus of examples, dialects and inference.

import type { Dialect } from "../protocol";
import { part } from "./dom";

export const exampleMenu = part("example", HTMLSelectElement);
export const dialectMenu = part("dialect", HTMLSelectElement);
export const inferenceMenu = part("inference", HTMLSelectElement);
export const rulesMenu = part("rules", HTMLSelectElement);

let known: Dialect[] = [];

function addTo(menu: HTMLSelectElement, label: string, option: HTMLOptionElement): void {
  const group = Array.from(menu.querySelectorAll("optgroup")).find((each) => each.label === label);
  (group ?? menu.appendChild(Object.assign(document.createElement("optgroup"), { label }))).append(option);
}

export function fillMenus(dialects: Dialect[]): void {
  known = dialects;
  for (const { group, title, path } of SAMPLES.examples) addTo(exampleMenu, group, new Option(title, path));
  for (const { name, language, summary } of dialects) {
    addTo(dialectMenu, language === "tiger" ? "Tiger" : "ML", Object.assign(new Option(name), { title: summary }));
  }
  for (const name of Object.keys(SAMPLES.files).filter((file) => file.endsWith(".toml"))) {
    addTo(dialectMenu, "Dialect files of the examples", new Option(name));
  }
}

/** Chooses the value if the menu has it, and else the `usual` one. */
export function pick(menu: HTMLSelectElement, value: string, usual: string): void {
  menu.value = value;
  if (menu.selectedIndex < 0) menu.value = usual;
}

export function chosenLanguage(): Dialect["language"] {
  return known.find(({ name }) => name === dialectMenu.value)?.language ?? "tiger";
}
