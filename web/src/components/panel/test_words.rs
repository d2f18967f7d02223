//! The words that the item must accept and reject, checked again at every edit.

use automata_app::Action;
use automata_document::Setting;
use automata_editor::Edit;
use automata_messages::{Text, math, msg, row};
use automata_vocabulary::summary::{Outcome, TestWord};
use by_address::ByAddress;
use yew::prelude::*;

use crate::store::{use_notation, use_selector, use_store};
use crate::ui::{Button, Field, Fold, prose, say};

const MOST_VERDICTS: usize = 200;

#[component]
pub(super) fn TestWords() -> Html {
    let store = use_store();
    let accept = use_selector(|app| app.editor().item().accept.clone());
    let reject = use_selector(|app| app.editor().item().reject.clone());
    let summary = use_selector(|app| app.results().summary().cloned().map(ByAddress));
    let (accepted, rejected) =
        summary.map(|summary| (summary.must_accept.clone(), summary.must_reject.clone())).unwrap_or_default();
    let is_needed = !accept.is_empty() || !reject.is_empty();
    let set_accept = {
        let reject = reject.clone();
        store.callback(move |accept| Edit::Tests { accept, reject: reject.clone() })
    };
    let set_reject = {
        let accept = accept.clone();
        store.callback(move |reject| Edit::Tests { accept: accept.clone(), reject })
    };
    html! {
        <div class="tests">
            <Fold title={msg!("page-tests-title")} {is_needed}>
                <div class="columns">
                    <WordList label={msg!("page-tests-must-accept")} lines={accept} words={accepted}
                        on_change={set_accept} />
                    <WordList label={msg!("page-tests-must-reject")} lines={reject} words={rejected}
                        on_change={set_reject} />
                </div>
            </Fold>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WordListProps {
    label: Text,
    /// As they are typed.
    lines: Vec<String>,
    words: Vec<TestWord>,
    on_change: Callback<Vec<String>>,
}

#[component]
fn WordList(WordListProps { label, lines, words, on_change }: &WordListProps) -> Html {
    let notation = use_notation();
    let placeholder = say!("page-tests-prompt", epsilon = notation.empty_word);
    let on_change = on_change
        .reform(|text: String| text.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect());
    let verdict = |(index, TestWord { word, outcome }): (usize, &TestWord)| {
        let (class, text) = match outcome {
            Outcome::Passed => ("small passed", row!["✓ ", math(word)]),
            Outcome::Failed(reason) => ("small failed", row!["✗ ", math(word), ": ", reason]),
            Outcome::Doubtful(reason) => ("small doubtful", row!["⚠ ", math(word), ": ", reason]),
        };
        html! { <Button key={index} {class} action={Action::set(Setting::Word, word)}>{ prose(&text) }</Button> }
    };
    html! {
        <div>
            <Field label={label.clone()} class="math" rows=3 {placeholder} value={lines.join("\n")} {on_change} />
            <div class="controls">{ for words.iter().enumerate().take(MOST_VERDICTS).map(verdict) }</div>
        </div>
    }
}
