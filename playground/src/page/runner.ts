// The Run pane. It has a worker of its own, so checking goes on while a program runs.

import { longestOutput, type Program } from "../protocol";
import { colourReport } from "./colours";
import { Compiler } from "./compiler";
import { part, reasonOf } from "./dom";

const runButton = part("run", HTMLButtonElement);
const printed = part("printed", HTMLElement);
const faults = part("faults", HTMLElement);
const ending = part("ending", HTMLElement);
export const input = part("input", HTMLTextAreaElement);

let text = "";
let isRunning = false;
let isDrawPending = false;

function draw(): void {
  isDrawPending = false;
  printed.textContent = text.slice(0, longestOutput);
}

const compiler = new Compiler({
  onPrint(more) {
    text += more;
    if (text.length > longestOutput) compiler.stop(`Stopped after ${longestOutput.toLocaleString("en")} characters.`);
    if (!isDrawPending) requestAnimationFrame(draw);
    isDrawPending = true;
  },
});

function show(state: "idle" | "running" | "good" | "bad", message: string, diagnostics = ""): void {
  isRunning = state === "running";
  runButton.textContent = isRunning ? "Stop" : "Run";
  runButton.className = isRunning ? "stop" : "";
  ending.className = state;
  ending.textContent = message;
  faults.replaceChildren(colourReport(diagnostics.slice(0, longestOutput), "diagnostics"));
  draw();
}

/** Counts the runs, so that one that was reset does not report its end. */
let latest = 0;

export function resetRun(): void {
  if (isRunning) compiler.stop("");
  latest += 1;
  text = "";
  show("idle", "Press Run, or Ctrl+Enter.");
}

export async function runOrStop(program: Program): Promise<void> {
  if (isRunning) {
    compiler.stop("Stopped.");
    return;
  }
  const mine = ++latest;
  text = "";
  show("running", "Running…");
  try {
    const { status, diagnostics } = await compiler.ask("run", program, input.value);
    if (mine === latest) show(status === 0 ? "good" : "bad", `Ended with status ${status}.`, diagnostics);
  } catch (error) {
    if (mine === latest) show("bad", reasonOf(error));
  }
}
