//! The panel beside the drawing: its tabs, and what the open one holds.

use automata_document::Kind;
use automata_document::text::grouped;
use automata_editor::Edit;
use automata_report::Action;
use automata_web::MOST_STATES;
use yew::prelude::*;

use crate::app::{App, PANEL};
use crate::dialogs::Dialog;
use crate::message::Message;
use crate::report::ReportView;
use crate::widgets::{Field, button, element, keyed, numbered, text, when, with};
use crate::{browser, live};

const MAIN_TABS: [(&str, &str); 5] =
    [("run", "Run"), ("det", "Determinize"), ("min", "Minimize"), ("compare", "Compare"), ("nerode", "Myhill–Nerode")];
/// The panels that are the page's own, and not in the catalogue: name, title and help.
pub(crate) const TEACHING: [[&str; 3]; 2] = [
    ["teach", "Make an exercise", "Turn this item into an exercise in a link."],
    ["grade", "Grade a class", "Check a folder of hand-ins against this item."],
];

pub(crate) fn opening(panel: &str) -> Message {
    live::Message::Act(Action::Open(automata_document::Panel::named(panel).expect("a panel's name"))).into()
}

impl App {
    fn tabs(&self) -> Html {
        let item = self.editor.item();
        let own = [
            (item.task().is_some(), ("exercise", "Exercise")),
            (item.content.kind() == Some(Kind::Formula), ("steps", "Steps")),
        ];
        let tabs: Vec<(&str, &str)> =
            own.into_iter().filter_map(|(is_there, tab)| is_there.then_some(tab)).chain(MAIN_TABS).collect();
        let tab = |label: &str, is_open: bool, message| {
            let tab = with(
                with(button(&self.send, "", label, message), "role", "tab"),
                "aria-selected",
                if is_open { "true" } else { "false" },
            );
            keyed(label.into(), with(tab, "tabindex", if is_open { "0" } else { "-1" }))
        };
        let more = tab(
            "More ▾",
            tabs.iter().all(|(name, _)| *name != self.panel()),
            Message::Dialog(Some(Dialog::Palette { with_commands: false })),
        );
        let onkeydown = |event: KeyboardEvent| match event.key().as_str() {
            "ArrowRight" => browser::move_focus("[role=tab]", 1),
            "ArrowLeft" => browser::move_focus("[role=tab]", -1),
            _ => {}
        };
        let all: Html =
            tabs.iter().map(|(name, label)| tab(label, *name == self.panel(), opening(name))).chain([more]).collect();
        html! { <div class="tabs" role="tablist" aria-label="Results" {onkeydown}>{ all }</div> }
    }

    /// The title of a panel that has no tab of its own.
    fn further_title(&self) -> Option<&str> {
        let listed = automata_operations::catalogue::all()
            .filter(|operation| operation.family != Some(automata_operations::catalogue::Family::Main))
            .map(|operation| [operation.operation.name(), operation.title, ""]);
        listed.chain(TEACHING).find(|[name, ..]| *name == self.panel()).map(|[_, title, _]| title)
    }

    pub(crate) fn panel_view(&self) -> Html {
        let (live, is_slow) = (&self.live, self.progress[PANEL].is_some());
        let content = match self.panel() {
            "teach" => self.teaching(),
            "grade" => self.grading_view(),
            _ => {
                html! { <ReportView report={live.report.clone()} step={live.step()} is_playing={live.is_playing()} empty_word={self.notation.empty_word} send={self.send.clone()} /> }
            }
        };
        let extras = match self.panel() {
            _ if live.is_cancelled => button(&self.send, "", "Try again", live::Message::Retry.into()),
            "run" if !self.editor.is_locked => self.test_words(),
            "exercise" => self.hand_in_view(),
            _ => Html::default(),
        };
        let title = self.further_title().map_or_else(Html::default, |title| text("p", "eyebrow", title));
        let body = element(
            "div",
            if is_slow { "body stale" } else { "body" },
            vec![title, element("div", "", vec![keyed(self.panel().into(), content)]), extras],
        );
        let body = with(
            with(with(body, "aria-label", "Result"), "aria-busy", if live.is_pending { "true" } else { "false" }),
            "role",
            if self.editor.is_locked { "group" } else { "tabpanel" },
        );
        with(
            element(
                "section",
                "panel",
                vec![when(!self.editor.is_locked, || self.tabs()), self.progress_bar(), with(body, "tabindex", "0")],
            ),
            "aria-label",
            "Results",
        )
    }

    fn progress_bar(&self) -> Html {
        let Some(states) = self.progress.iter().flatten().max() else { return Html::default() };
        let words = if *states == 0 {
            "Working…".into()
        } else {
            format!("{} states so far; it stops at {}", grouped(*states), grouped(MOST_STATES))
        };
        let bar = with(
            with(element("progress", "", Vec::new()), "max", &MOST_STATES.to_string()),
            "aria-label",
            "States built",
        );
        element(
            "div",
            "working",
            vec![
                if *states == 0 { bar } else { with(bar, "value", &states.to_string()) },
                text("span", "", &words),
                button(&self.send, "", "Cancel", Message::Cancel),
            ],
        )
    }

    /// The words that the item must accept and reject, checked again at every edit.
    fn test_words(&self) -> Html {
        let item = self.editor.item();
        let lists = [&item.accept, &item.reject];
        let column = |side: usize, label: &str| {
            let (kept, empty_word) = (lists.map(Vec::clone), self.notation.empty_word.to_string());
            let on_change = self.send.reform(move |text: String| {
                let mut lists = kept.clone();
                lists[side] =
                    text.lines().filter(|line| !line.trim().is_empty()).map(|line| line.trim().into()).collect();
                let [accept, reject] = lists;
                Edit::Tests { accept, reject }.into()
            });
            let field = Field {
                rows: 3,
                class: "math",
                placeholder: format!("one word a line; () is {empty_word}"),
                ..Field::new(label, &lists[side].join("\n"), on_change)
            };
            let results = lists[side]
                .iter()
                .zip([&self.live.summary.accept_faults, &self.live.summary.reject_faults][side])
                .take(200)
                .map(|(word, fault)| {
                    let run = live::Message::Set(automata_document::Setting::Word, word.clone()).into();
                    let word = automata_report::prose::math(word);
                    match fault {
                        None => button(&self.send, "small passed", &format!("✓ {word}"), run),
                        Some(fault) => button(
                            &self.send,
                            "small failed",
                            &format!("✗ {word}: {}", automata_report::prose::plain(fault)),
                            run,
                        ),
                    }
                });
            element("div", "", vec![field.labelled(), element("div", "controls", numbered(results))])
        };
        element(
            "div",
            "tests",
            vec![
                text("h3", "", "Test words"),
                element("div", "columns", vec![column(0, "Must be accepted"), column(1, "Must be rejected")]),
            ],
        )
    }
}
