/** Throws if the text is not base64. Where a browser has its own decoder, the page starts sooner. */
export function bytesFrom(base64: string): Uint8Array {
  const native = (Uint8Array as { fromBase64?: (text: string) => Uint8Array }).fromBase64?.(base64);
  if (native) return native;
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}
