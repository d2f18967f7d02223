//! Turns the canvas's browser events into the editor's.
//!
//! One text area takes all of the canvas's keys. It is unseen until something is being typed, so input methods and
//! dead keys work from the first keystroke.

use automata_diagram::Point;
use automata_editor::{Button, Editor, Event, Pointer};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, HtmlTextAreaElement, MouseEvent, PointerEvent, WheelEvent};

use crate::browser;
use crate::message::{Message, Send};

pub(crate) const KEYS: &str = "#keys";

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

fn wheel(event: &web_sys::Event, surface: &Element) -> Option<Event> {
    let wheel: &WheelEvent = event.unchecked_ref();
    // In a course page the wheel belongs to that page.
    if browser::is_embedded() && !wheel.ctrl_key() {
        return None;
    }
    event.prevent_default();
    let delta = Point::new(wheel.delta_x(), wheel.delta_y()) * if wheel.delta_mode() == 0 { 1.0 } else { 30.0 };
    // A trackpad's pinch comes as a slow wheel with Ctrl.
    let speed = if wheel.ctrl_key() { 0.01 } else { 0.0018 };
    Some(if delta.x.abs() > delta.y.abs() {
        Event::Pan(delta * -1.0)
    } else {
        Event::Zoom { at: position(wheel, surface), factor: (-delta.y * speed).clamp(-0.3, 0.3).exp() }
    })
}

pub(crate) fn listen(send: &Send) -> Vec<EventListener> {
    let Some((surface, keys)) = browser::find(".surface").zip(browser::find(KEYS)) else { return Vec::new() };
    let resized = send.clone();
    let report = Closure::<dyn Fn(f64, f64)>::new(move |width, height| {
        resized.emit(Message::Editor(Event::Resize(Point::new(width, height))))
    });
    browser::watch_size(&surface, &report.into_js_value());
    let on = |element: &Element, name: &'static str, translate: fn(&web_sys::Event, &Element) -> Option<Event>| {
        let (send, own) = (send.clone(), element.clone());
        EventListener::new_with_options(element, name, EventListenerOptions::enable_prevent_default(), move |event| {
            translate(event, &own).into_iter().for_each(|event| send.emit(Message::Editor(event)))
        })
    };
    let refuse = |event: &web_sys::Event, _: &Element| {
        event.prevent_default();
        None
    };
    vec![
        on(&surface, "pointerdown", |event, surface| {
            let pointer = pointer(event, surface);
            _ = surface.set_pointer_capture(pointer.id);
            browser::focus(KEYS);
            Some(Event::Down(pointer))
        }),
        on(&surface, "pointermove", |event, surface| Some(Event::Move(pointer(event, surface)))),
        on(&surface, "pointerup", |event, surface| Some(Event::Up(pointer(event, surface)))),
        on(&surface, "pointercancel", |_, _| Some(Event::Lost)),
        on(&surface, "pointerleave", |event, surface| (!pointer(event, surface).is_finger).then_some(Event::Lost)),
        on(&surface, "wheel", wheel),
        // These would take the focus from the keys, or click on what has just appeared under the finger.
        on(&surface, "mousedown", refuse),
        on(&surface, "touchend", refuse),
        on(&surface, "contextmenu", refuse),
        on(&keys, "contextmenu", |event, _| {
            browser::target_within(event, "#keys:not(.open)").and_then(|_| {
                event.prevent_default();
                None
            })
        }),
        on(&keys, "input", |event, _| Some(Event::Typed(browser::typed(event)))),
        on(&keys, "blur", |_, keys| {
            (!browser::has_focus(keys) && keys.class_name().contains("open")).then_some(Event::Commit)
        }),
    ]
}

/// Makes the text area and the overlay show what the editor holds.
pub(crate) fn sync(editor: &Editor, was_typing: bool) {
    browser::find(".overlay").into_iter().for_each(|overlay| overlay.set_inner_html(&editor.overlay()));
    let Some(keys) = browser::find(KEYS).map(JsCast::unchecked_into::<HtmlTextAreaElement>) else { return };
    let text = editor.typing.as_ref().map_or("", |typing| &typing.text);
    let is_from_keys = !text.is_empty() && keys.value() == text;
    browser::set_value(&keys, text);
    if editor.typing.is_some() && !was_typing && !is_from_keys {
        // A phone brings up its keyboard only for a field that gains the focus.
        if browser::has_focus(&keys) {
            keys.set_class_name("");
            _ = keys.blur();
            keys.set_class_name("open");
        }
        _ = keys.focus();
        keys.select();
    }
}
