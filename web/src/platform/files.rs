//! Reads the files that the user chooses, drops or pastes.

use automata_app::Incoming;
use gloo::file::Blob;
use gloo::file::futures::read_as_bytes;
use js_sys::{Array, Promise};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::Callback;

use super::bindings;

/// Calls back with the files that an event brings, or with none if they cannot be read.
pub(crate) fn receive(event: &web_sys::Event, most_bytes: usize, on_files: Callback<Vec<Incoming>>) {
    // An event holds its files only while it is being handled.
    let listing = bindings::list_files(event);
    spawn_local(async move { on_files.emit(read_all(listing, most_bytes).await.unwrap_or_default()) });
}

async fn read_all(listing: Promise, most_bytes: usize) -> Option<Vec<Incoming>> {
    let listed: Array = JsFuture::from(listing).await.ok()?.unchecked_into();
    let mut files = Vec::new();
    for entry in listed {
        let entry: Array = entry.unchecked_into();
        let file = Blob::from(entry.get(1).unchecked_into::<web_sys::Blob>());
        // One byte past the limit is enough for the reader to refuse it.
        // One that cannot be read goes on as empty, so that it is refused by name and the others still open.
        let bytes = read_as_bytes(&file.slice(0, most_bytes as u64 + 1)).await.unwrap_or_default();
        files.push(Incoming::file(entry.get(0).as_string()?, bytes));
    }
    Some(files)
}
