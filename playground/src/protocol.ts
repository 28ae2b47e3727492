// What the page and its workers say to each other. Places count UTF-16 units, as the editor does.

export interface Dialect {
  name: string;
  language: "tiger" | "ml" | "ocaml";
  summary: string;
}

/** A text, and how to read it. An empty `inference` is the dialect's own. */
export interface Program {
  text: string;
  name: string;
  dialect: string;
  inference: string;
}

export interface Format {
  emit: string;
  rules: string;
  width: number;
}

/** The command's exit status, standard output and standard error. */
export interface Result {
  status: number;
  output: string;
  diagnostics: string;
}

export interface Range {
  from: number;
  to: number;
}

/** One that names an option has no edits. */
export interface Help {
  title: string;
  edits: (Range & { insert: string })[];
}

export interface Problem extends Range {
  isError: boolean;
  code: string;
  message: string;
  labels: (Range & { message: string })[];
  notes: string[];
  helps: Help[];
}

export interface Hover {
  code: string;
  notes: string[];
}

/** A name in scope, or a field, with its type. */
export interface Completion {
  label: string;
  detail: string;
}

/** What a worker can be asked. */
export interface Services {
  dialects(): Dialect[];
  problems(program: Program): Problem[];
  hover(program: Program, place: number): Hover | null;
  completions(program: Program, place: number): Completion[];
  emit(program: Program, format: Format): Result;
  explain(code: string): Result;
  run(program: Program, input: string): Result;
}

export type Request =
  | { module: WebAssembly.Module; files: Record<string, string> }
  | { service: keyof Services; parameters: unknown[] };

/** Each question gets one answer or failure. A running program's output comes before that. */
export type Reply = { answer: unknown } | { failure: string } | { printed: string };

/** The page shows no more characters than this of any output, and stops a program that prints more. */
export const longestOutput = 200_000;
