// Stands between the page and the explorer's worker, and holds the lease that the worker polls. Only a blob of its own
// origin can be read, and a page on disk shares its origin with no worker. This one does with those that it starts.

const newLease = () => URL.createObjectURL(new Blob(["wanted"]));

let lease = newLease();
/** @type {Worker} */
let worker;

addEventListener("message", (/** @type {MessageEvent<import("./messages").Order>} */ { data: order }) => {
  if (order.kind === "cancel") {
    URL.revokeObjectURL(lease);
    lease = newLease();
    return;
  }
  if (order.kind === "start") {
    worker = new Worker(URL.createObjectURL(new Blob([order.script], { type: "text/javascript" })));
    worker.onmessage = ({ data }) => postMessage(data);
  }
  worker.postMessage({ ...order, lease });
});
