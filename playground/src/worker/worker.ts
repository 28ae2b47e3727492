// Hosts the library, off the page's thread. The first message brings the WebAssembly, and the rest are questions.

import load, { type Bridge } from "tigc-bridge";
import { longestOutput, type Reply, type Request, type Services } from "../protocol";
import { byteAt, inUnitsOf } from "./places";

function reply(message: Reply): void {
  postMessage(message);
}

function servicesOf(bridge: Bridge): Services {
  return {
    ...bridge,
    problems(program) {
      const inUnits = inUnitsOf(program.text);
      return bridge.problems(program).map((problem) => ({
        ...inUnits(problem),
        labels: problem.labels.map(inUnits),
        helps: problem.helps.map((help) => ({ ...help, edits: help.edits.map(inUnits) })),
      }));
    },
    hover: (program, place) => bridge.hover(program, byteAt(program.text, place)),
    completions: (program, place) => bridge.completions(program, byteAt(program.text, place)),
    run(program, input) {
      const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      let count = 0;
      const send = (printed: string) => {
        // Until the page has stopped it, a loop could bury the page in messages.
        if (printed && count <= longestOutput) reply({ printed });
        count += printed.length;
      };
      const result = bridge.run(program, input, (bytes) => {
        send(decoder.decode(bytes, { stream: true }));
      });
      send(decoder.decode());
      return result;
    },
  };
}

async function start(module: WebAssembly.Module, files: Record<string, string>): Promise<Services> {
  const bridge = await new Promise<Bridge>((resolve, reject) => {
    load({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive, reject);
        return {};
      },
    }).then(resolve, reject);
  });
  for (const [name, text] of Object.entries(files)) bridge.FS.writeFile(name, text);
  return servicesOf(bridge);
}

let services: Promise<Services>;

onmessage = async ({ data: request }: MessageEvent<Request>) => {
  if ("module" in request) {
    services = start(request.module, request.files);
    return;
  }
  try {
    reply({ answer: Reflect.apply((await services)[request.service], undefined, request.parameters) });
  } catch (error) {
    // Some browser may have less stack than the limit on depth assumes.
    const isTooDeep = error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
    reply({ failure: isTooDeep ? "This is too deep for the browser's stack." : `tigc failed: ${String(error)}` });
  }
};
