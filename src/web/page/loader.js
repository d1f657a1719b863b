// The only script that is not compressed in the page. It unpacks and starts the main script, and shows an error if that
// fails.

import { showFailure, unpackedText } from "./browser.js";

/** @param {ErrorEvent} event */
const report = (event) => showFailure(event.message);

unpackedText("main")
  .then((text) => {
    // The main script runs during `append`. The listener reports its errors, such as syntax that an old browser does
    // not know.
    addEventListener("error", report);
    document.body.append(Object.assign(document.createElement("script"), { text }));
    removeEventListener("error", report);
  })
  .catch(showFailure);
