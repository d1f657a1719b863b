// The script of the web worker that runs the explorer's WebAssembly code, so that long work never freezes the page.
//
// For each input from the page, it calls one method of `Session` (see `../session.rs`) and then sends the new screen.

import { Session, initSync } from "regret-wasm";

import { isWanted, post, state } from "./host.js";

/** @type {Session | undefined} */
let session;

/** @type {(session: Session, input: import("../messages").Input) => void} */
const take = (session, [method, ...values]) => Reflect.apply(session[method], session, values);

addEventListener("message", (/** @type {MessageEvent<import("../messages").LeasedOrder>} */ { data: order }) => {
  state.lease = order.lease;
  try {
    if (order.kind === "probe") {
      post({ kind: "probed", canPoll: isWanted() });
    } else if (order.kind === "start") {
      state.canPoll = order.canPoll;
      initSync({ module: order.wasm });
      session = new Session(order.mayLoseDownloads);
      for (const input of order.setup) take(session, input);
    } else if (session) {
      state.notes = order.notes;
      state.reportedAt = Date.now();
      take(session, order.input);
      session.show();
    }
  } catch (error) {
    // Running out of memory causes a WebAssembly trap without a Rust panic. The page recognises that case by the
    // missing message.
    const message = state.panic ?? (error instanceof WebAssembly.RuntimeError ? undefined : `${error}`);
    post(order.kind === "start" ? { kind: "failure", message: `${error}` } : { kind: "crash", message });
  }
});
