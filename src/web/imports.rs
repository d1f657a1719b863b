//! The JavaScript functions that the explorer calls on the web page. `page/worker/host.js` implements them.
//!
//! The *text pane* is the page's editor for a game's text. A *draft* is a text from which the screen can be restored
//! after a reload.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "regret-host")]
extern "C" {
    /// Shows a screen. `details` is the JSON of a `FrameDetails`, which `page/messages.d.ts` describes.
    pub fn draw(ansi: &str, details: &str);
    /// Returns whether enough time has passed since the last call of `report`.
    #[wasm_bindgen(js_name = isTimeToReport)]
    pub fn is_time_to_report() -> bool;
    /// Shows a progress text. Returns false if the user has cancelled the work.
    pub fn report(progress: &str) -> bool;
    /// Records the message of a panic, so that the page can show it.
    pub fn panicked(message: &str);
    /// Sends the page its new address, and the two parts of its draft. `texts` is `None` if that part has not changed.
    #[wasm_bindgen(js_name = keepLocation)]
    pub fn keep_location(address: &str, texts: Option<String>, place: &str, is_new_entry: bool);
    /// Puts a file into the text pane. `is_echo` is true if the text came from that pane.
    #[wasm_bindgen(js_name = holdText)]
    pub fn hold_text(name: &str, text: &str, bytes: &[u8], is_echo: bool);
    /// Empties and closes the text pane.
    #[wasm_bindgen(js_name = dropText)]
    pub fn drop_text();
    /// Shows the mistakes of the text pane's file. `mistakes` is a JSON list of `Mistake`, which `page/messages.d.ts`
    /// describes.
    #[wasm_bindgen(js_name = listMistakes)]
    pub fn list_mistakes(mistakes: &str);
    /// Opens the text pane.
    #[wasm_bindgen(js_name = openEditor)]
    pub fn open_editor();
    /// Starts a new worker that opens a large file. The new worker replaces the current one, unless the user cancels.
    #[wasm_bindgen(js_name = openInNewWorker)]
    pub fn open_in_new_worker(name: &str, bytes: &[u8]);
    /// Moves the keyboard focus to the control after the explorer's screen, or to the control before it.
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
