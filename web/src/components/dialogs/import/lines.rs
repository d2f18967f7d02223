//! The text, with each line's role beside it.

use automata_app::{Draft, ImportAction};
use automata_messages::{Text, msg};
use automata_vocabulary::reading::{Fate, Harmless, Role};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::platform::dom;
use crate::store::{Shared, use_store};
use crate::ui::{Field, Select, SelectOption, say};

const ROLES: [Role; 7] =
    [Role::States, Role::Alphabet, Role::Start, Role::Accepting, Role::Transitions, Role::Row, Role::Ignored];

/// Its name for the user, and its CSS class.
fn names(fate: Fate) -> (Text, &'static str) {
    match fate {
        Fate::Used(Role::States) => (msg!("page-import-line-states"), "listing"),
        Fate::Used(Role::Alphabet) => (msg!("page-import-line-symbols"), "listing"),
        Fate::Used(Role::Start) => (msg!("page-import-line-start"), "marking"),
        Fate::Used(Role::Accepting) => (msg!("page-import-line-accepting"), "marking"),
        Fate::Used(Role::Transitions) => (msg!("page-import-line-transition"), "moving"),
        Fate::Used(Role::Row) => (msg!("page-import-line-table-row"), "moving"),
        Fate::Used(Role::Ignored) => (msg!("page-import-line-ignored"), "passed"),
        Fate::Mixed => (msg!("page-import-line-several-parts"), "moving"),
        Fate::Header => (msg!("page-import-line-table-header"), "listing"),
        Fate::Written => (msg!("page-import-line-as-written"), "moving"),
        Fate::Passed(Harmless::Comment) => (msg!("page-import-line-comment"), "passed"),
        Fate::Passed(Harmless::Title) => (msg!("page-import-line-title"), "passed"),
        Fate::Passed(Harmless::Heading) => (msg!("page-import-line-heading"), "passed"),
        Fate::Passed(Harmless::Count) => (msg!("page-import-line-count"), "passed"),
        Fate::Passed(Harmless::Prose) => (msg!("page-import-line-prose"), "passed"),
        Fate::Passed(Harmless::Markup) => (msg!("page-import-line-markup"), "passed"),
        Fate::LeftOver => (msg!("page-import-line-left-over"), "left-over"),
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct LinesProps {
    pub(super) draft: Shared<Draft>,
    pub(super) pointed: Option<usize>,
    pub(super) on_point: Callback<Option<usize>>,
}

/// One text area lies over the rows, which have its line height.
#[component]
pub(super) fn Lines(LinesProps { draft, pointed, on_point }: &LinesProps) -> Html {
    let store = use_store();
    use_effect_with((), |()| _ = dom::reveal_last(".import .left-over .number"));
    let Some(text) = &draft.text else { return Html::default() };
    let review = draft.examined.review.as_ref();
    let count = text.split('\n').count();
    let row = |(line, content): (usize, &str)| {
        let fate = review.and_then(|review| review.lines.get(line - 1)?.fate);
        let (given, takes_roles) =
            (draft.guidance().roles.get(&line).copied(), review.is_some_and(|review| review.takes_roles));
        let is_blank = content.trim().is_empty();
        html! { <Line key={line} {line} {fate} {given} {takes_roles} {is_blank} is_pointed={*pointed == Some(line)} on_point={on_point.clone()} /> }
    };
    let onpointermove = pointing(on_point, move |event: PointerEvent| {
        let field = dom::target_within(&event, "textarea")?;
        let line = event.offset_y().max(0) as usize * count / field.client_height().max(1) as usize;
        Some(Some(line.min(count - 1) + 1))
    });
    let at_caret = |event: &Event| {
        let field = event.target_dyn_into::<HtmlTextAreaElement>()?;
        let before = field
            .value()
            .encode_utf16()
            .take(field.selection_start().ok()?? as usize)
            .filter(|&unit| unit == 10)
            .count();
        Some(Some(before + 1))
    };
    let onkeyup = pointing(on_point, move |event: KeyboardEvent| at_caret(&event));
    let onclick = pointing(on_point, move |event: MouseEvent| at_caret(&event));
    // A finger leaves when it is lifted, and what it pointed at stays lit.
    let onpointerleave = pointing(on_point, |event: PointerEvent| (event.pointer_type() == "mouse").then_some(None));
    let width = |line: &str| {
        line.chars().map(|next| if next == '\t' { 8 } else { 1 + usize::from(next > '\u{2e7f}') }).sum::<usize>()
    };
    let style = format!("--columns:{}", text.lines().map(width).max().unwrap_or(0));
    html! {
        <div class="lines" {onpointermove} {onpointerleave} {onkeyup} {onclick}>
            <div {style}>
                <Field label={msg!("page-import-text")} hides_label=true rows={count} value={text.clone()}
                    on_change={store.callback(ImportAction::Edit)} />
                <div>{ for (1..).zip(text.split('\n')).map(row) }</div>
            </div>
        </div>
    }
}

/// For events that only sometimes say which line is pointed at.
fn pointing<E: 'static>(
    on_point: &Callback<Option<usize>>,
    line: impl Fn(E) -> Option<Option<usize>> + 'static,
) -> Callback<E> {
    let on_point = on_point.clone();
    Callback::from(move |event| line(event).into_iter().for_each(|line| on_point.emit(line)))
}

fn role_value(role: Role) -> String {
    format!("{role:?}")
}

#[derive(PartialEq, Properties)]
struct LineProps {
    line: usize,
    fate: Option<Fate>,
    /// What the user has said that it is.
    given: Option<Role>,
    takes_roles: bool,
    is_blank: bool,
    is_pointed: bool,
    on_point: Callback<Option<usize>>,
}

#[component]
fn Line(&LineProps { line, fate, given, takes_roles, is_blank, is_pointed, ref on_point }: &LineProps) -> Html {
    let store = use_store();
    let (read_as, class) = fate.filter(|_| !is_blank).map_or((msg!("page-import-line-not-read"), "passed"), names);
    let role = given.or(match fate {
        Some(Fate::Used(role)) if !is_blank => Some(role),
        _ => None,
    });
    let is_offered = |own: Role| takes_roles || own == Role::Ignored || fate == Some(Fate::Used(own));
    let option = |own: Role| SelectOption::new(role_value(own), names(Fate::Used(own)).0);
    let mut options: Vec<SelectOption> = ROLES.into_iter().filter(|&own| is_offered(own)).map(option).collect();
    let chosen = role.map_or(SelectOption::new("no-role", read_as), option);
    let value = chosen.value.clone();
    if !options.contains(&chosen) {
        options.insert(0, chosen);
    }
    options.extend(given.map(|_| SelectOption::new("", msg!("page-import-line-automatic"))));
    let on_change = store.callback(move |chosen: String| {
        ImportAction::SetRole(line, ROLES.into_iter().find(|&own| role_value(own) == chosen))
    });
    let (onpointerenter, onfocusin) = (on_point.reform(move |_| Some(line)), on_point.reform(move |_| Some(line)));
    html! {
        <div class={classes!("text-line", class, is_pointed.then_some("pointed"), given.map(|_| "given"))} {onpointerenter} {onfocusin}>
            <span class="number" aria-hidden="true">{ line }</span>
            if !is_blank { <Select label={say!("page-import-role-of-line", line)} {options} {value} {on_change} /> }
        </div>
    }
}
