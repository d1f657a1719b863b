// Starts the web worker that runs the explorer, and manages the worker's lease.
//
// A lease is a `blob:` URL that a busy worker reads from time to time. Revoking the URL tells the worker to cancel its
// work. This code runs on the page, or in a relay worker where the browser needs one. `workers.js` explains both cases.

/** @typedef {import("../messages").Connection} Connection */
/** @typedef {(news: import("../messages").News) => void} Hear */

const newLease = () => URL.createObjectURL(new Blob(["wanted"]));

/**
 * Returns a connection to a worker. `hear` receives the worker's messages, and a `failure` message if the worker fails.
 * @type {(worker: Worker, hear: Hear) => Connection}
 */
export function connect(worker, hear) {
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = (event) => {
    event.preventDefault();
    hear({ kind: "failure", message: event.message || "the browser refused its worker" });
  };
  return {
    order: (order) => worker.postMessage(order),
    end() {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}

/**
 * Starts a worker from the text of its script. A `cancel` order revokes the current lease and creates a new one. Every
 * other order goes to the worker, together with the current lease.
 * @type {(script: string, hear: Hear) => Connection}
 */
export function startWithLease(script, hear) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  let lease = newLease();
  return {
    ...connect(worker, hear),
    order(order) {
      if (order.kind === "cancel") {
        URL.revokeObjectURL(lease);
        lease = newLease();
      } else {
        worker.postMessage({ ...order, lease });
      }
    },
  };
}
