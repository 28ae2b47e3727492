// @ts-check
"use strict";

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * For each node: its parent (0 for none), what it is, and its type. A child's id is below its parent's.
 * @type {Record<string, [number, string, string]>}
 */
const facts = JSON.parse(element("facts").textContent ?? "{}");

/** One side of the page: flat pieces of text, of which each node covers a run. */
class Pane {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.pieces = Array.from(root.querySelectorAll("span"));
    this.stops = this.pieces.filter((piece) => piece.dataset.node && piece.textContent?.trim());
    this.cursor = -1;
    /** The nodes from the cursor's outward, as far as the selection has been widened. @type {number[]} */
    this.path = [];
    /** @type {Map<number, [number, number]>} */
    this.runs = new Map();
    this.pieces.forEach((piece, index) => this.cover(Number(piece.dataset.node ?? 0), index, index));
    for (const [id, [parent]] of Object.entries(facts)) {
      const run = this.runs.get(Number(id));
      if (run) this.cover(parent, ...run);
    }
  }

  /** @param {number} node @param {number} first @param {number} last */
  cover(node, first, last) {
    const [from, to] = this.runs.get(node) ?? [first, last];
    if (node) this.runs.set(node, [Math.min(from, first), Math.max(to, last)]);
  }

  /** @param {number} node */
  piecesOf(node) {
    const run = this.runs.get(node);
    return run ? this.pieces.slice(run[0], run[1] + 1) : [];
  }

  /** Scrolls this pane alone, so that the page stays where the reader is. @param {HTMLElement} piece */
  reveal(piece) {
    const box = this.root.getBoundingClientRect();
    const { top, bottom } = piece.getBoundingClientRect();
    if (top < box.top || bottom > box.bottom) this.root.scrollTop += top - box.top - box.height / 3;
  }

  /** @param {number} index */
  moveTo(index) {
    this.cursor = Math.max(0, Math.min(this.stops.length - 1, index));
    const piece = this.stops[this.cursor];
    if (!piece) return;
    mark("cursor", [piece]);
    piece.scrollIntoView({ block: "nearest" });
    this.path = [Number(piece.dataset.node)];
    point(this.path[0]);
  }

  widen() {
    const parent = facts[this.path.at(-1) ?? 0]?.[0];
    if (parent) this.path.push(parent);
    point(this.path.at(-1) ?? 0);
  }

  narrow() {
    if (this.path.length > 1) this.path.pop();
    point(this.path.at(-1) ?? 0);
  }
}

const panes = [new Pane(element("source")), new Pane(element("annotated"))];

/** Gives a class to these pieces, and to no others. @param {string} name @param {HTMLElement[]} pieces */
function mark(name, pieces) {
  for (const old of document.querySelectorAll(`.${name}`)) old.classList.remove(name);
  for (const piece of pieces) piece.classList.add(name);
}

/** Lights a node on both sides, and shows its type. @param {number} node */
function point(node) {
  mark("pointed", panes.flatMap((pane) => pane.piecesOf(node)));
  const [, heading, type] = facts[node] ?? [0, "", ""];
  element("readout").textContent = type ? `${heading} : ${type}` : heading;
}

/** Lights a name's declaration and uses on both sides. @param {Pane} from @param {HTMLElement | undefined} piece */
function choose(from, piece) {
  const symbol = piece?.dataset.symbol;
  const mentions = panes.map((pane) => pane.pieces.filter((other) => symbol && other.dataset.symbol === symbol));
  mark("chosen", mentions.flat());
  if (!symbol) return;
  panes.forEach((pane, side) => pane !== from && mentions[side].length > 0 && pane.reveal(mentions[side][0]));
  const uses = mentions[0].filter((mention) => !("declares" in mention.dataset)).length;
  const origin = uses === mentions[0].length ? ", declared outside this file" : "";
  point(Number(piece?.dataset.node ?? 0));
  element("readout").textContent += `  (${uses} ${uses === 1 ? "use" : "uses"}${origin})`;
}

for (const pane of panes) {
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowRight: () => pane.moveTo(pane.cursor + 1),
    ArrowLeft: () => pane.moveTo(pane.cursor - 1),
    Home: () => pane.moveTo(0),
    End: () => pane.moveTo(Infinity),
    ArrowUp: () => pane.widen(),
    ArrowDown: () => pane.narrow(),
    Enter: () => choose(pane, pane.stops[pane.cursor]),
    Escape: () => (choose(pane, undefined), point(0)),
  };
  pane.root.addEventListener("keydown", (event) => {
    if (!(event.key in keys) || event.altKey || event.ctrlKey || event.metaKey || pane.stops.length === 0) return;
    event.preventDefault();
    keys[event.key]();
  });
  pane.root.addEventListener("mouseover", ({ target }) => {
    point(Number(/** @type {HTMLElement} */ (target).dataset.node ?? 0));
  });
  pane.root.addEventListener("click", ({ target }) => {
    const piece = /** @type {HTMLElement} */ (target);
    if (pane.stops.includes(piece)) pane.moveTo(pane.stops.indexOf(piece));
    choose(pane, piece);
  });
}
