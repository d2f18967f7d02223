//! The small parts that the page is built of.

use std::rc::Rc;

use automata_document::text::{Stretch, escape_markup, typeset};
use automata_report::prose::{Span, spans};
use yew::prelude::*;
use yew::virtual_dom::{VList, VTag};

use crate::browser;
use crate::message::{Message, Send};

/// An element with a class and children. Markup that is this plain needs no macro, which keeps the page small.
pub(crate) fn element(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(tag);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    element.add_child(VList::with_children(children, None).into());
    element.into()
}

pub(crate) fn text(tag: &'static str, class: &'static str, text: &str) -> Html {
    element(tag, class, vec![text.to_owned().into()])
}

/// Adds an attribute to an element.
pub(crate) fn with(mut html: Html, key: &'static str, value: &str) -> Html {
    if let Html::VTag(element) = &mut html {
        Rc::make_mut(element).add_attribute(key, value.to_owned());
    }
    html
}

/// Gives a child an identity, so that it keeps its focus and its text while its siblings come and go.
pub(crate) fn keyed(key: String, html: Html) -> Html {
    VList::with_children(vec![html], Some(key.into())).into()
}

pub(crate) fn numbered(children: impl IntoIterator<Item = Html>) -> Vec<Html> {
    children.into_iter().enumerate().map(|(index, child)| keyed(index.to_string(), child)).collect()
}

pub(crate) fn when(is_shown: bool, html: impl FnOnce() -> Html) -> Html {
    if is_shown { html() } else { Html::default() }
}

/// Serif fonts have only some superscripts, so all are set in the page's own font, to match each other.
fn math(text: &str) -> String {
    let is_raised = |character: &char| "⁰¹²³⁴⁵⁶⁷⁸⁹ⁱʲᵏᵐⁿᵖᴿ".contains(*character);
    let run = |run: &[char]| {
        let markup = automata_diagram::svg::math(&String::from_iter(run), "<i>", "</i>");
        if is_raised(&run[0]) { format!("<span class=raised>{markup}</span>") } else { markup }
    };
    Vec::from_iter(text.chars()).chunk_by(|a, b| is_raised(a) == is_raised(b)).map(run).collect()
}

/// A report's prose.
pub(crate) fn prose(prose: &str) -> Html {
    let stretch =
        |part: Stretch| if part.subscript { format!("<sub>{}</sub>", math(&part.text)) } else { math(&part.text) };
    let span = |span| match span {
        Span::Plain(plain) => escape_markup(plain),
        Span::Math(formula) => format!("<span class=math>{}</span>", math(formula)),
        Span::Name(name) => {
            format!("<span class=math>{}</span>", typeset(name).into_iter().map(stretch).collect::<String>())
        }
    };
    // One string to compare is far cheaper than a node for each letter.
    if spans(prose).all(|span| matches!(span, Span::Plain(_))) {
        prose.to_owned().into()
    } else {
        Html::from_html_unchecked(spans(prose).map(span).collect::<String>().into())
    }
}

pub(crate) fn said(tag: &'static str, class: &'static str, text: &str) -> Html {
    element(tag, class, vec![prose(text)])
}

fn any_button(class: &'static str, content: Html, on_click: Option<Callback<()>>) -> Html {
    html! { <button type="button" {class} disabled={on_click.is_none()} onclick={on_click.map(|on_click| on_click.reform(drop))}>{ content }</button> }
}

/// A button whose effect is no message to the page. Without one it is disabled.
pub(crate) fn local_button(class: &'static str, label: &str, on_click: Option<Callback<()>>) -> Html {
    any_button(class, label.to_owned().into(), on_click)
}

pub(crate) fn button_of(send: &Send, class: &'static str, content: Html, message: Option<Message>) -> Html {
    any_button(class, content, message.map(|message| send.reform(move |()| message.clone())))
}

/// Its label is prose.
pub(crate) fn button(send: &Send, class: &'static str, label: &str, message: Message) -> Html {
    button_of(send, class, prose(label), Some(message))
}

/// A button that shows a sign, and is disabled without a message.
pub(crate) fn sign_button(send: &Send, sign: &str, label: &str, message: Option<Message>) -> Html {
    with(with(button_of(send, "sign", sign.to_owned().into(), message), "aria-label", label), "title", label)
}

pub(crate) fn toggle(send: &Send, label: &str, is_on: bool, message: Message) -> Html {
    with(button(send, "", label, message), "aria-pressed", if is_on { "true" } else { "false" })
}

pub(crate) fn labelled(label: &str, control: Html) -> Html {
    element("label", "labelled", vec![said("span", "", label), control])
}

pub(crate) fn checkbox(label: &str, checked: bool, on_change: Callback<bool>) -> Html {
    html! { <input type="checkbox" aria-label={label.to_owned()} {checked} onchange={on_change.reform(|event: Event| browser::is_checked(&event))} /> }
}

pub(crate) fn switch(label: &str, checked: bool, on_change: Callback<bool>) -> Html {
    element("label", "switch", vec![checkbox(label, checked, on_change), label.to_owned().into()])
}

/// Options are (value, label).
pub(crate) fn select(value: &str, options: &[(String, String)], on_change: Callback<String>) -> Html {
    let option = |(own, label): &(String, String)| html! { <option key={format!("{own} {}", own == value)} value={own.clone()} selected={own == value}>{ label.clone() }</option> };
    html! { <select onchange={on_change.reform(|event: Event| browser::typed(&event))}>{ for options.iter().map(option) }</select> }
}

pub(crate) fn slider(label: &str, value: usize, range: (usize, usize), on_input: Callback<String>) -> Html {
    html! {
        <input type="range" aria-label={label.to_owned()} min={range.0.to_string()} max={range.1.to_string()} value={value.to_string()}
            oninput={on_input.reform(|event: InputEvent| browser::typed(&event))} />
    }
}

pub(crate) fn file_button(
    send: &Send,
    label: &str,
    is_folder: bool,
    message: fn(Vec<browser::Incoming>) -> Message,
) -> Html {
    let then = send.reform(message);
    let input = html! { <input type="file" class="unseen" multiple=true onchange={move |event: Event| browser::with_files(&event, then.clone())} /> };
    element(
        "label",
        "button",
        vec![label.to_owned().into(), if is_folder { with(input, "webkitdirectory", "") } else { input }],
    )
}

/// A text field. What it is told to show may lag behind the keys, so it is left alone while the user types in it.
#[derive(Clone, Default, PartialEq, Properties)]
pub(crate) struct Field {
    pub(crate) label: String,
    pub(crate) value: String,
    pub(crate) placeholder: String,
    pub(crate) class: &'static str,
    /// More than 0 makes it a text area.
    pub(crate) rows: usize,
    /// Whether it reports when it is left or Enter is pressed, and not at each key.
    pub(crate) reports_at_end: bool,
    /// Whether it keeps what is typed, whatever `value` says.
    pub(crate) is_uncontrolled: bool,
    pub(crate) on_change: Callback<String>,
    pub(crate) on_focus: Callback<()>,
}

impl Field {
    pub(crate) fn new(label: &str, value: &str, on_change: Callback<String>) -> Self {
        Self { label: label.into(), value: value.into(), on_change, ..Self::default() }
    }

    pub(crate) fn view(self) -> Html {
        html! { <FieldView ..self /> }
    }

    /// With its label in front of it.
    pub(crate) fn labelled(self) -> Html {
        labelled(&self.label.clone(), self.view())
    }
}

struct FieldView {
    node: NodeRef,
    /// Whether the user has typed in it since it was last set.
    is_touched: bool,
}

enum FieldEvent {
    Input(String),
    Change(String),
    Focus,
}

impl Component for FieldView {
    type Message = FieldEvent;
    type Properties = Field;

    fn create(_: &Context<Self>) -> Self {
        Self { node: NodeRef::default(), is_touched: false }
    }

    fn update(&mut self, context: &Context<Self>, event: FieldEvent) -> bool {
        let field = context.props();
        match event {
            FieldEvent::Focus => field.on_focus.emit(()),
            FieldEvent::Input(text) => {
                self.is_touched = true;
                if !field.reports_at_end {
                    field.on_change.emit(text);
                }
            }
            FieldEvent::Change(text) if field.reports_at_end => {
                self.is_touched = false;
                field.on_change.emit(text);
                return true;
            }
            FieldEvent::Change(_) => {}
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (field, link) = (context.props(), context.link());
        html! {
            <@{if field.rows > 0 { "textarea" } else { "input" }} ref={&self.node} class={field.class} aria-label={field.label.clone()}
                placeholder={field.placeholder.clone()} rows={(field.rows > 0).then(|| field.rows.to_string())}
                spellcheck="false" autocomplete="off" autocapitalize="off"
                oninput={link.callback(|event: InputEvent| FieldEvent::Input(browser::typed(&event)))}
                onchange={link.callback(|event: Event| FieldEvent::Change(browser::typed(&event)))}
                onfocus={link.callback(|_| FieldEvent::Focus)} />
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        if let Some(element) = self
            .node
            .cast::<web_sys::Element>()
            .filter(|element| !self.is_touched || !(context.props().is_uncontrolled || browser::has_focus(element)))
        {
            self.is_touched = false;
            browser::set_value(&element, &context.props().value);
        }
    }
}
