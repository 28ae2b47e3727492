// Joins the parts of the page: each change leads to one check, whose answer fills the problems and the pane.

import type { Program } from "../protocol";
import { Compiler } from "./compiler";
import { part, reasonOf, sentence } from "./dom";
import { Editor } from "./editor";
import { languages } from "./languages";
import { chosenLanguage, dialectMenu, exampleMenu, fillMenus, inferenceMenu, pick, rulesMenu } from "./menus";
import { isPane, Panes } from "./panes";
import { freezeProblems, showProblems, showVerdict } from "./problems";
import { input, resetRun, runOrStop } from "./runner";
import { linkTo, savedDraft, saveDraft, welcome, workInLink, type Work } from "./saving";

/** Milliseconds of rest in typing, after which the program is checked. */
const typingPause = 120;

const checker = new Compiler({ patience: 10 });
const main = part("main", HTMLElement);
const notice = part("notice", HTMLElement);
const runButton = part("run", HTMLButtonElement);
const panes = new Panes(checkSoon);
const editor = new Editor(part("editor", HTMLElement), {
  onChange() {
    freezeProblems();
    exampleMenu.value = "";
    edited(typingPause);
  },
  onMove: () => void describeCursor(),
  hover: (place) => checker.ask("hover", program(), place).catch(() => null),
  completions: (place) => checker.ask("completions", program(), place).catch(() => []),
});

/** Counts the changes, so that an answer about an earlier state is dropped. */
let revision = 0;
let timer = 0;
let isChecking = false;
let isDescribing = false;
let isOpening = false;

function program(): Program {
  const name = chosenLanguage() === "tiger" ? "program.tig" : "program.ml";
  return { text: editor.text, name, dialect: dialectMenu.value, inference: inferenceMenu.value };
}

function work(): Work {
  const { text, dialect, inference } = program();
  return { text, dialect, inference, rules: rulesMenu.value, pane: panes.chosen, input: input.value };
}

/** Opening a link leaves the student's own draft alone, until something is changed. */
function edited(pause = 0): void {
  if (!isOpening) saveDraft(work());
  checkAfter(pause);
}

function checkSoon(): void {
  checkAfter(0);
}

function checkAfter(pause: number): void {
  revision += 1;
  main.ariaBusy = "true";
  clearTimeout(timer);
  timer = window.setTimeout(() => void checkUntilCurrent(), pause);
}

async function checkUntilCurrent(): Promise<void> {
  if (isChecking) return;
  isChecking = true;
  for (let checked = -1; checked !== revision; ) {
    checked = revision;
    const show = await check();
    if (checked === revision) show();
  }
  isChecking = false;
  main.ariaBusy = "false";
  await describeCursor();
}

/** Gives the function that shows the answer. */
async function check(): Promise<() => void> {
  const [asked, format] = [program(), panes.format()];
  try {
    const problems = await checker.ask("problems", asked);
    const typed = await checker.ask("emit", asked, { ...format, emit: "type" });
    const result = await checker.ask("emit", asked, format);
    return () => {
      const errors = problems.filter(({ isError }) => isError).length;
      if (typed.status === 0) showVerdict("good", `Accepted, with type \`${typed.output.slice(0, 500).trim()}\``);
      else if (errors > 0) showVerdict("bad", errors === 1 ? "1 error" : `${errors} errors`);
      else showVerdict("bad", typed.diagnostics.split("\n")[0] ?? "");
      editor.mark(problems);
      showProblems(problems, editor, (code) => void explain(code));
      panes.show(result, languages[chosenLanguage()]);
    };
  } catch (error) {
    return () => {
      showVerdict("bad", reasonOf(error));
      editor.mark([]);
      showProblems([], editor, () => undefined);
      panes.clear();
    };
  }
}

/** A phone has no pointer, and a keyboard needs none: the cursor's hover stands under the editor. */
async function describeCursor(): Promise<void> {
  if (main.ariaBusy === "true" || isDescribing) return;
  isDescribing = true;
  const place = editor.cursor;
  const hover = place > 0 ? await checker.ask("hover", program(), place).catch(() => null) : null;
  part("at-cursor", HTMLElement).textContent = hover?.code ?? "";
  isDescribing = false;
  if (place !== editor.cursor) await describeCursor();
}

async function explain(code: string): Promise<void> {
  part("explanation", HTMLElement).replaceChildren(...sentence((await checker.ask("explain", code)).output));
  part("explainer", HTMLDialogElement).showModal();
}

function followDialect(): void {
  editor.colourAs(languages[chosenLanguage()]);
  const runs = chosenLanguage() === "tiger";
  runButton.disabled = !runs;
  panes.offerRunning(runs);
  resetRun();
}

function open(opened: Work): void {
  isOpening = true;
  pick(dialectMenu, opened.dialect, welcome.dialect);
  pick(inferenceMenu, opened.inference, welcome.inference);
  pick(rulesMenu, opened.rules, welcome.rules);
  input.value = opened.input;
  editor.text = opened.text;
  panes.choose(isPane(opened.pane) ? opened.pane : "annotated");
  followDialect();
  isOpening = false;
}

function announce(text: string): void {
  notice.textContent = text;
  notice.animate({ visibility: ["visible", "visible"] }, 5000);
}

async function openLink(): Promise<boolean> {
  const linked = await workInLink().catch(() => {
    announce("This link is damaged, or was cut short.");
  });
  if (linked) open(linked);
  return linked !== undefined;
}

async function share(): Promise<void> {
  const link = await linkTo(work());
  history.replaceState(null, "", link);
  try {
    await navigator.clipboard.writeText(link);
    announce("The link is copied. It holds the whole program.");
  } catch {
    announce("The link is in the address bar. It holds the whole program.");
  }
}

function run(): void {
  if (runButton.disabled) return;
  panes.choose("run");
  part("results", HTMLElement).scrollIntoView({ block: "nearest" });
  void runOrStop(program());
}

async function start(): Promise<void> {
  fillMenus(await checker.ask("dialects"));
  if (!(await openLink())) open(savedDraft() ?? welcome);

  exampleMenu.onchange = () => {
    const example = SAMPLES.examples.find(({ path }) => path === exampleMenu.value);
    if (!example) return;
    open({ ...work(), ...example });
    exampleMenu.value = example.path;
    edited();
  };
  dialectMenu.onchange = () => {
    followDialect();
    edited();
  };
  inferenceMenu.onchange = input.oninput = () => {
    edited();
  };
  runButton.onclick = run;
  part("share", HTMLButtonElement).onclick = share;
  onhashchange = openLink;
  onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
  };
  document.body.inert = false;
}

start().catch((error: unknown) => {
  showVerdict("bad", `The playground needs a browser of 2023 or later. ${reasonOf(error)}`);
});
