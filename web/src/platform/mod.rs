//! The browser's facilities. It carries out the app's effects, and knows no component.

mod bindings;
pub(crate) mod crash;
mod delivery;
pub(crate) mod dom;
mod effects;
pub(crate) mod files;
mod host;
pub(crate) mod language;
mod workers;

pub(crate) use bindings::fetch_first_program;
pub(crate) use effects::Platform;
pub(crate) use host::{Browser, address, launch};
