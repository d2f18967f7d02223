//! The functions of `browser.js`, `programs.js`, `clipboard.js` and `database.js`.

use js_sys::Promise;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/platform/browser.js")]
extern "C" {
    pub(super) fn download(name: &str, content: &JsValue);
    pub(super) fn persist() -> Promise;
    #[wasm_bindgen(js_name = isWebKit)]
    pub(super) fn is_webkit() -> bool;
    #[wasm_bindgen(js_name = isFramed)]
    pub(super) fn is_framed() -> bool;
    pub(super) fn rasterize(svg: &str, scale: u32) -> Promise;
    #[wasm_bindgen(js_name = listFiles)]
    pub(super) fn list_files(event: &web_sys::Event) -> Promise;
    pub(super) fn collate(first: &str, second: &str) -> i32;
    #[wasm_bindgen(js_name = fetchLanguage)]
    pub(super) fn fetch_language() -> Promise;
    #[wasm_bindgen(js_name = failToStart)]
    pub(super) fn fail_to_start(cause: &JsValue);
    #[wasm_bindgen(js_name = setFullScreen)]
    pub(super) fn set_full_screen(is_wanted: bool);
    #[wasm_bindgen(js_name = showCrash)]
    pub(super) fn show_crash(words: Vec<String>, cause: &str, json: &str);
}

#[wasm_bindgen(module = "/src/platform/programs.js")]
extern "C" {
    #[wasm_bindgen(js_name = fetchFirstProgram)]
    pub(crate) fn fetch_first_program();
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub(super) fn start_worker(is_whole: bool) -> Result<web_sys::Worker, JsValue>;
    #[wasm_bindgen(js_name = hasOnlyWholeProgram)]
    pub(super) fn has_only_whole_program() -> bool;
    #[wasm_bindgen(js_name = fetchTheRest)]
    pub(super) fn fetch_the_rest();
}

#[wasm_bindgen(module = "/src/platform/clipboard.js")]
extern "C" {
    #[wasm_bindgen(js_name = reserve)]
    pub(super) fn reserve_clipboard(media_type: &str);
    #[wasm_bindgen(js_name = release)]
    pub(super) fn release_clipboard();
    pub(super) fn copy(content: &JsValue) -> Promise;
}

#[wasm_bindgen(module = "/src/platform/database.js")]
extern "C" {
    pub(super) fn transact(transaction: &JsValue) -> Promise;
    #[wasm_bindgen(js_name = watchDatabase)]
    pub(super) fn watch_database(on_change: &JsValue);
}
