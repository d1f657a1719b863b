// Stands between the page and the explorer's worker, where the worker cannot read the page's blobs. See `workers.js`.

import { startWithLease } from "./lease.js";

/** @type {import("./messages").Connection} */
let worker;

// The first message is the worker's script.
addEventListener("message", (/** @type {MessageEvent<string | import("./messages").Order>} */ { data }) => {
  if (typeof data === "string") worker = startWithLease(data, (news) => postMessage(news));
  else worker.order(data);
});
