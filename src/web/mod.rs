//! Runs the explorer (the interactive screen) in a web page, compiled to WebAssembly.
//!
//! This code runs in a web worker. The script `page/worker/worker.js` passes one input at a time to a `Session` (see
//! `session.rs`). The session answers by calling the JavaScript functions that `imports.rs` declares. All of the page's
//! scripts are in the folder `page/`.

mod ansi;
mod controls;
mod files;
mod imports;
mod links;
mod navigation;
mod session;
mod text_pane;
