// The only script that stands unpacked in the page. It starts the main script, and reports it if that fails.

import { showFailure, unpackedText } from "./browser.js";

/** @param {ErrorEvent} event */
const report = (event) => showFailure(event.message);

unpackedText("main")
  .then((text) => {
    // The script runs during `append`. An old browser may not understand it.
    addEventListener("error", report);
    document.body.append(Object.assign(document.createElement("script"), { text }));
    removeEventListener("error", report);
  })
  .catch(showFailure);
