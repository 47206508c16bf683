import type { Reply, Request } from "../messages.js";

/** A worker, as browsers and node both have it. */
export interface Thread {
  post(request: Request): void;
  /** An idle worker must not keep node's process alive. */
  setBusy(busy: boolean): void;
  end(): void;
}

export interface Listener {
  reply(reply: Reply): void;
  crash(message: string): void;
}
