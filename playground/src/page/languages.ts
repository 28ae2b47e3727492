// Colours alone. All that needs an understanding of the program comes from the library.

import { StreamLanguage, type StringStream } from "@codemirror/language";
import type { Dialect } from "../protocol";

interface State {
  commentDepth: number;
  isInString: boolean;
}

/** The first rule that matches names the token. */
function language(open: string, close: string, rules: [RegExp, string][]): StreamLanguage<State> {
  function restOfComment(stream: StringStream, state: State): string {
    while (state.commentDepth > 0 && !stream.eol()) {
      if (stream.match(open)) state.commentDepth += 1;
      else if (stream.match(close)) state.commentDepth -= 1;
      else stream.next();
    }
    return "comment";
  }

  function restOfString(stream: StringStream, state: State): string {
    stream.match(/^([^"\\]|\\.?)*/);
    state.isInString = !stream.eat('"');
    return "string";
  }

  return StreamLanguage.define<State>({
    languageData: {
      commentTokens: { block: { open, close } },
      closeBrackets: { brackets: ["(", "[", "{", '"'] },
    },
    startState: () => ({ commentDepth: 0, isInString: false }),
    token(stream, state) {
      if (state.commentDepth > 0) return restOfComment(stream, state);
      if (state.isInString || stream.eat('"')) return restOfString(stream, state);
      if (stream.match(open)) return restOfComment(stream, Object.assign(state, { commentDepth: 1 }));
      const rule = rules.find(([pattern]) => stream.match(pattern));
      if (!rule) stream.next();
      return rule?.[1] ?? null;
    },
  });
}

const words = (list: string) => new RegExp(`^(${list.replaceAll(" ", "|")})(?![\\w'])`);
const namesAndNumbers: [RegExp, string][] = [
  [/^[A-Za-z_][\w']*/, "variableName"],
  [/^\d+(\.\d+([eE][-+]?\d+)?)?/, "number"],
];

const tiger = language("/*", "*/", [
  [words("array break do else end for function if in let of then to type var while"), "keyword"],
  [words("class extends fun import method new primitive"), "keyword"],
  [words("nil"), "atom"],
  [words("float int string unit"), "typeName"],
  ...namesAndNumbers,
]);

const ml = language("(*", "*)", [
  [words("and class else forall fun if in inst let match rec then type where with"), "keyword"],
  [words("as begin end function mod of when"), "keyword"],
  [/^[λ\\∀]/, "keyword"],
  [words("false true"), "atom"],
  [/^'([^'\\]|\\\w+|\\.)'/, "string"],
  [/^(['A-Z][\w']*|[α-ω])/, "typeName"],
  [words("bool char float int list string unit"), "typeName"],
  ...namesAndNumbers,
]);

export const languages = { tiger, ml, ocaml: ml } satisfies Record<Dialect["language"], unknown>;
