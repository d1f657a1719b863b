// The script of the relay, a small worker that passes messages between the page and the explorer's worker.
//
// It is used in browsers where the explorer's worker cannot read the page's `blob:` URLs, which cancelling needs.
// `workers.js` explains this.

import { startWithLease } from "./lease.js";

/** @type {import("../messages").Connection} */
let worker;

// The first message is the script of the explorer's worker. All later messages are orders for that worker.
addEventListener("message", (/** @type {MessageEvent<string | import("../messages").Order>} */ { data }) => {
  if (typeof data === "string") worker = startWithLease(data, (news) => postMessage(news));
  else worker.order(data);
});
