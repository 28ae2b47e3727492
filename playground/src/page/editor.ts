// CodeMirror, with the library's problems and hovers.

import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting, type Language } from "@codemirror/language";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Compartment, Prec, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, hoverTooltip, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Completion, Help, Hover, Problem, Range } from "../protocol";
import { element, sentence } from "./dom";

interface Host {
  onChange: () => void;
  onMove: () => void;
  hover: (place: number) => Promise<Hover | null>;
  completions: (place: number) => Promise<Completion[]>;
}

function hovers(host: Host): Extension {
  return hoverTooltip(
    async (view, between, side) => {
      const place = side < 0 ? Math.max(0, between - 1) : between;
      const word = view.state.wordAt(between) ?? { from: place, to: place + 1 };
      const hover = await host.hover(place);
      if (!hover) return null;
      const notes = hover.notes.map((note) => element("div", "", ...sentence(note)));
      const dom = element("div", "hover", element("code", "", hover.code), ...notes);
      return { pos: word.from, end: word.to, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
}

function completions(host: Host): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const name = context.matchBefore(/\b[A-Za-z_][\w']*/);
    if (context.tokenBefore(["comment", "string"])) return null;
    if (!name && !context.explicit && !context.matchBefore(/[^\d\s]\./)) return null;
    return { from: name?.from ?? context.pos, options: await host.completions(context.pos), validFor: /^[\w']*$/ };
  }
  // With nothing selected, Enter after `in` starts a new line, and does not write `index`.
  return autocompletion({ override: [complete], selectOnOpen: false, icons: false });
}

export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();

  constructor(parent: HTMLElement, host: Host) {
    this.view = new EditorView({
      parent,
      extensions: [
        lintGutter({ markerFilter: (marks) => marks.filter((mark) => mark.severity !== "hint") }),
        lineNumbers(),
        history(),
        highlightSpecialChars(),
        bracketMatching(),
        closeBrackets(),
        syntaxHighlighting(classHighlighter),
        this.language.of([]),
        hovers(host),
        completions(host),
        // The page runs the program at this key.
        Prec.high(keymap.of([{ key: "Mod-Enter", run: () => true }])),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, indentWithTab]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "The program" }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) host.onChange();
          else if (update.selectionSet) host.onMove();
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings back the text before. */
  set text(insert: string) {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
  }

  get cursor(): number {
    return this.view.state.selection.main.from;
  }

  /** "LINE:COLUMN", counted as the command does. */
  nameOf(place: number): string {
    const line = this.view.state.doc.lineAt(place);
    return `${line.number}:${Array.from(line.text.slice(0, place - line.from)).length + 1}`;
  }

  colourAs(language: Language): void {
    this.view.dispatch({ effects: this.language.reconfigure(language) });
  }

  select({ from, to }: Range): void {
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  apply(help: Help): void {
    this.view.dispatch({ changes: help.edits, annotations: isolateHistory.of("full") });
    this.view.focus();
  }

  /** Underlines the problems, and more faintly the other places that they speak of. */
  mark(problems: Problem[]): void {
    const marked = ({ from, to, message }: Range & { message: string }, severity: Diagnostic["severity"]) => ({
      from,
      to,
      message,
      severity,
      renderMessage: () => element("span", "", ...sentence(message)),
    });
    const marks = problems.flatMap((problem) => [
      marked(problem, problem.isError ? "error" : "warning"),
      ...problem.labels.map((label) => marked(label, "hint")),
    ]);
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }
}
