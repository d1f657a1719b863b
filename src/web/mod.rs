//! Runs the explorer (the interactive screen) in a web page, compiled to WebAssembly.
//!
//! This code runs on a web worker. `page/worker/worker.js` passes one input at a time to the `Session` in `session.rs`, and
//! the session calls the page back through `imports.rs`. The page's own scripts are in `page/`.

mod ansi;
mod controls;
mod files;
mod imports;
mod links;
mod navigation;
mod session;
mod text_pane;
