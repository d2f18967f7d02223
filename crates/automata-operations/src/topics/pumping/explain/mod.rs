mod game;
mod lemma;

use automata_document::Setting;
use automata_report::Writer;
use strum::IntoStaticStr;

use crate::Result;
use crate::call::Call;
use crate::telling::controls::tabs;

#[derive(Clone, Copy, IntoStaticStr)]
enum View {
    #[strum(serialize = "loop")]
    Loop,
    #[strum(serialize = "word")]
    StudentPicksWord,
    #[strum(serialize = "split")]
    StudentSplits,
}

impl View {
    fn ask(writer: &mut Writer, has_automaton: bool) -> Self {
        let mut views =
            vec![(Self::StudentPicksWord, "Game: you pick the word"), (Self::StudentSplits, "Game: you split")];
        if has_automaton {
            views.insert(0, (Self::Loop, "The loop"));
        }
        tabs(writer, Setting::PumpingView, &views)
    }
}

pub(crate) fn pumping(call: &Call, writer: &mut Writer) -> Result<()> {
    match View::ask(writer, !call.has_set()) {
        View::Loop => lemma::lemma(call, writer),
        View::StudentPicksWord => game::student_picks_word(call, writer),
        View::StudentSplits => game::student_splits(call, writer),
    }
}
