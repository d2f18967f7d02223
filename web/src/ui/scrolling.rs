use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct ScrollingProps {
    pub(crate) label: AttrValue,
    #[prop_or_default]
    pub(crate) class: Classes,
    pub(crate) children: Html,
}

/// A box in which a wide table scrolls. It takes the focus, so that the keyboard can scroll it.
#[component]
pub(crate) fn Scrolling(ScrollingProps { label, class, children }: &ScrollingProps) -> Html {
    html! {
        <div class={classes!("scrolling", class.clone())} tabindex="0" role="group" aria-label={label}>
            { children }
        </div>
    }
}
