//! The phrases that a description can have, with a search field.

use automata_app::{Action, LanguageField};
use automata_messages::msg;
use automata_notation::english::phrases::{Phrase, search, with_phrase};
use yew::prelude::*;

use crate::store::use_store;
use crate::ui::{Button, Field, as_typed, say};

#[derive(PartialEq, Properties)]
pub(super) struct PhraseBookProps {
    /// Where a phrase goes when it is clicked. Without a field they are only listed.
    #[prop_or_default]
    pub(super) field: Option<LanguageField>,
}

#[component]
pub(super) fn PhraseBook(&PhraseBookProps { field }: &PhraseBookProps) -> Html {
    let store = use_store();
    let query = use_state_eq(String::new);
    let start = field.map(|field| store.read(|app| app.start_of_phrase(field))).unwrap_or_default();
    let found = search(&query);
    let taking = |phrase: &Phrase| field.map(|field| Action::Suggest(field, with_phrase(&start, phrase.text)).chosen());
    let on_key = found.first().and_then(taking).map(|first| {
        Callback::from(move |event: KeyboardEvent| {
            if event.key() == "Enter" {
                event.prevent_default();
                store.dispatch(first.clone());
            }
        })
    });
    let entry = |phrase: &Phrase| match taking(phrase) {
        Some(action) => html! { <li><Button class="plain" {action}>{ as_typed(phrase.text) }</Button></li> },
        None => html! { <li>{ as_typed(phrase.text) }</li> },
    };
    html! {
        <div class="phrase-book">
            <Field label={msg!("page-phrases-search")} hides_label=true
                class={classes!("search", field.map(|_| "first"))}
                placeholder={say!("page-phrases-prompt")}
                value={query.to_string()} on_change={Callback::from(query.setter())} {on_key} />
            <p class="muted">
                if start.is_empty() {
                    { say!("page-phrases-about") }
                } else {
                    { say!("page-phrases-will-follow", start = start.trim()) }
                }
            </p>
            <div class="groups">
                for group in found.chunk_by(|left, right| left.group == right.group) {
                    <section>
                        <h4>{ group[0].group.plain() }</h4><ul>{ for group.iter().map(entry) }</ul>
                    </section>
                }
            </div>
            if found.is_empty() { <p class="muted" role="status">{ say!("page-phrases-no-match") }</p> }
        </div>
    }
}
