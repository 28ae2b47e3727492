// The student's work in a link, and in the browser's storage. It stands after the #, which no server is sent.

import { bytesFrom } from "./base64";

export type Work = Record<"text" | "dialect" | "inference" | "rules" | "pane" | "input", string>;

const blank: Work = { text: "", dialect: "mini", inference: "", rules: "check", pane: "annotated", input: "" };
const linkStart = "#program=";
const draftKey = "tigc-playground";
const mostBytes = 4 << 20;

function workFrom(json: string): Work {
  const found = JSON.parse(json) as Partial<Record<string, unknown>>;
  if (typeof found.text !== "string") throw new Error("no program");
  const fields = Object.entries(blank).map(([key, usual]) => [key, typeof found[key] === "string" ? found[key] : usual]);
  return Object.fromEntries(fields) as Work;
}

export async function linkTo(work: Work): Promise<string> {
  const packed = new Blob([JSON.stringify(work)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new URL(linkStart + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location.href).href;
}

/** The work in the page's address, if it has any. Fails if the link is damaged. */
export async function workInLink(): Promise<Work | undefined> {
  if (!location.hash.startsWith(linkStart)) return undefined;
  const base64 = location.hash.slice(linkStart.length).replaceAll("-", "+").replaceAll("_", "/");
  const bytes = bytesFrom(base64);
  let size = 0;
  const limiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      size += chunk.length;
      if (size > mostBytes) throw new Error("too large");
      next.enqueue(chunk);
    },
  });
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limiter);
  return workFrom(await new Response(unpacked).text());
}

/** After an edit the address no longer holds the work, and reloading should bring the draft. */
export function saveDraft(work: Work): void {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  try {
    localStorage.setItem(draftKey, JSON.stringify(work));
  } catch {
    // Storage is full or forbidden, and the page works without it.
  }
}

export function savedDraft(): Work | undefined {
  try {
    return workFrom(localStorage.getItem(draftKey) ?? "");
  } catch {
    return undefined;
  }
}

export const welcome: Work = {
  ...blank,
  text: `/* Point at anything to see its type. */
/* Then put "ten" in place of the 10. */

fun fact(n) := if n < 2 then 1 else n * fact(n - 1)
fun first(a, b) := if a < b then a else b;

print(first("tiger", "zebra"));
print(" counts ");
print(fact(10))
`,
};
