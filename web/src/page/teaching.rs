//! The forms round an exercise: the teacher's that sets it, and the student's that hands it in.

use automata_document::text::counted;
use automata_document::{Answer, Exercise, label};
use automata_editor::Edit;
use automata_report::prose;
use yew::prelude::*;

use crate::app::App;
use crate::exports::Product;
use crate::panel::opening;
use crate::widgets::{Field, button, element, labelled, said, select, switch, text, when};
use crate::{documents, live};

const NOT_SECRET: &str = "The link holds your solution only as a minimal DFA, which the page never shows. A determined student can still decode it, so it suits practice and homework, not exams.";

impl App {
    pub(crate) fn teaching(&self) -> Html {
        let (item, send) = (self.editor.item(), &self.send);
        let name = prose::name(&item.name);
        let count = self.editor.document().items.iter().filter(|item| item.exercise.is_some()).count();
        let body = match item.exercise.as_deref() {
            Some(exercise) if exercise.reference.is_some() => text(
                "p",
                "",
                "This item is an exercise as students get it. To change it, open the document that it was set from.",
            ),
            Some(exercise) => self.exercise_form(exercise),
            None => {
                let title =
                    if count == 0 { self.editor.document().title.clone() } else { format!("Exercise {}", count + 1) };
                element(
                    "div",
                    "",
                    vec![
                        said(
                            "p",
                            "",
                            &format!(
                                "Students get a link with your statement, and their answers are checked exactly against the language of {name}. Several exercises in one document make one sheet."
                            ),
                        ),
                        button(
                            send,
                            "primary",
                            &format!("Make {name} an exercise"),
                            Edit::Exercise(Some(Exercise { title, ..Exercise::default() })).into(),
                        ),
                    ],
                )
            }
        };
        let sheet = when(count > 0 && !self.editor.document().is_sheet(), || {
            element(
                "div",
                "",
                vec![
                    text("h3", "", &format!("The sheet: {}", counted(count, "exercise"))),
                    element(
                        "div",
                        "controls",
                        vec![
                            button(send, "primary", "Get the link for students", Product::Sheet.copied()),
                            button(send, "", "Grade a class", opening("grade")),
                        ],
                    ),
                    element("div", "callout", vec![text("p", "", NOT_SECRET)]),
                    text(
                        "p",
                        "muted",
                        "For another exercise, add an item with + New and come back to this panel. Keep this document: it is what you edit and grade with.",
                    ),
                ],
            )
        });
        element("div", "report", vec![said("h2", "headline", &format!("An exercise from {name}")), body, sheet])
    }

    /// Under a student's exercise: how far the sheet is, and the ways to hand it in.
    pub(crate) fn hand_in_view(&self) -> Html {
        let (document, send) = (self.editor.document(), &self.send);
        let tasks: Vec<usize> =
            (0..document.items.len()).filter(|&item| document.items[item].task().is_some()).collect();
        let blank: Vec<String> = tasks
            .iter()
            .map(|&item| &document.items[item])
            .filter(|item| item.content.is_blank())
            .map(|item| prose::name(&item.name))
            .collect();
        let place = tasks.iter().position(|&item| item == document.view.item).unwrap_or(0);
        let next = tasks
            .get(place + 1)
            .map_or_else(Html::default, |&next| button(send, "", "Next exercise", Edit::OpenItem(next).into()));
        let student = document.view.settings.get(automata_document::Setting::Student);
        element(
            "div",
            "form hand-in",
            vec![
                when(tasks.len() > 1, || {
                    element(
                        "div",
                        "controls",
                        vec![text("span", "muted", &format!("Exercise {} of {}", place + 1, tasks.len())), next],
                    )
                }),
                text("h3", "", "Hand in"),
                said(
                    "p",
                    "muted",
                    &format!(
                        "Send your teacher the link or the file; each holds all your answers.{}",
                        if blank.is_empty() {
                            String::new()
                        } else {
                            format!(" Not answered yet: {}.", prose::list(blank, 8))
                        }
                    ),
                ),
                Field::new(
                    "Your name",
                    student,
                    send.reform(|name| live::Message::Set(automata_document::Setting::Student, name).into()),
                )
                .labelled(),
                element(
                    "div",
                    "controls",
                    vec![
                        button(send, "", "Hand in as a link", Product::Share("Hand in this link").copied()),
                        button(send, "", "Hand in as a file", documents::Message::Download(None).into()),
                    ],
                ),
            ],
        )
    }

    fn exercise_form(&self, exercise: &Exercise) -> Html {
        let change = |set: fn(&mut Exercise, String)| {
            let own = exercise.clone();
            self.send.reform(move |text| {
                let mut changed = own.clone();
                set(&mut changed, text);
                Edit::Exercise(Some(changed)).into()
            })
        };
        let demand = |label: &str, is_on: bool, set: fn(&mut Exercise, String)| {
            switch(label, is_on, change(set).reform(|is_on| if is_on { "on".into() } else { String::new() }))
        };
        let kinds = Answer::ALL.map(|answer| (answer.noun().to_owned(), answer.noun().to_owned()));
        let drawings = self
            .editor
            .document()
            .items
            .iter()
            .filter(|item| item.content.drawing().is_some() && item.name != self.editor.item().name);
        let starts: Vec<_> = std::iter::once((String::new(), "nothing".to_owned()))
            .chain(drawings.map(|item| (item.name.clone(), format!("a copy of {}", item.name))))
            .collect();
        let symbols = label::print_alphabet(exercise.alphabet.iter().map(String::as_str));
        let most = exercise.max_states.map(|most| most.to_string()).unwrap_or_default();
        let demands = || {
            element(
                "div",
                "form",
                vec![
                    element(
                        "div",
                        "controls",
                        vec![
                            text("span", "muted", "It must be"),
                            demand("complete", exercise.complete, |exercise, on| exercise.complete = !on.is_empty()),
                            when(exercise.answer == Answer::Dfa, || {
                                demand("minimal", exercise.minimal, |exercise, on| exercise.minimal = !on.is_empty())
                            }),
                            when(exercise.answer == Answer::Nfa, || {
                                demand("without ε-moves", exercise.no_epsilon, |exercise, on| {
                                    exercise.no_epsilon = !on.is_empty()
                                })
                            }),
                        ],
                    ),
                    Field {
                        placeholder: "no limit".into(),
                        reports_at_end: true,
                        ..Field::new(
                            "Most states",
                            &most,
                            change(|exercise, text| exercise.max_states = text.trim().parse().ok()),
                        )
                    }
                    .labelled(),
                    labelled(
                        "Students start from",
                        select(
                            exercise.start_from.as_deref().unwrap_or(""),
                            &starts,
                            change(|exercise, name| exercise.start_from = Some(name).filter(|name| !name.is_empty())),
                        ),
                    ),
                ],
            )
        };
        element(
            "div",
            "form",
            vec![
                Field::new("Title", &exercise.title, change(|exercise, text| exercise.title = text)).labelled(),
                Field {
                    rows: 3,
                    placeholder: "Draw a DFA for the words that…".into(),
                    ..Field::new("Statement", &exercise.statement, change(|exercise, text| exercise.statement = text))
                }
                .labelled(),
                Field {
                    placeholder: prose::bare(&format!("besides {}", self.live.summary.alphabet)),
                    ..Field::new(
                        "More symbols",
                        &symbols,
                        change(|exercise, text| exercise.alphabet = label::parse_alphabet(&text)),
                    )
                }
                .labelled(),
                labelled(
                    "The answer is",
                    select(
                        exercise.answer.noun(),
                        &kinds,
                        change(|exercise, noun| {
                            exercise.answer =
                                Answer::ALL.into_iter().find(|answer| answer.noun() == noun).unwrap_or_default()
                        }),
                    ),
                ),
                when(matches!(exercise.answer, Answer::Dfa | Answer::Nfa), demands),
                element(
                    "div",
                    "controls",
                    vec![button(&self.send, "small", "No longer an exercise", Edit::Exercise(None).into())],
                ),
            ],
        )
    }
}
