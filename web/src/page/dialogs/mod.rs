//! The dialogs. One is open at a time, as the browser's own modal.

mod choices;
mod export;
mod help;
mod open;
mod palette;

use std::rc::Rc;

use automata_diagram::{Lettering, Scene};
use automata_exercises::Grade;
use automata_report::{Report, prose};
use automata_web::HandIn;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use crate::app::App;
use crate::message::{Message, Send};
use crate::picture::{Paints, still};
use crate::report::ReportView;
use crate::widgets::{Field, button, element, keyed, local_button, said, sign_button, text, when, with};
use crate::{browser, exports};

#[derive(Clone)]
pub(crate) enum Dialog {
    Examples,
    Open,
    /// With a formula, its result is exported instead of the open item.
    Export(Option<String>),
    Notation,
    Help,
    NewItem,
    Item,
    Palette {
        with_commands: bool,
    },
    Share {
        heading: &'static str,
        link: String,
        is_sheet: bool,
    },
    /// One of the report's figures, large.
    Figure(usize),
    Print(Rc<Report>),
    HandIn(Rc<(Grade, HandIn)>),
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    title: String,
    class: &'static str,
    send: Send,
    children: Html,
}

struct Modal(NodeRef);

impl Component for Modal {
    type Message = ();
    type Properties = ModalProps;

    fn create(_: &Context<Self>) -> Self {
        Self(NodeRef::default())
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let ModalProps { title, class, send, children } = context.props();
        let outside = send.clone();
        // Only the backdrop is the dialog's own: its content covers the rest.
        let onmousedown = move |event: MouseEvent| {
            if browser::target_within(&event, ".sheet").is_none() {
                outside.emit(Message::Dialog(None));
            }
        };
        let bar = element(
            "div",
            "bar",
            vec![text("h2", "", title), sign_button(send, "×", "Close", Some(Message::Dialog(None)))],
        );
        html! {
            <dialog ref={&self.0} class={*class} aria-label={title.clone()} onclose={send.reform(|_| Message::Dialog(None))} {onmousedown}>
                { element("div", "sheet", vec![bar, children.clone()]) }
            </dialog>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if let Some(dialog) = self.0.cast::<HtmlDialogElement>().filter(|_| is_first) {
            _ = dialog.show_modal();
            browser::focus("dialog .first");
        }
    }

    /// Closing it, and not only removing it, gives the focus back to where it was.
    fn destroy(&mut self, _: &Context<Self>) {
        self.0.cast::<HtmlDialogElement>().into_iter().for_each(|dialog| dialog.close());
    }
}

/// A button with a title and a line of help, which closes the dialog.
fn card(send: &Send, title: &str, help: &str, message: Message) -> Html {
    crate::widgets::button_of(
        send,
        "card",
        html! { <>{ text("strong", "", title) }{ " " }{ text("span", "muted", help) }</> },
        Some(message.chosen()),
    )
}

impl App {
    pub(crate) fn dialog_view(&self) -> Html {
        let Some(dialog) = &self.dialog else { return Html::default() };
        let send = self.send.clone();
        let (title, class, content) = match dialog {
            Dialog::Examples => ("Examples", "wide", self.examples()),
            Dialog::Open => ("Open", "", self.open_dialog()),
            Dialog::Export(formula) => ("Export", "", self.export_dialog(formula.as_ref())),
            Dialog::Notation => ("Notation", "narrow", self.notation_dialog()),
            Dialog::Help => ("Help", "wide", help::help()),
            Dialog::NewItem => ("New item", "narrow", self.new_item()),
            Dialog::Item => ("This item", "narrow", self.item_dialog()),
            Dialog::Palette { with_commands } => (
                if *with_commands { "Commands" } else { "More" },
                "wide tall",
                html! { <palette::Palette with_commands={*with_commands} send={send.clone()} /> },
            ),
            Dialog::Share { heading, link, is_sheet } => (*heading, "", self.share(link, *is_sheet)),
            Dialog::Figure(index) => ("Diagram", "full", self.enlarged(*index)),
            Dialog::Print(report) => ("Print view", "paper", self.print_view(report)),
            Dialog::HandIn(shown) => (shown.0.file.as_str(), "", self.hand_in(&shown.0, &shown.1)),
        };
        // A modal hides the rest of the page, so messages are shown inside it.
        let modal = html! { <Modal title={title.to_owned()} {class} {send}>{ element("div", "content", vec![content, self.toast_list()]) }</Modal> };
        element("div", "dialogs", vec![keyed(title.into(), modal)])
    }

    fn share(&self, link: &str, is_sheet: bool) -> Html {
        let about = if is_sheet {
            "It holds the whole sheet. Students need no account, and their progress is saved in their own browsers."
        } else {
            "The link holds the whole document and the open tab. Nothing is uploaded, and later changes need a new link."
        };
        let long = when(link.len() > 8000, || {
            text(
                "p",
                "warning",
                "Some mail and chat programs cut a link this long. Export the document as a file to be safe.",
            )
        });
        element(
            "div",
            "form",
            vec![
                text("p", "", about),
                Field { rows: 3, class: "link", ..Field::new("Link", link, Callback::noop()) }.view(),
                long,
                when(
                    !is_sheet
                        && self
                            .editor
                            .document()
                            .items
                            .iter()
                            .any(|item| item.exercise.is_some() && item.task().is_none()),
                    || {
                        text(
                            "p",
                            "warning",
                            "This link shows your solutions. For students, use the link under More ▸ Make an exercise.",
                        )
                    },
                ),
                element(
                    "div",
                    "controls",
                    vec![
                        button(
                            &self.send,
                            "primary first",
                            "Copy the link",
                            exports::Message::Copy(link.into()).into(),
                        ),
                        new_tab(if is_sheet { "Preview as a student" } else { "Open it in a new tab" }, link),
                    ],
                ),
            ],
        )
    }

    fn enlarged(&self, index: usize) -> Html {
        let report = &self.live.report;
        let Some(figure) = report.figures.get(index) else { return Html::default() };
        let scene = Rc::new(Scene::new(&figure.drawing, figure.lettering(self.notation)));
        still(scene.clone(), Paints::of(report, self.live.step(), Some(index), &scene), &prose::bare(&figure.title))
    }

    fn print_view(&self, report: &Rc<Report>) -> Html {
        let print = Callback::from(|()| _ = browser::window().print());
        html! {
            <>
                { element("div", "controls unprinted", vec![local_button("primary first", "Print", Some(print))]) }
                { text("p", "eyebrow", &self.editor.document().title) }
                <ReportView report={report.clone()} step={report.steps.len().saturating_sub(1)} is_playing=false on_paper=true empty_word={self.notation.empty_word} send={self.send.clone()} />
            </>
        }
    }

    fn hand_in(&self, grade: &Grade, hand_in: &HandIn) -> Html {
        let words = [(&grade.wrongly_accepted, "accepted"), (&grade.wrongly_rejected, "rejected")];
        let words = words
            .into_iter()
            .filter_map(|(word, fault)| Some(format!("{} is wrongly {fault}.", prose::math(word.as_ref()?))));
        let remarks =
            grade.broken.iter().chain(&grade.notices).map(|remark| prose::capitalized(&prose::plain(remark)) + ".");
        let lines = std::iter::once(prose::capitalized(grade.verdict.name())).chain(words).chain(remarks);
        let scene = hand_in
            .drawing
            .as_ref()
            .map(|drawing| Rc::new(Scene::new(drawing, Lettering::new(self.notation.empty_word))));
        element(
            "div",
            "form",
            vec![
                element("div", "callout", lines.map(|line| said("p", "", &line)).collect()),
                scene.map_or_else(
                    || text("pre", "", hand_in.text.as_deref().unwrap_or_default()),
                    |scene| still(scene, Paints::default(), "The hand-in's diagram"),
                ),
                element("div", "controls", vec![new_tab("Open it in a new tab", &hand_in.link)]),
            ],
        )
    }
}

fn new_tab(label: &str, link: &str) -> Html {
    with(with(text("a", "button", label), "href", link), "target", "_blank")
}
