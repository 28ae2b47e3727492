// Colours for what tigc prints. Each function keeps the text as it is.

import type { Language } from "@codemirror/language";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { element } from "./dom";

function painted(text: string, pattern: RegExp): DocumentFragment {
  const pieces = document.createDocumentFragment();
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    const [kind] = Object.entries<string | undefined>(match.groups ?? {}).find(([, found]) => found) ?? [""];
    pieces.append(text.slice(done, match.index), element("span", `tok-${kind}`, match[0]));
    done = match.index + match[0].length;
  }
  pieces.append(text.slice(done));
  return pieces;
}

/** Each group is named for its class of token. */
const patterns = {
  proof: /(?<bad>(?<=─ )\w[\w-]* fails)|(?<keyword>(?<=─ )\w[\w-]*)|(?<rule>─+)|(?<typeName>\bD\d+\b)/g,
  constraints: /(?<keyword>^[A-Z]\w+$)|(?<comment>\bfrom .*)|(?<typeName>\bt\d+\b)/gm,
  ir: /(?<string>"(?:[^"\\\n]|\\.)*")|(?<keyword>^\w+)|(?<typeName>%\d+)/gm,
  diagnostics: /(?<bad>\berror:|(?<=\| +)\^.*)|(?<warn>\bwarning:)|(?<typeName>(?<=^ +\| +)-.*)|(?<comment>^ *\d* [|:=])/gm,
};

export function colourReport(text: string, kind: keyof typeof patterns): DocumentFragment {
  return painted(text, patterns[kind]);
}

export function colourProgram(text: string, language: Language): DocumentFragment {
  const pieces = document.createDocumentFragment();
  const put = (piece: string, classes = "") => {
    pieces.append(classes ? element("span", classes, piece) : piece);
  };
  highlightCode(text, language.parser.parse(text), classHighlighter, put, put.bind(null, "\n", ""));
  return pieces;
}
