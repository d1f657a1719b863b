//! The JavaScript functions that the Rust code calls on the web page. `page/worker/host.js` implements them.
//!
//! The Rust code runs the *explorer* (the interactive screen) in a web worker. The *text pane* is a text editor on the
//! page, in which the user edits a game's file.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "regret-host")]
extern "C" {
    /// Shows a screen. `ansi` holds the screen as text with ANSI escape codes. `details` is a JSON object of the type
    /// `FrameDetails`, which `page/messages.d.ts` defines.
    pub fn draw(ansi: &str, details: &str);
    /// Returns whether it is time to call the function `report` again.
    #[wasm_bindgen(js_name = isTimeToReport)]
    pub fn is_time_to_report() -> bool;
    /// Shows a progress text. Returns false if the user has cancelled the work.
    pub fn report(progress: &str) -> bool;
    /// Records the message of a panic, so that the page can show it.
    pub fn panicked(message: &str);
    /// Tells the page where the user is, so that the page can update its URL and restore the screen after a reload.
    ///
    /// - `address` is the new URL fragment, which is the part after `#`.
    /// - `texts` holds the contents of the open files. It is `None` if they have not changed since the last call.
    /// - `place` holds the user's position, such as the current step.
    /// - `is_new_entry` tells the page to add an entry to the browser's history.
    #[wasm_bindgen(js_name = keepLocation)]
    pub fn keep_location(address: &str, texts: Option<String>, place: &str, is_new_entry: bool);
    /// Gives the text pane the file that it must show. `bytes` holds the file's raw contents, and `text` holds the same
    /// contents after decoding.
    ///
    /// `is_echo` is true if this call answers a change that the user typed in the pane. If the user has typed more in
    /// the meantime, the page keeps the newer text.
    #[wasm_bindgen(js_name = holdText)]
    pub fn hold_text(name: &str, text: &str, bytes: &[u8], is_echo: bool);
    /// Empties and closes the text pane.
    #[wasm_bindgen(js_name = dropText)]
    pub fn drop_text();
    /// Shows the mistakes in the file that is in the text pane. `mistakes` is a JSON list of objects of the type
    /// `Mistake`, which `page/messages.d.ts` defines.
    #[wasm_bindgen(js_name = listMistakes)]
    pub fn list_mistakes(mistakes: &str);
    /// Opens the text pane.
    #[wasm_bindgen(js_name = openEditor)]
    pub fn open_editor();
    /// Starts a second web worker, which opens a large file. The second worker then replaces this worker, unless the
    /// user cancels.
    #[wasm_bindgen(js_name = openInNewWorker)]
    pub fn open_in_new_worker(name: &str, bytes: &[u8]);
    /// Moves the keyboard focus from the explorer to the next element of the page. If `is_forward` is false, moves it
    /// to the previous element.
    #[wasm_bindgen(js_name = leaveScreen)]
    pub fn leave_screen(is_forward: bool);
    /// Asks the browser to download a file.
    pub fn download(name: &str, bytes: &[u8]);
    /// Copies a link to the clipboard, or shows it if that fails. `fragment` is the part of the link after `#`.
    pub fn share(fragment: &str);
    /// Returns the user's progress in the lessons, from the browser's storage.
    pub fn recall() -> String;
    /// Writes the user's progress in the lessons to the browser's storage.
    pub fn remember(text: &str);
}
