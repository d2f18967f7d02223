//! The grading panel and its table.

use automata_document::text::{counted, shortened};
use automata_exercises::Verdict;
use automata_report::prose;
use yew::prelude::*;

use crate::app::App;
use crate::exports::{self, Product};
use crate::report::scrolling;
use crate::widgets::{Field, button, element, file_button, numbered, said, switch, text, toggle, when, with};

use super::Message;

const COLUMNS: [&str; 8] = [
    "Hand-in",
    "Verdict",
    "Group",
    "Wrongly accepted",
    "Wrongly rejected",
    "States",
    "Short words right",
    "Demands and notices",
];
const PAGE_ROWS: usize = 100;

impl App {
    pub(crate) fn grading_view(&self) -> Html {
        let (grading, send, document) = (&self.grading, &self.send, self.editor.document());
        let exercises = document.items.iter().filter(|item| item.exercise.is_some()).count();
        let single = Some(self.editor.item())
            .filter(|item| exercises == 0 || item.exercise.is_some())
            .or(document.items.iter().find(|item| item.exercise.is_some()));
        let name = prose::name(single.map_or("", |item| &item.name));
        let against = if exercises > 1 {
            format!("Sheets are graded against this document's {exercises} exercises, and single files against {name}.")
        } else {
            format!("Hand-ins are graded against {name}.")
        };
        let pasted = Field {
            rows: 2,
            reports_at_end: true,
            placeholder: "One on each line, perhaps after a name".into(),
            ..Field::new("Or paste links", "", send.reform(|text| Message::Links(text).into()))
        };
        let choices = document.items.iter().enumerate().filter_map(|(index, item)| {
            let title = prose::plain(&item.exercise.as_ref()?.title);
            Some(toggle(
                send,
                &format!("{} · {title}", prose::name(&item.name)),
                single.is_some_and(|single| single.name == item.name),
                Message::Against(index).into(),
            ))
        });
        let add = |files| Message::Add(files).into();
        element(
            "div",
            "report",
            vec![
                text("h2", "headline", "Grade a class"),
                said(
                    "p",
                    "",
                    &format!("{against} Drop files or a folder anywhere on the page. They stay on this computer."),
                ),
                when(exercises > 1, || {
                    element(
                        "div",
                        "controls",
                        std::iter::once(text("span", "muted", "Single files answer")).chain(choices).collect(),
                    )
                }),
                element(
                    "div",
                    "controls",
                    vec![
                        file_button(send, "Choose files", false, add),
                        file_button(send, "Choose a folder", true, add),
                    ],
                ),
                element(
                    "div",
                    "form",
                    vec![
                        pasted.labelled(),
                        element(
                            "div",
                            "controls",
                            vec![button(send, "", "Grade the links", Message::Add(Vec::new()).into())],
                        ),
                    ],
                ),
                when(!grading.files.is_empty(), || self.grades_view()),
            ],
        )
    }

    fn grades_view(&self) -> Html {
        let (grading, send) = (&self.grading, &self.send);
        let bar = with(
            with(
                with(element("progress", "", Vec::new()), "max", &grading.files.len().to_string()),
                "value",
                &grading.done.to_string(),
            ),
            "aria-label",
            "Hand-ins graded",
        );
        let counts = [Verdict::Correct, Verdict::Wrong, Verdict::Unreadable].map(|verdict| {
            format!("{} {}", grading.grades.iter().filter(|grade| grade.verdict == verdict).count(), verdict.name())
        });
        let tally = format!(
            "{} of {} graded. Answers: {}",
            grading.done,
            counted(grading.files.len(), "hand-in"),
            counts.join(", ")
        );
        let is_outdated = grading.reference.as_ref().is_some_and(|reference| {
            reference.items != self.editor.document().items || reference.view.item != self.editor.document().view.item
        });
        let csv = exports::Message::Make { product: Product::Grades, formula: None, to_clipboard: false };
        element(
            "div",
            "grades",
            vec![
                element("div", "controls", vec![bar, with(text("span", "", &tally), "role", "status")]),
                when(is_outdated, || text("p", "warning", "The document has changed since these were graded.")),
                element(
                    "div",
                    "controls",
                    vec![
                        button(send, "primary", "Download CSV", csv.into()),
                        button(send, "", "Grade again", Message::Again.into()),
                        button(send, "", "Clear", Message::Clear.into()),
                        switch(
                            "In JFLAP files, read a,b as a or b",
                            !grading.readings.is_empty(),
                            send.reform(|is_on| Message::CommaLists(is_on).into()),
                        ),
                    ],
                ),
                when(!grading.is_running, || self.grade_table()),
            ],
        )
    }

    fn grade_table(&self) -> Html {
        let (grading, send) = (&self.grading, &self.send);
        let header = COLUMNS.iter().enumerate().map(|(column, title)| {
            let (order, sign) = match grading.order {
                (sorted, _) if sorted != column => ("none", ""),
                (_, false) => ("ascending", " ↑"),
                (_, true) => ("descending", " ↓"),
            };
            with(
                element("th", "", vec![button(send, "plain", &format!("{title}{sign}"), Message::Sort(column).into())]),
                "aria-sort",
                order,
            )
        });
        let has_several = grading.grades.iter().any(|grade| grade.exercise != grading.grades[0].exercise);
        let rows = grading.sorted().into_iter().skip(grading.first_row).take(PAGE_ROWS).map(|(grade, file)| {
            let name = prose::plain(&if has_several {
                format!("{} · {}", grade.file, grade.exercise)
            } else {
                grade.file.clone()
            });
            let word = |word: &Option<String>| {
                said("td", "", &word.as_deref().map(|word| prose::math(&shortened(word, 40))).unwrap_or_default())
            };
            let group = grade.group.map(|number| {
                format!("{number} (×{})", grading.grades.iter().filter(|other| other.group == grade.group).count())
            });
            let of_members =
                grade.share_of_members.filter(|_| grade.group.is_some()).map(|share| format!("\n{share}% of members"));
            let (class, sign) = [("passed", "✓"), ("failed", "✗"), ("warning", "⚠")][grade.verdict as usize];
            element(
                "tr",
                "",
                vec![
                    element(
                        "th",
                        "",
                        vec![button(send, "plain link", &name, Message::Show(file, Box::new(grade.clone())).into())],
                    ),
                    text("td", class, &format!("{sign} {}", grade.verdict.name())),
                    text("td", "", &group.unwrap_or_default()),
                    word(&grade.wrongly_accepted),
                    word(&grade.wrongly_rejected),
                    text("td", "", &grade.states.map(|states| states.to_string()).unwrap_or_default()),
                    text(
                        "td",
                        "",
                        &grade
                            .share
                            .map(|share| format!("{share}%{}", of_members.unwrap_or_default()))
                            .unwrap_or_default(),
                    ),
                    text("td", "remarks", &[&grade.broken[..], &grade.notices].concat().join("; ")),
                ],
            )
        });
        let table = element(
            "table",
            "",
            vec![element("thead", "", vec![element("tr", "", header.collect())]), element("tbody", "", numbered(rows))],
        );
        let pages = (0..grading.grades.len()).step_by(PAGE_ROWS).filter(|_| grading.grades.len() > PAGE_ROWS);
        let pages = pages.map(|first| {
            toggle(send, &format!("From {}", first + 1), first == grading.first_row, Message::Page(first).into())
        });
        element(
            "div",
            "",
            vec![
                scrolling(table, "Grades"),
                element("div", "controls", pages.collect()),
                text(
                    "p",
                    "muted",
                    "A group is the answers with the same wrong language, so one comment serves them all. Members are the short words that should be accepted. Select a hand-in to see it. The table is not saved, so download it.",
                ),
            ],
        )
    }
}
