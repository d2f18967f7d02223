use automata_app::Action;
use automata_document::{Notation, Variant};
use yew::prelude::*;

use crate::components::report::VariantTabs;
use crate::store::use_notation;
use crate::ui::Button;

#[component]
pub(super) fn NotationDialog() -> Html {
    let now = use_notation();
    let row = |label: &str, signs: &[char], with: &dyn Fn(char) -> Notation| {
        html! {
            <div class="controls signs">
                <span>{ label }</span>
                for &sign in signs {
                    <Button is_on={with(sign) == now} action={Action::SetNotation(with(sign))}>{ sign }</Button>
                }
            </div>
        }
    };
    html! {
        <div class="form">
            { row("The empty word", &['ε', 'λ'], &|empty_word| Notation { empty_word, ..now }) }
            { row("Union in regexes", &['|', '+', '∪'], &|union| Notation { union, ..now }) }
            { row("Accepting, in tables", &['*', '←'], &|accepting| Notation { accepting, ..now }) }
            <p class="muted">{ "These change what is shown and exported. You can always type any of them." }</p>
            <h3>{ "Your course’s methods" }</h3>
            for variant in Variant::all() {
                <div class="controls methods" role="group" aria-label={variant.labels().0}>
                    <span>{ variant.labels().0 }</span>
                    <VariantTabs {variant} is_chosen={now.variants.has(variant)} />
                </div>
            }
            <p class="muted">{ "Each operation then opens on that method. Formulas name their own, and do not change." }</p>
        </div>
    }
}
