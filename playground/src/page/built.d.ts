// What build.ts puts into the page's script.

declare module "tigc-wasm" {
  const base64: string;
  export default base64;
}

declare const WORKER_SCRIPT: string;
declare const SAMPLES: import("../samples").Samples;
