//! Chooses what each slot of the stage shows at a step.

use automata_report::{Body, Report, Slot};

/// What the open item is, as far as the stage cares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    /// Its canvas keeps the input's pane.
    Drawn,
    Typed,
    /// A set, which has no diagram, or an exercise that is answered in the panel.
    Undrawn,
}

/// What decides, besides the report, where its figures go and when.
#[derive(Clone, Copy)]
pub(crate) struct Staging {
    pub(crate) subject: Subject,
    pub(crate) is_narrow: bool,
    pub(crate) is_presented: bool,
}

/// What a crowded stage shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panes {
    Input,
    Result,
    Both,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exhibit {
    /// The open item's own diagram.
    Canvas,
    Figure(usize),
    /// The report's result, which is a text.
    Text,
    /// The report's main table or plot, by its block.
    Block(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Showing {
    pub now: Exhibit,
    /// All that the slot could show, `now` included.
    pub choices: Vec<Exhibit>,
    /// Whether the steps have yet to come to it.
    pub is_to_come: bool,
}

/// Whether a picture stands above the result. A construction that starts from a text has none there.
pub fn has_input_picture(report: &Report, subject: Subject) -> bool {
    !candidates(report, Staging { subject, is_narrow: false, is_presented: false }, Slot::Input).is_empty()
}

/// None if the slot is empty, as it is in a presentation until its turn comes. `picked` wins if it is among the choices.
pub(crate) fn showing(
    report: &Report,
    step: usize,
    staging: Staging,
    slot: Slot,
    picked: Option<Exhibit>,
) -> Option<Showing> {
    let all = candidates(report, staging, slot);
    let is_due = |exhibit: &Exhibit| match *exhibit {
        Exhibit::Text => step >= report.last_step() || (all.len() == 1 && !staging.is_presented),
        Exhibit::Figure(figure) if staging.is_presented && step < report.first_slide_with(figure) => false,
        _ => block_of(report, *exhibit).is_none_or(|block| block.is_shown_at(step)),
    };
    let choices: Vec<Exhibit> =
        all.iter().copied().filter(|exhibit| is_due(exhibit) || !is_passing(report, *exhibit)).collect();
    let due = || choices.iter().copied().filter(|&exhibit| is_due(&exhibit) && !is_guest(report, exhibit));
    let usual = due().rfind(|&exhibit| is_lit(report, step, exhibit));
    let usual = usual.or_else(|| due().next_back()).or(choices.first().copied())?;
    let now = picked.filter(|picked| choices.contains(picked)).unwrap_or(usual);
    let is_to_come = !is_due(&now) && picked != Some(now);
    (!(is_to_come && staging.is_presented)).then_some(Showing { now, is_to_come, choices })
}

/// The one pane that a crowded stage shows at a step: the result's, unless the step speaks of the input alone.
pub(crate) fn pane_of_step(report: &Report, step: usize, input: &Showing, result: &Showing) -> Panes {
    let is_on_input = step < report.last_step()
        && is_lit(report, step, input.now)
        && !is_lit(report, step, result.now)
        && !is_passing(report, result.now);
    if result.is_to_come || is_guest(report, result.now) || is_on_input { Panes::Input } else { Panes::Result }
}

fn is_lit(report: &Report, step: usize, exhibit: Exhibit) -> bool {
    match exhibit {
        Exhibit::Figure(figure) => report.lights_at(step).any(|light| light.figure == Some(figure)),
        Exhibit::Canvas => report.lights_at(step).any(|light| light.figure.is_none()),
        Exhibit::Text | Exhibit::Block(_) => true,
    }
}

/// A second operand that only lacks a slot of its own never pushes the first aside.
fn is_guest(report: &Report, exhibit: Exhibit) -> bool {
    matches!(exhibit, Exhibit::Figure(figure) if matches!(report.figures[figure].slot, Slot::SecondInput | Slot::SecondResult))
}

fn is_passing(report: &Report, exhibit: Exhibit) -> bool {
    block_of(report, exhibit).is_some_and(|block| block.passing)
}

fn block_of(report: &Report, exhibit: Exhibit) -> Option<&automata_report::Block> {
    let Exhibit::Figure(figure) = exhibit else { return None };
    report.blocks.iter().find(|block| block.body == Body::Figure(figure))
}

/// All that a slot shows at some step.
pub(super) fn candidates(report: &Report, Staging { subject, is_narrow, .. }: Staging, slot: Slot) -> Vec<Exhibit> {
    let home = |own: Slot| match own {
        Slot::Input if subject == Subject::Drawn => Slot::Result,
        Slot::SecondInput if is_narrow && subject == Subject::Drawn => Slot::Result,
        Slot::SecondInput if is_narrow || subject == Subject::Undrawn => Slot::Input,
        Slot::SecondResult if is_narrow => Slot::Result,
        own => own,
    };
    let numbered = report.figures.iter().enumerate();
    let mut exhibits: Vec<Exhibit> =
        numbered.filter(|(_, figure)| home(figure.slot) == slot).map(|(index, _)| Exhibit::Figure(index)).collect();
    let has_own_input = report.figures.iter().any(|figure| figure.slot == Slot::Input);
    let has_result = report.figures.iter().any(|figure| figure.slot == Slot::Result) || report.result_text.is_some();
    match (slot, subject) {
        (Slot::Input, Subject::Drawn) => exhibits.insert(0, Exhibit::Canvas),
        (Slot::Input, Subject::Typed) if report.shows_subject || !(has_own_input || has_result) => {
            exhibits.insert(0, Exhibit::Canvas);
        }
        (Slot::Input, Subject::Undrawn) if report.figures.is_empty() => {
            exhibits.push(report.main_block.as_ref().map_or(Exhibit::Canvas, |&(block, _)| Exhibit::Block(block)));
        }
        (Slot::Result, _) if report.result_text.is_some() => exhibits.push(Exhibit::Text),
        _ => {}
    }
    exhibits
}
