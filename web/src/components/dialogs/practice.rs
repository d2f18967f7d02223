//! The problems of Practice, with how far the student is.

use automata_app::outline::Standing;
use automata_app::{Action, ProblemPlace, SheetAction};
use automata_classroom::course::{CHAPTERS, Chapter};
use automata_document::Panel;
use automata_messages::{msg, row};
use yew::prelude::*;

use crate::store::use_store;
use crate::ui::{Button, Switch, say};

#[component]
pub(super) fn PracticeDialog() -> Html {
    let store = use_store();
    // Nothing is solved while the dialog is open, so storage is read once.
    let standings = use_memo((), |()| {
        store.read(|app| CHAPTERS.iter().map(|chapter| app.library().standings(chapter)).collect::<Vec<_>>())
    });
    let copies = use_state_eq(|| store.read(|app| matches!(app.panel(), Panel::Sheet | Panel::Teach)));

    let all = || standings.iter().flatten();
    let is_new = all().all(|&standing| standing == Standing::Untried);
    let solved = all().filter(|&&standing| standing == Standing::Solved).count();
    let next = standings.iter().enumerate().find_map(|(chapter, own)| {
        Some(ProblemPlace { chapter, problem: own.iter().position(|&standing| standing != Standing::Solved)? })
    });

    html! {
        <div class="practice">
            <div class="controls">
                if *copies {
                    <span>{ say!("page-practice-choose") }</span>
                } else {
                    if let Some(next) = next {
                        <Button class="primary first" action={Action::from(SheetAction::Practise(next)).chosen()}>
                            { if is_new { say!("page-practice-start") } else { say!("page-practice-continue") } }
                        </Button>
                    }
                    <span>{ say!("page-practice-progress", solved, total = all().count()) }</span>
                }
                <Switch label={say!("page-practice-for-teachers")} is_on={*copies}
                    on_change={Callback::from(copies.setter())} />
            </div>
            <div class="chapters">
                for (index, (chapter, standings)) in CHAPTERS.iter().zip(standings.iter()).enumerate() {
                    { problems(index, chapter, standings, *copies) }
                }
            </div>
        </div>
    }
}

fn problems(index: usize, chapter: &Chapter, standings: &[Standing], copies: bool) -> Html {
    let entry = |(problem, standing): (usize, &Standing)| {
        let (own, place) = (&chapter.problems[problem], ProblemPlace { chapter: index, problem });
        let (class, sign, label) = match standing {
            _ if copies => ("", "+", msg!("page-overview-copy-named", title = own.title())),
            Standing::Solved => ("passed", "✓", msg!("page-practice-solved", title = own.title())),
            Standing::Begun | Standing::Changed => ("begun", "◐", msg!("page-practice-begun", title = own.title())),
            Standing::Untried => ("", "○", own.title()),
        };
        let action = if copies {
            SheetAction::Borrow(place).into()
        } else {
            Action::from(SheetAction::Practise(place)).chosen()
        };
        html! {
            <li>
                <Button class="plain" label={label.plain()} title={own.answer.noun().capitalized().plain()}
                    {action}>
                    <span class={classes!("standing", class)}>{ sign }</span>{ own.title().plain() }
                </Button>
            </li>
        }
    };
    html! {
        <section>
            <h3>{ row![index + 1, ". ", chapter.title()].plain() }</h3>
            <ul>{ for standings.iter().enumerate().map(entry) }</ul>
        </section>
    }
}
