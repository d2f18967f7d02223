use automata_report::Control;
use yew::prelude::*;

use crate::live;
use crate::message::Send;
use crate::widgets::{Field, button, element, keyed, labelled, select, slider, switch, text, toggle};

pub(super) fn identity(control: &Control) -> &str {
    match control {
        Control::Text { key, .. }
        | Control::Choice { key, .. }
        | Control::Switch { key, .. }
        | Control::Slider { key, .. } => key.key(),
        Control::Button { .. } => "button",
    }
}

pub(super) fn setter(send: &Send, &key: &automata_document::Setting) -> Callback<String> {
    send.reform(move |value| live::Message::Set(key, value).into())
}

fn control(control: &Control, send: &Send) -> Html {
    match control {
        Control::Text { key, label, value, placeholder } => {
            Field { placeholder: placeholder.clone(), class: "math", ..Field::new(label, value, setter(send, key)) }
                .labelled()
        }
        Control::Choice { key, value, options, as_tabs: true, .. } => options
            .iter()
            .map(|(own, label)| {
                keyed(own.clone(), toggle(send, label, own == value, live::Message::Set(*key, own.clone()).into()))
            })
            .collect(),
        Control::Choice { key, label, value, options, .. } => {
            labelled(label, select(value, options, setter(send, key)))
        }
        Control::Switch { key, label, on } => {
            switch(label, *on, setter(send, key).reform(|is_on| if is_on { "on".into() } else { String::new() }))
        }
        Control::Slider { key, label, value, min, max } => labelled(
            label,
            html! { <>{ slider(label, *value, (*min, *max), setter(send, key)) }{ text("span", "value", &value.to_string()) }</> },
        ),
        Control::Button { label, action, is_primary } => {
            button(send, if *is_primary { "primary" } else { "" }, label, live::Message::Act(action.clone()).into())
        }
    }
}

pub(super) fn controls(controls: &[Control], send: &Send) -> Html {
    element(
        "div",
        "controls",
        controls
            .iter()
            .enumerate()
            .map(|(index, one)| keyed(format!("{index} {}", identity(one)), control(one, send)))
            .collect(),
    )
}
