use automata_app::App;
use automata_diagram::Point;
use automata_editor::{Event, Rereading};
use yew::prelude::*;

use super::floating::{centred, typing_spot};
use crate::store::{use_selector, use_store};

const SIZE: Point = Point::new(300.0, 44.0);

#[derive(Clone, PartialEq)]
struct Help {
    words: String,
    offers: Vec<(Rereading, String)>,
    style: String,
}

/// Says how a label is being read, and offers the other readings.
#[component]
pub(super) fn TypingHelp() -> Html {
    let store = use_store();
    let Some(Help { words, offers, style }) = use_selector(help) else { return Html::default() };
    let keep_focus = |event: MouseEvent| event.prevent_default();
    html! {
        <div class="floating help" {style} onmousedown={keep_focus}>
            <span role="status">{ words }</span>
            for (rereading, label) in offers {
                <button type="button" class="small" tabindex="-1" onclick={store.sending(Event::Reread(rereading))}>
                    { label }
                </button>
            }
        </div>
    }
}

fn help(app: &App) -> Option<Help> {
    let editor = app.editor();
    let typing = editor.typing.as_ref()?;
    let reading = typing.reading()?;
    let words = if typing.text.is_empty() {
        format!("Type a, or a,b for either. Nothing is {}.", editor.empty_word())
    } else {
        format!("Reads {reading}")
    };
    let at = typing_spot(editor, typing);
    let has_room_below = at.y + 130.0 <= editor.camera.size.y;
    let offset = Point::new(0.0, if has_room_below { 46.0 } else { -60.0 });
    Some(Help { words, offers: typing.offers(), style: centred(editor, at + offset, SIZE) })
}
