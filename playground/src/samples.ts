// Reads samples/ for the menu of examples. It runs during the build, and in the tests.

import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export interface Example {
  path: string;
  group: string;
  title: string;
  text: string;
  dialect: string;
  inference: string;
  input: string;
}

export interface Samples {
  examples: Example[];
  /** What the examples import, and their dialect files. */
  files: Record<string, string>;
}

const groups = { ".": "Programs", inference: "Inference", errors: "Mistakes", dialects: "Dialects" };

/** The comments that `tigc test` reads, with their lines if they stand alone. */
const expectations = /^[/(]\* tigc \w+:[^]*?\*[/)]\n| *[/(]\* tigc \w+:[^]*?\*[/)]/gm;

export function readSamples(folder: string): Samples {
  const paths = Object.keys(groups).flatMap((group) =>
    readdirSync(join(folder, group))
      .sort()
      .map((name) => join(group, name)),
  );
  const read = (path: string) => readFileSync(join(folder, path), "utf8");

  function exampleAt(path: string): Example {
    const text = read(path);
    const option = (name: string) => new RegExp(`tigc options:.* --${name} (\\S+)`).exec(text)?.[1];
    const inputPath = path.replace(/\.\w+$/, ".in");
    return {
      path,
      group: groups[dirname(path) as keyof typeof groups],
      title: basename(path).replace(".tig", "").replace(".ml", " (ML)").replaceAll("_", " "),
      text: text.replace(expectations, "").trimEnd() + "\n",
      dialect: option("dialect") ?? (path.endsWith(".ml") ? "ml" : "mini"),
      inference: option("inference") ?? "",
      input: paths.includes(inputPath) ? read(inputPath) : "",
    };
  }

  return {
    examples: paths.filter((path) => /\.(tig|ml)$/.test(path)).map(exampleAt),
    files: Object.fromEntries(
      paths.filter((path) => /\.(tih|toml)$/.test(path)).map((path) => [basename(path), read(path)]),
    ),
  };
}
