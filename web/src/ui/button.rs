use automata_app::{Action, App, Incoming};
use yew::prelude::*;

use crate::platform::files;
use crate::store::use_store;

#[derive(PartialEq, Properties)]
pub(crate) struct ButtonProps {
    /// Without one it is disabled.
    pub(crate) action: Option<Action>,
    #[prop_or_default]
    pub(crate) class: Classes,
    /// Makes it a toggle.
    #[prop_or_default]
    pub(crate) is_on: Option<bool>,
    /// Its name for a screen reader, where what it shows is not enough.
    #[prop_or_default]
    pub(crate) label: Option<AttrValue>,
    #[prop_or_default]
    pub(crate) title: Option<AttrValue>,
    pub(crate) children: Html,
}

#[component]
pub(crate) fn Button(ButtonProps { action, class, is_on, label, title, children }: &ButtonProps) -> Html {
    let store = use_store();
    html! {
        <button type="button" class={class.clone()} {title} aria-label={label}
            aria-pressed={is_on.map(|is_on| is_on.to_string())}
            disabled={action.is_none()} onclick={action.clone().map(|action| store.sending(action))}>
            { children }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct SignButtonProps {
    pub(crate) sign: AttrValue,
    pub(crate) label: AttrValue,
    pub(crate) action: Option<Action>,
}

/// A button that shows only a sign.
#[component]
pub(crate) fn SignButton(SignButtonProps { sign, label, action }: &SignButtonProps) -> Html {
    html! { <Button class="sign" {label} title={label} action={action.clone()}>{ sign }</Button> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct RemoveButtonProps {
    pub(crate) label: AttrValue,
    pub(crate) action: Action,
}

/// The × of a row. A double click counts once, since the next row's × has slid under the pointer by its second half.
#[component]
pub(crate) fn RemoveButton(RemoveButtonProps { label, action }: &RemoveButtonProps) -> Html {
    let remove = use_store().sending(action.clone());
    let onclick = move |event: MouseEvent| {
        if event.detail() <= 1 {
            remove.emit(());
        }
    };
    html! { <button type="button" class="sign" title={label} aria-label={label} {onclick}>{ "×" }</button> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct FileButtonProps {
    pub(crate) label: AttrValue,
    #[prop_or_default]
    pub(crate) takes_folder: bool,
    pub(crate) on_files: Callback<Vec<Incoming>>,
}

#[component]
pub(crate) fn FileButton(FileButtonProps { label, takes_folder, on_files }: &FileButtonProps) -> Html {
    let (store, on_files) = (use_store(), on_files.clone());
    let onchange = move |event: Event| files::receive(&event, store.read(App::largest_file), on_files.clone());
    html! {
        <label class="button">
            { label }
            <input type="file" class="unseen" multiple=true webkitdirectory={*takes_folder} {onchange} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct NewTabLinkProps {
    pub(crate) href: AttrValue,
    pub(crate) children: Html,
}

/// A link that looks like a button.
#[component]
pub(crate) fn NewTabLink(NewTabLinkProps { href, children }: &NewTabLinkProps) -> Html {
    html! { <a class="button" {href} target="_blank">{ children }</a> }
}
