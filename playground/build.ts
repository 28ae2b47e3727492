// build.ts WASM_FOLDER OUTPUT_FOLDER: bundles the page, with the worker, the library and the samples in its one script.

import { build, type BuildOptions } from "esbuild";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readSamples } from "./src/samples";

const [wasmFolder, outdir] = process.argv.slice(2).map((path) => resolve(path));
if (!wasmFolder || !outdir) throw new Error("usage: build.ts WASM_FOLDER OUTPUT_FOLDER");

const common: BuildOptions = {
  bundle: true,
  minify: true,
  target: "es2022",
  alias: { "tigc-bridge": join(wasmFolder, "bridge.js"), "tigc-wasm": join(wasmFolder, "bridge.wasm") },
};

const worker = await build({ ...common, entryPoints: ["src/worker/worker.ts"], write: false });
await build({
  ...common,
  entryPoints: [
    { in: "src/page/main.ts", out: "playground" },
    { in: "src/page/playground.css", out: "playground" },
  ],
  loader: { ".wasm": "base64" },
  define: {
    WORKER_SCRIPT: JSON.stringify(worker.outputFiles[0]?.text),
    SAMPLES: JSON.stringify(readSamples("../samples")),
  },
  outdir,
});
copyFileSync("src/page/index.html", join(outdir, "index.html"));

// What is compiled into the script asks that its notices go with it.
const notices = ["emscripten", "libfmt-dev", "libtomlplusplus-dev", "libutf8proc-dev", "rapidjson-dev"]
  .map((name) => ({ name, path: `/usr/share/doc/${name}/copyright` }))
  .filter(({ path }) => existsSync(path))
  .map(({ name, path }) => `==== ${name}\n\n${readFileSync(path, "utf8")}\n`);
writeFileSync(join(outdir, "notices.txt"), execFileSync("../scripts/npm-notices", { encoding: "utf8" }) + notices.join(""));
