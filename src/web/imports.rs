//! What the page does for the explorer. `page/host.js` has these functions.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "regret-host")]
extern "C" {
    /// `pause` is autoplay's, in seconds. A tablet shows its keyboard while the explorer `wants_text`.
    /// If it `has_work`, the page calls `Session::work` once no other input is waiting.
    pub fn draw(ansi: &str, pause: Option<f64>, wants_text: bool, has_work: bool);
    #[wasm_bindgen(js_name = isTimeToReport)]
    pub fn is_time_to_report() -> bool;
    /// Says whether the work is still wanted.
    pub fn report(progress: &str) -> bool;
    pub fn panicked(message: &str);
    /// Gives the text pane a file that is not the open game, such as a lesson or a file with mistakes.
    #[wasm_bindgen(js_name = holdFile)]
    pub fn hold_file(name: &str, text: &str);
    /// Gives the text pane the open game. `is_echo` says that the text came from that pane.
    #[wasm_bindgen(js_name = holdDocument)]
    pub fn hold_document(name: &str, text: &str, bytes: &[u8], is_unsaved: bool, is_echo: bool);
    #[wasm_bindgen(js_name = openEditor)]
    pub fn open_editor();
    pub fn download(name: &str, bytes: &[u8]);
    pub fn share(fragment: &str);
    pub fn recall() -> String;
    pub fn remember(text: &str);
}
