//! Turns the browser's pointer and wheel events into the editor's.

use automata_diagram::Point;
use automata_editor::{Button, Event, Pointer};
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::platform::dom::{self, SizeWatcher};
use crate::store::use_store;

/// What a wheel that counts in lines moves by, for each.
const LINE_PIXELS: f64 = 30.0;

/// It keeps the first `on_event` that it is given.
///
/// The listeners lie on the surface itself. Yew's would lie on the whole page, and make all its scrolling wait for us.
#[hook]
pub(crate) fn use_pointer_input(surface: NodeRef, on_event: Callback<Event>) {
    let is_embedded = use_store().read(|app| app.is_embedded());
    use_effect_with(surface, move |surface| {
        let surface: Element = surface.cast().expect("an effect runs once its element is there");
        let listeners = listen(&surface, &on_event, is_embedded);
        let watcher = SizeWatcher::new(&surface, move |size| on_event.emit(Event::Resize(size)));
        move || drop((listeners, watcher))
    });
}

fn listen(surface: &Element, on_event: &Callback<Event>, is_embedded: bool) -> Vec<EventListener> {
    let on = |name, translate: fn(&web_sys::Event, &Element) -> Option<Event>| {
        let (on_event, element) = (on_event.clone(), surface.clone());
        dom::listen(surface, name, move |event| {
            if let Some(event) = translate(event, &element) {
                on_event.emit(event);
            }
        })
    };
    let refuse = |name| dom::listen(surface, name, web_sys::Event::prevent_default);
    vec![
        on("pointerdown", press),
        on("pointermove", |event, surface| Some(Event::Move(pointer(event, surface)))),
        on("pointerup", |event, surface| Some(Event::Up(pointer(event, surface)))),
        on("pointercancel", |_, _| Some(Event::Lost)),
        on("pointerleave", |event, surface| (!pointer(event, surface).is_finger).then_some(Event::Lost)),
        on("wheel", if is_embedded { embedded_wheel } else { wheel }),
        // These would take the focus from the keys, or click on what has just appeared under the finger.
        refuse("mousedown"),
        refuse("touchend"),
        refuse("contextmenu"),
    ]
}

fn position(event: &MouseEvent, surface: &Element) -> Point {
    let corner = surface.get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top())
}

fn pointer(event: &web_sys::Event, surface: &Element) -> Pointer {
    let event: &PointerEvent = event.unchecked_ref();
    let button = match event.button() {
        1 => Button::Middle,
        2 => Button::Menu,
        // On a Mac, Ctrl and click is the other button.
        _ if event.ctrl_key() => Button::Menu,
        _ => Button::Main,
    };
    Pointer {
        id: event.pointer_id(),
        at: position(event, surface),
        time: event.time_stamp(),
        button,
        is_finger: event.pointer_type() == "touch",
        shift: event.shift_key(),
        alt: event.alt_key(),
    }
}

fn press(event: &web_sys::Event, surface: &Element) -> Option<Event> {
    let pointer = pointer(event, surface);
    _ = surface.set_pointer_capture(pointer.id);
    Some(Event::Down(pointer))
}

fn wheel(event: &web_sys::Event, surface: &Element) -> Option<Event> {
    let wheel: &WheelEvent = event.unchecked_ref();
    wheel.prevent_default();
    let unit = if wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { LINE_PIXELS };
    let delta = Point::new(wheel.delta_x(), wheel.delta_y()) * unit;
    if delta.x.abs() > delta.y.abs() {
        return Some(Event::Pan(delta * -1.0));
    }
    // A trackpad's pinch comes as a slow wheel with Ctrl.
    let speed = if wheel.ctrl_key() { 0.01 } else { 0.0018 };
    Some(Event::Zoom { at: position(wheel, surface), factor: (-delta.y * speed).clamp(-0.3, 0.3).exp() })
}

/// In a course page the wheel belongs to that page, and only a pinch to us.
fn embedded_wheel(event: &web_sys::Event, surface: &Element) -> Option<Event> {
    if event.unchecked_ref::<WheelEvent>().ctrl_key() { wheel(event, surface) } else { None }
}
