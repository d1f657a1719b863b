// Runs the explorer off the page's thread, so that no work freezes the page.

import { Session, initSync } from "regret-wasm";

import { isWanted, post, state } from "./host.js";

/** @type {Session} */
let session;

addEventListener("message", (/** @type {MessageEvent<import("./messages").Relayed>} */ { data: order }) => {
  try {
    state.lease = order.lease;
    if (order.kind === "start") {
      state.canPoll = isWanted();
      initSync({ module: order.wasm });
      state.notes = order.notes;
      session = new Session();
    } else {
      const [method, ...values] = order.input;
      state.reportedAt = Date.now();
      Reflect.apply(session[method], session, values);
      session.show();
    }
  } catch (error) {
    // Running out of memory traps with no panic.
    post({ kind: "crash", message: state.panic ?? (error instanceof WebAssembly.RuntimeError ? undefined : `${error}`) });
  }
});
