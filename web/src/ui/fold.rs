use web_sys::Element;
use yew::prelude::*;

use super::prose::prose;

#[derive(PartialEq, Properties)]
pub(crate) struct FoldProps {
    /// Prose.
    pub(crate) title: AttrValue,
    pub(crate) children: Html,
}

/// Something that is folded away under its title. It is not drawn until it is opened.
#[component]
pub(crate) fn Fold(FoldProps { title, children }: &FoldProps) -> Html {
    let is_open = use_state_eq(|| false);
    let ontoggle = {
        let is_open = is_open.setter();
        move |event: Event| is_open.set(event.target_unchecked_into::<Element>().has_attribute("open"))
    };
    html! {
        <details {ontoggle}>
            <summary>{ prose(title) }</summary>
            if *is_open { { children.clone() } }
        </details>
    }
}
