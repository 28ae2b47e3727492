// The verdict and the list of problems, under the editor.

import type { Help, Problem, Range } from "../protocol";
import { button, element, part, sentence } from "./dom";
import type { Editor } from "./editor";

const verdict = part("verdict", HTMLElement);
const list = part("problems", HTMLElement);

const isFix = (help: Help) => help.edits.length > 0;

export function showVerdict(kind: "good" | "bad", text: string): void {
  verdict.className = kind;
  verdict.replaceChildren(...sentence(text));
}

export function showProblems(problems: Problem[], editor: Editor, explain: (code: string) => void): void {
  const placed = (range: Range, message: string) =>
    button(
      "placed",
      () => {
        editor.select(range);
      },
      element("span", "place", editor.nameOf(range.from)),
      element("span", "message", ...sentence(message)),
    );
  const action = <Subject>(kind: string, title: string, act: (subject: Subject) => void, subject: Subject) =>
    button(kind, act.bind(null, subject), ...sentence(title));

  const items = problems.map((problem) =>
    element(
      "li",
      problem.isError ? "error" : "warning",
      placed(problem, problem.message),
      element("div", "labels", ...problem.labels.map((label) => placed(label, label.message))),
      ...[...problem.notes, ...problem.helps.filter((help) => !isFix(help)).map(({ title }) => title)].map((note) =>
        element("p", "note", ...sentence(note)),
      ),
      element(
        "div",
        "actions",
        ...problem.helps.filter(isFix).map((fix) => action("fix", `Fix: ${fix.title}`, editor.apply.bind(editor), fix)),
        action("explain", `Explain ${problem.code}`, explain, problem.code),
      ),
    ),
  );
  list.replaceChildren(...items);
  list.inert = false;
}

/** After an edit their places are wrong, until the next answer. */
export function freezeProblems(): void {
  list.inert = true;
}
