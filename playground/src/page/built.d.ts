// What build.ts puts into the page's script.

declare module "tigc-wasm" {
  const bytes: Uint8Array;
  export default bytes;
}

declare const WORKER_SCRIPT: string;
declare const SAMPLES: import("../samples").Samples;
