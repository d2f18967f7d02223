//! A file for each view.

mod classes;
mod colours;
mod growth;
mod observations;
mod pairs;

use automata_document::Setting;
use automata_document::text::counted;
use automata_report::prose::list;
use automata_report::{Audience, Writer};
use strum::IntoStaticStr;

use crate::Result;
use crate::call::Call;
use crate::common::nerode::Nerode;
use crate::telling::controls::tabs;

#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
enum View {
    Pairs,
    Classes,
    Observations,
}

impl View {
    fn ask(writer: &mut Writer) -> Self {
        let views =
            [(Self::Pairs, "Pair table"), (Self::Classes, "Classes"), (Self::Observations, "Prefixes × suffixes")];
        tabs(writer, Setting::NerodeView, &views)
    }
}

#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
enum SetView {
    Observations,
    Growth,
}

impl SetView {
    fn ask(writer: &mut Writer) -> Self {
        let views = [(Self::Observations, "Prefixes × suffixes"), (Self::Growth, "Growth of the classes")];
        tabs(writer, Setting::NerodeView, &views)
    }
}

pub(crate) fn nerode(call: &Call, writer: &mut Writer) -> Result<()> {
    let Some(input) = call.value(0).machine() else {
        return match SetView::ask(writer) {
            SetView::Observations => observations::of_set(call, writer),
            SetView::Growth => growth::growth(call, writer),
        };
    };
    let completed = call.completed()?;
    let nerode = Nerode::new(&completed);
    let subject = call.show(0, writer);
    writer.headline(headline(writer, &nerode));
    match View::ask(writer) {
        View::Pairs => {
            let start = writer.report.blocks.len();
            let shown = completed.show(&call.automaton_name(0), subject, writer);
            let preparation = writer.report.blocks.len() - start;
            pairs::pairs(writer, &nerode, &shown, call.budget)?;
            // On the page the table needs all the room that there is above the fold.
            if writer.audience == Audience::Page {
                writer.report.blocks[start..].rotate_left(preparation);
            }
            Ok(())
        }
        View::Classes => {
            let shown = completed.show(&call.automaton_name(0), subject, writer);
            classes::classes(writer, &nerode, &shown, call.budget)
        }
        View::Observations => {
            if input.nfa.is_deterministic() {
                writer.light(colours::of_dfa(&nerode, &subject));
            }
            observations::of_regular(call, writer, &nerode)
        }
    }
}

/// The number of classes, and the equivalent states if they are few.
fn headline(writer: &Writer, nerode: &Nerode) -> String {
    let classes = counted(nerode.minimal.state_count(), "class");
    if nerode.dfa.state_count() - nerode.minimal.state_count() > 4 {
        return classes;
    }
    let merged = nerode.members().into_iter().filter(|members| members.len() > 1).map(|members| {
        members.iter().map(|&state| writer.state(&nerode.machine, state)).collect::<Vec<_>>().join(" ≡ ")
    });
    let merged = list(merged, 4);
    if merged.is_empty() || merged.chars().count() >= 70 { classes } else { format!("{classes}: {merged}") }
}
