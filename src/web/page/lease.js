// Starts the explorer's worker, and holds the lease that it polls. The page does this itself, or else the relay does.

/** @typedef {import("./messages").Connection} Connection */
/** @typedef {(news: import("./messages").News) => void} Hear */

const newLease = () => URL.createObjectURL(new Blob(["wanted"]));

/** @type {(worker: Worker, hear: Hear) => Connection} Passes on what a worker says, and reports it if the worker fails. */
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

/** @type {(script: string, hear: Hear) => Connection} */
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
