//! The browser's facilities, in the page's terms.

use automata_web::FILE_BYTES;
use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, HtmlElement, HtmlInputElement, Window};

#[wasm_bindgen(module = "/src/page/browser.js")]
extern "C" {
    pub(crate) fn download(name: &str, content: &JsValue);
    pub(crate) fn copy(content: &JsValue) -> Promise;
    pub(crate) fn rasterize(svg: &str, scale: u32) -> Promise;
    #[wasm_bindgen(js_name = readFiles)]
    fn read_files(event: &Event, limit: usize) -> Promise;
    #[wasm_bindgen(js_name = watchSize)]
    pub(crate) fn watch_size(element: &Element, report: &JsValue);
    #[wasm_bindgen(js_name = moveFocus)]
    pub(crate) fn move_focus(selector: &str, step: i32);
    #[wasm_bindgen(js_name = startRelease)]
    pub(crate) fn start_release() -> String;
    #[wasm_bindgen(js_name = showCrash)]
    pub(crate) fn show_crash(cause: &str, json: &str);
}

/// A file, a pasted text or a link.
#[derive(Clone)]
pub(crate) struct Incoming {
    pub(crate) name: String,
    pub(crate) bytes: Uint8Array,
}

impl Incoming {
    pub(crate) fn text(name: &str, text: &str) -> Self {
        Self { name: name.into(), bytes: text.as_bytes().into() }
    }
}

/// Calls back with the files that an event brings, or with none if they cannot be read.
pub(crate) fn with_files(event: &Event, then: yew::Callback<Vec<Incoming>>) {
    let reading = read_files(event, FILE_BYTES);
    when_settled(
        reading,
        Box::new(move |files| {
            let named = |file: Array| Incoming {
                name: file.get(0).as_string().unwrap_or_default(),
                bytes: file.get(1).unchecked_into(),
            };
            then.emit(
                files
                    .map(|files| {
                        files.unchecked_into::<Array>().iter().map(|file| named(file.unchecked_into())).collect()
                    })
                    .unwrap_or_default(),
            );
        }),
    );
}

pub(crate) fn when_settled(promise: Promise, then: Box<dyn FnOnce(Option<JsValue>)>) {
    wasm_bindgen_futures::spawn_local(async move { then(JsFuture::from(promise).await.ok()) });
}

pub(crate) fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub(crate) fn find(selector: &str) -> Option<HtmlElement> {
    window().document()?.query_selector(selector).ok()?.map(JsCast::unchecked_into)
}

pub(crate) fn focus(selector: &str) {
    find(selector).into_iter().for_each(|element| _ = element.focus());
}

pub(crate) fn has_focus(element: &Element) -> bool {
    window().document().and_then(|document| document.active_element()).as_ref() == Some(element)
}

/// Makes a field that reports only when it is left do so now.
pub(crate) fn leave_field() {
    let focused = window().document().and_then(|document| document.active_element());
    focused.into_iter().for_each(|element| _ = element.unchecked_into::<web_sys::HtmlElement>().blur());
}

/// The nearest element round an event's target that matches a selector.
pub(crate) fn target_within(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// The value of an input, a text area or a select, which all have the same property.
pub(crate) fn value_of(element: &JsValue) -> String {
    js_sys::Reflect::get(element, &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

pub(crate) fn set_value(element: &JsValue, value: &str) {
    if value_of(element) != value {
        _ = js_sys::Reflect::set(element, &"value".into(), &value.into());
    }
}

pub(crate) fn typed(event: &Event) -> String {
    event.target().map(|target| value_of(&target)).unwrap_or_default()
}

pub(crate) fn is_checked(event: &Event) -> bool {
    event.target().is_some_and(|target| target.unchecked_into::<HtmlInputElement>().checked())
}

/// The page's address without its query and fragment.
pub(crate) fn page_address() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['#', '?']).next().unwrap_or_default().into()
}

pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub(crate) fn drop_fragment() {
    if !fragment().is_empty() {
        _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&page_address())));
    }
}

pub(crate) fn is_embedded() -> bool {
    window().location().search().is_ok_and(|query| query == "?embed")
}
