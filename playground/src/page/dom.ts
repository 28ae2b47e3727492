/** The element of index.html that has this id. */
export function part<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return found;
}

/** Strings become text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function button(className: string, onClick: () => void, ...children: (Node | string)[]): HTMLElement {
  return Object.assign(element("button", className, ...children), { onclick: onClick });
}

/** One of tigc's sentences, in which backquotes enclose code. */
export function sentence(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((piece, at) => (at % 2 === 1 ? element("code", "", piece) : piece));
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
