//! What the page does for the explorer. `page/host.js` has these functions.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "regret-host")]
extern "C" {
    /// `pause` is autoplay's, in seconds. A tablet shows its keyboard while the explorer `wants_text`.
    pub fn draw(ansi: &str, pause: Option<f64>, wants_text: bool);
    #[wasm_bindgen(js_name = isTimeToReport)]
    pub fn is_time_to_report() -> bool;
    /// Says whether the work is still wanted.
    pub fn report(progress: &str) -> bool;
    pub fn panicked(message: &str);
    #[wasm_bindgen(js_name = holdText)]
    pub fn hold_text(name: &str, text: &str);
    #[wasm_bindgen(js_name = openEditor)]
    pub fn open_editor();
    pub fn download(name: &str, bytes: &[u8]);
    pub fn share(fragment: &str);
    pub fn recall() -> String;
    pub fn remember(text: &str);
}
