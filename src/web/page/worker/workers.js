// Chooses how to start the explorer's web worker, so that Esc can cancel its work in this browser.
//
// A busy worker cannot receive messages. So it polls a `blob:` URL, called its lease, and the page revokes that URL
// when the user presses Esc. Browsers differ in which blobs the worker may read:
//
// - Over http, and in Firefox from disk, the worker can read the page's blobs.
// - In Chromium from disk, it cannot. But it can read the blobs of a relay, which is a second worker that is loaded
//   from a `data:` URL and starts the explorer's worker.
// - In WebKit from disk, neither way works. The work can be stopped only by terminating the worker.

import { connect, startWithLease } from "./lease.js";

/** @typedef {import("../messages").Connection} Connection */
/** @typedef {import("../messages").News} News */
/** @typedef {(hear: (news: News) => void) => Connection} Launcher */

const LONGEST_START_MILLISECONDS = 20_000;

/** @type {(relay: string, script: string) => Launcher} */
const throughRelay = (relay, script) => (hear) => {
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(relay)}`);
  worker.postMessage(script);
  return connect(worker, hear);
};

/**
 * Starts a test worker with `launch`, and returns whether that worker can poll its lease. Fails if the worker cannot
 * start.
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
 * Returns the best way to start the worker in this browser, and whether the worker can then poll its lease.
 * @param {string} relay The relay's script.
 * @param {string} script The worker's script.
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
