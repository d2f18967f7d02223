//! The document's items.

use automata_app::{Action, App, Dialog, DocumentAction};
use automata_document::{Content, Item};
use automata_editor::Edit;
use automata_notation::Kind;
use automata_notation::text::shortened;
use automata_report::prose::{name, plain};
use yew::prelude::*;

use crate::platform::dom;
use crate::store::use_selector;
use crate::ui::{Button, prose};

#[component]
pub(super) fn ItemBar() -> Html {
    let captions = use_selector(captions);
    let open = use_selector(|app| app.document().view.item);
    use_effect_with((open, captions.len()), |_| _ = dom::reveal_last(".chip.open"));
    html! {
        <div class="items">
            <WayBack />
            <div class="chips">
                for (index, caption) in captions.into_iter().enumerate() {
                    <Chip key={index} {index} {caption} is_open={index == open} />
                }
            </div>
            <Button title="Add an automaton, a regex, a grammar or a set" action={Action::from(Dialog::NewItem)}>
                { "+ Add" }
            </Button>
        </div>
    }
}

/// To the user's own document, while an example or a hand-in is open in its place.
#[component]
pub(super) fn WayBack() -> Html {
    let Some((id, title)) = use_selector(|app| app.library().way_back().cloned()) else { return Html::default() };
    html! {
        <Button class="back" label={format!("← {}", way_back_label(&title))} action={Action::from(DocumentAction::Resume(id))}>
            { "← " }<span class="roomy">{ way_back_label(&title) }</span>
        </Button>
    }
}

fn way_back_label(title: &str) -> String {
    if title.is_empty() { "Back to your document".into() } else { format!("Back to “{}”", shortened(title, 24)) }
}

#[derive(PartialEq, Properties)]
struct ChipProps {
    index: usize,
    /// Prose.
    caption: AttrValue,
    is_open: bool,
}

#[component]
fn Chip(&ChipProps { index, ref caption, is_open }: &ChipProps) -> Html {
    let action: Action = if is_open { Dialog::Item.into() } else { Edit::OpenItem(index).into() };
    let title = is_open.then_some("Rename, alphabet and more");
    html! {
        <Button class={classes!("chip", is_open.then_some("open drops"))} is_on={is_open} {title} {action}>
            <span>{ prose(caption) }</span>
        </Button>
    }
}

fn captions(app: &App) -> Vec<String> {
    app.document().items.iter().map(caption).collect()
}

/// As prose.
pub(super) fn caption(item: &Item) -> String {
    let name = name(&item.name);
    match &item.content {
        Content::Automaton(_) => format!("{name} · automaton"),
        Content::Written(written) if written.kind == Kind::Formula => {
            format!("{name} = {}", plain(&shortened(&written.text, 22)))
        }
        Content::Written(written) => format!("{name} · {}", written.kind.noun()),
    }
}
