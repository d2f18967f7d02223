//! The words that the item must accept and reject, checked again at every edit.

use automata_app::Action;
use automata_document::Setting;
use automata_editor::Edit;
use automata_report::prose::{math, plain};
use by_address::ByAddress;
use yew::prelude::*;

use crate::store::{use_notation, use_selector, use_store};
use crate::ui::{Button, Field, prose};

const MOST_VERDICTS: usize = 200;

#[component]
pub(super) fn TestWords() -> Html {
    let store = use_store();
    let accept = use_selector(|app| app.editor().item().accept.clone());
    let reject = use_selector(|app| app.editor().item().reject.clone());
    let summary = use_selector(|app| app.results().summary().cloned().map(ByAddress));
    let (accept_faults, reject_faults) =
        summary.map(|summary| (summary.accept_faults.clone(), summary.reject_faults.clone())).unwrap_or_default();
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
            <h3>{ "Test words" }</h3>
            <div class="columns">
                <WordList label="Must be accepted" words={accept} faults={accept_faults} on_change={set_accept} />
                <WordList label="Must be rejected" words={reject} faults={reject_faults} on_change={set_reject} />
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WordListProps {
    label: AttrValue,
    words: Vec<String>,
    /// What is wrong with each word, if anything.
    faults: Vec<Option<String>>,
    on_change: Callback<Vec<String>>,
}

#[component]
fn WordList(WordListProps { label, words, faults, on_change }: &WordListProps) -> Html {
    let notation = use_notation();
    let placeholder = format!("one word a line; () is {}", notation.empty_word);
    let on_change = on_change
        .reform(|text: String| text.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect());
    let verdict = |(index, (word, fault)): (usize, (&String, &Option<String>))| {
        let (class, text) = match fault {
            None => ("small passed", format!("✓ {}", math(word))),
            Some(fault) => ("small failed", format!("✗ {}: {}", math(word), plain(fault))),
        };
        html! { <Button key={index} {class} action={Action::set(Setting::Word, word)}>{ prose(&text) }</Button> }
    };
    html! {
        <div>
            <Field {label} class="math" rows=3 {placeholder} value={words.join("\n")} {on_change} />
            <div class="controls">{ for words.iter().zip(faults).enumerate().take(MOST_VERDICTS).map(verdict) }</div>
        </div>
    }
}
