// The script that emscripten makes of wasm/bridge.cpp. Its places count bytes.

declare module "tigc-bridge" {
  type Services = import("../protocol").Services;
  type Program = import("../protocol").Program;
  type Result = import("../protocol").Result;

  export interface Bridge extends Omit<Services, "run"> {
    run(program: Program, input: string, print: (bytes: Uint8Array) => void): Result;
    FS: { writeFile(path: string, text: string): void };
  }

  export default function load(settings: {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
  }): Promise<Bridge>;
}
