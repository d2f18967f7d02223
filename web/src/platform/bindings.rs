//! The functions of `browser.js`.

use js_sys::Promise;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(module = "/src/platform/browser.js")]
extern "C" {
    pub(super) fn download(name: &str, content: &JsValue);
    pub(super) fn copy(content: &JsValue) -> Promise;
    pub(super) fn rasterize(svg: &str, scale: u32) -> Promise;
    #[wasm_bindgen(js_name = listFiles)]
    pub(super) fn list_files(event: &web_sys::Event) -> Promise;
    pub(super) fn collate(first: &str, second: &str) -> i32;
    #[wasm_bindgen(js_name = startRelease)]
    pub(super) fn start_release() -> String;
    #[wasm_bindgen(js_name = showCrash)]
    pub(super) fn show_crash(cause: &str, json: &str);
}
