//! The text, with each line's role beside it.

use automata_app::{Draft, Fate, Harmless, ImportAction, Role};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::platform::dom;
use crate::store::{Shared, use_store};
use crate::ui::{Field, Select, SelectOption};

const ROLES: [Role; 7] =
    [Role::States, Role::Alphabet, Role::Start, Role::Accepting, Role::Transitions, Role::Row, Role::Ignored];

/// Its name for the user, and its CSS class.
fn names(fate: Fate) -> (&'static str, &'static str) {
    match fate {
        Fate::Used(Role::States) => ("states", "listing"),
        Fate::Used(Role::Alphabet) => ("symbols", "listing"),
        Fate::Used(Role::Start) => ("start", "marking"),
        Fate::Used(Role::Accepting) => ("accepting", "marking"),
        Fate::Used(Role::Transitions) => ("transition", "moving"),
        Fate::Used(Role::Row) => ("table row", "moving"),
        Fate::Used(Role::Ignored) => ("ignored", "passed"),
        Fate::Mixed => ("several parts", "moving"),
        Fate::Header => ("table header", "listing"),
        Fate::Written => ("as written", "moving"),
        Fate::Passed(Harmless::Comment) => ("comment", "passed"),
        Fate::Passed(Harmless::Title) => ("title", "passed"),
        Fate::Passed(Harmless::Heading) => ("heading", "passed"),
        Fate::Passed(Harmless::Count) => ("a count", "passed"),
        Fate::Passed(Harmless::Prose) => ("prose", "passed"),
        Fate::Passed(Harmless::Markup) => ("markup", "passed"),
        Fate::LeftOver => ("what is this?", "left-over"),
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
                <Field label="The text" hides_label=true rows={count} value={text.clone()} on_change={store.callback(ImportAction::Edit)} />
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
    let (read_as, class) = fate.filter(|_| !is_blank).map_or(("not read", "passed"), names);
    let name = |role| names(Fate::Used(role)).0;
    let roles =
        ROLES.into_iter().filter(|&role| takes_roles || role == Role::Ignored || fate == Some(Fate::Used(role)));
    let mut options: Vec<SelectOption> = roles.map(|role| SelectOption::new(name(role), name(role))).collect();
    let value = given.map_or(read_as, name);
    if options.iter().all(|option| option.value != value) {
        options.insert(0, SelectOption::new(value, value));
    }
    options.extend(given.map(|_| SelectOption::new("", "automatic")));
    let on_change = store.callback(move |chosen: String| {
        ImportAction::SetRole(line, ROLES.into_iter().find(|&role| name(role) == chosen))
    });
    let (onpointerenter, onfocusin) = (on_point.reform(move |_| Some(line)), on_point.reform(move |_| Some(line)));
    html! {
        <div class={classes!("text-line", class, is_pointed.then_some("pointed"), given.map(|_| "given"))} {onpointerenter} {onfocusin}>
            <span class="number" aria-hidden="true">{ line }</span>
            if !is_blank { <Select label={format!("Role of line {line}")} {options} {value} {on_change} /> }
        </div>
    }
}
