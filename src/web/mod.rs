//! The explorer in a web page. It runs on a worker, which `page/worker.js` gives one input at a time.

mod ansi;
mod controls;
mod files;
mod imports;
mod journey;
mod links;
mod session;
mod text_pane;
