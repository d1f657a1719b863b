//! What the page does for the explorer. `page/host.js` has these functions.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "regret-host")]
extern "C" {
    /// Shows a screen. `details` is the JSON of a `FrameDetails`, which `page/messages.d.ts` describes.
    pub fn draw(ansi: &str, details: &str);
    #[wasm_bindgen(js_name = isTimeToReport)]
    pub fn is_time_to_report() -> bool;
    /// Shows progress, and returns whether the work is still wanted.
    pub fn report(progress: &str) -> bool;
    pub fn panicked(message: &str);
    /// Gives the page its address and its draft. `texts` is left out if it has not changed.
    #[wasm_bindgen(js_name = keepLocation)]
    pub fn keep_location(address: &str, texts: Option<String>, place: &str, is_new_entry: bool);
    /// Gives the text pane a file. `is_echo` says that the text came from that pane.
    #[wasm_bindgen(js_name = holdText)]
    pub fn hold_text(name: &str, text: &str, bytes: &[u8], is_echo: bool);
    /// Empties and closes the text pane.
    #[wasm_bindgen(js_name = dropText)]
    pub fn drop_text();
    /// Gives the text pane the mistakes of its file, as the JSON of a list of `Mistake`.
    #[wasm_bindgen(js_name = listMistakes)]
    pub fn list_mistakes(mistakes: &str);
    #[wasm_bindgen(js_name = openEditor)]
    pub fn open_editor();
    /// Has a new worker open a file. That worker replaces this one, unless the user cancels.
    #[wasm_bindgen(js_name = openInNewWorker)]
    pub fn open_in_new_worker(name: &str, bytes: &[u8]);
    /// Moves the keyboard's focus to the control after the screen, or to the one before it.
    #[wasm_bindgen(js_name = leaveScreen)]
    pub fn leave_screen(is_forward: bool);
    pub fn download(name: &str, bytes: &[u8]);
    pub fn share(fragment: &str);
    pub fn recall() -> String;
    pub fn remember(text: &str);
}
