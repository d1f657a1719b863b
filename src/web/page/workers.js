// Starts the explorer's worker, in the best way that this browser allows.
//
// A busy worker gets no messages. So it polls the address of a blob, its lease, and Esc revokes that address. Browsers
// differ in when the worker may read the blob:
//
// - Over http, and in Firefox from disk, it can read a blob of the page.
// - In Chromium from disk it cannot. But it can read one of a relay: a worker from a `data:` address that starts it.
// - In WebKit from disk neither works, so its work can be stopped only by ending it.

import { connect, startWithLease } from "./lease.js";

/** @typedef {import("./messages").Connection} Connection */
/** @typedef {import("./messages").News} News */
/** @typedef {(hear: (news: News) => void) => Connection} Launcher */

const LONGEST_START_MILLISECONDS = 20_000;

/** @type {(relay: string, script: string) => Launcher} */
const throughRelay = (relay, script) => (hear) => {
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(relay)}`);
  worker.postMessage(script);
  return connect(worker, hear);
};

/**
 * Returns whether a worker that is started in this way can poll its lease. Fails if it cannot start.
 * @param {Launcher} launch
 * @returns {Promise<boolean>}
 */
function tryOut(launch) {
  return new Promise((resolve, reject) => {
    /** @param {boolean | Error} outcome */
    const finish = (outcome) => {
      clearTimeout(timer);
      connection.end();
      if (outcome instanceof Error) reject(outcome);
      else resolve(outcome);
    };
    const connection = launch((news) => {
      if (news.kind === "probed") finish(news.canPoll);
      else if (news.kind === "failure") finish(new Error(news.message));
    });
    const timer = setTimeout(() => finish(new Error("its worker does not answer")), LONGEST_START_MILLISECONDS);
    connection.order({ kind: "probe" });
  });
}

/**
 * @param {string} relay the relay's script
 * @param {string} script the worker's script
 * @returns {Promise<{ launch: Launcher, canPoll: boolean }>}
 */
export async function chooseLauncher(relay, script) {
  /** @type {Launcher} */
  const direct = (hear) => startWithLease(script, hear);
  if (await tryOut(direct)) return { launch: direct, canPoll: true };
  const relayed = throughRelay(relay, script);
  const canPoll = await tryOut(relayed).catch(() => false);
  return { launch: canPoll ? relayed : direct, canPoll };
}
