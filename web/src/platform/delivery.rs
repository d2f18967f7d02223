//! Downloads, and the clipboard.

use automata_app::{Destination, ExportAction, Payload};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use super::bindings;

/// Gives how it went, unless it was a download, which the browser shows itself.
pub(super) async fn deliver(payload: Payload, destination: Destination) -> Option<ExportAction> {
    let content = match payload {
        Payload::Text(text) => text.into(),
        Payload::Bytes(bytes) => js_sys::Uint8Array::from(&bytes[..]).into(),
        Payload::Png { svg, scale } => match JsFuture::from(bindings::rasterize(&svg, scale)).await {
            Ok(png) => png,
            Err(_) => {
                bindings::release_clipboard();
                return Some(ExportAction::PictureTooLarge);
            }
        },
    };
    match destination {
        Destination::File(name) => {
            bindings::download(&name, &content);
            None
        }
        Destination::Clipboard => {
            Some(if copy(&content).await { ExportAction::Copied } else { ExportAction::CopyRefused })
        }
    }
}

/// Tells whether the browser allowed it.
pub(super) async fn copy(content: &JsValue) -> bool {
    JsFuture::from(bindings::copy(content)).await.is_ok_and(|is_copied| is_copied.is_truthy())
}
