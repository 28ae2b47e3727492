// The library counts bytes of UTF-8, after any byte order mark. The editor counts units of UTF-16.

import type { Range } from "../protocol";

const bytesOf = (text: string) => new TextEncoder().encode(text.replace(/^\uFEFF/, ""));

export function byteAt(text: string, unit: number): number {
  return bytesOf(text.slice(0, unit)).length;
}

/** Gives a function that turns a range of the text's bytes into one of its units. */
export function inUnitsOf(text: string): <Placed extends Range>(placed: Placed) => Placed {
  let unit = text.startsWith("\uFEFF") ? 1 : 0;
  const units = Uint32Array.from(bytesOf(text), (byte) => {
    const start = unit;
    unit += byte >= 0xf0 ? 2 : byte >= 0x80 && byte < 0xc0 ? 0 : 1;
    return start;
  });
  return (placed) => ({ ...placed, from: units[placed.from] ?? text.length, to: units[placed.to] ?? text.length });
}
