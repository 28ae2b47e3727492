// The library, in a worker that can be stopped. All of it is in the page's own script,
// because a page that was opened from the disk may fetch nothing.

import library from "tigc-wasm";
import type { Reply, Request, Services } from "../protocol";
import { bytesFrom } from "./base64";

const compiled = WebAssembly.compile(bytesFrom(library));
const script = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: "text/javascript" }));

export class Compiler {
  private worker?: Worker;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private fail?: (error: Error) => void;

  /** A question fails after `patience` seconds. `onPrint` gets what a running program prints. */
  constructor(private readonly options: { patience?: number; onPrint?: (text: string) => void }) {}

  /** Questions are answered in order. One that fails takes its worker with it, and the next gets a new one. */
  ask<Service extends keyof Services>(service: Service, ...parameters: Parameters<Services[Service]>) {
    const answer = this.lastTurn.then(() => this.send({ service, parameters }));
    this.lastTurn = answer.catch(() => undefined);
    return answer as Promise<ReturnType<Services[Service]>>;
  }

  /** Makes the present question fail. */
  stop(reason: string): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.fail?.(new Error(reason));
  }

  private async send(question: Request): Promise<unknown> {
    const module = await compiled;
    if (!this.worker) {
      this.worker = new Worker(script);
      this.worker.postMessage({ module, files: SAMPLES.files } satisfies Request);
    }
    const { worker } = this;
    const { patience, onPrint } = this.options;
    const giveUp = () => {
      this.stop(`tigc was stopped after ${patience} seconds.`);
    };
    const timer = patience && setTimeout(giveUp, 1000 * patience);
    return new Promise((resolve, reject) => {
      this.fail = reject;
      worker.onerror = () => {
        this.stop("This browser could not start tigc.");
      };
      worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        if ("printed" in reply) onPrint?.(reply.printed);
        else if ("failure" in reply) this.stop(reply.failure);
        else resolve(reply.answer);
      };
      worker.postMessage(question);
    }).finally(() => {
      clearTimeout(timer);
    });
  }
}
