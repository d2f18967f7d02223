mod game;
mod lemma;

use automata_document::Setting;
use automata_report::Writer;
use strum::IntoStaticStr;

use crate::Result;
use crate::call::Call;
use crate::regularity::{Regularity, Verdict};
use crate::telling::controls::tabs;
use crate::topics::pumping::compute::Game;
use crate::topics::regularity::{Method, Subject, not_regular, own_pumping, shows_own_proof};

#[derive(Clone, Copy, IntoStaticStr)]
enum View {
    #[strum(serialize = "loop")]
    Loop,
    #[strum(serialize = "word")]
    StudentPicksWord,
    #[strum(serialize = "split")]
    StudentSplits,
    #[strum(serialize = "proof")]
    Proof,
    #[strum(serialize = "own")]
    Own,
}

impl View {
    fn ask(writer: &mut Writer, verdict: Verdict) -> Self {
        let games = [(Self::StudentPicksWord, "Game: you pick the word"), (Self::StudentSplits, "Game: you split")];
        let own = (Self::Own, "Write my own proof");
        let views = match verdict {
            Verdict::Regular => [&[(Self::Loop, "The loop")], &games[..]].concat(),
            Verdict::NotRegular => [&games[..], &[(Self::Proof, "The proof"), own]].concat(),
            Verdict::NotDecided => [&games[..], &[own]].concat(),
        };
        tabs(writer, Setting::PumpingView, &views)
    }
}

pub(crate) fn pumping(call: &Call, writer: &mut Writer) -> Result<()> {
    let (regularity, subject) = (call.value(0).regularity(call.budget), Subject::of(call, writer));
    match (View::ask(writer, regularity.verdict()), &regularity) {
        (View::Loop, _) => lemma::lemma(call, writer),
        (View::Own, _) if shows_own_proof(writer, Some(Method::Pumping)) => own_pumping(&subject, writer),
        // A round of the game is nothing to hand in.
        (view, Regularity::NotRegular(found)) if matches!(view, View::Proof) || writer.is_on_paper() => {
            not_regular(&subject, found, Method::Pumping, writer)
        }
        (_, Regularity::Regular) if writer.is_on_paper() => lemma::lemma(call, writer),
        (_, Regularity::NotDecided(reason)) if writer.is_on_paper() => {
            writer.headline(format!("Whether {} is regular is not decided", call.name(0)));
            let definition = subject.definition().map_or_else(String::new, |definition| definition + " ");
            writer.say(format!("{definition}There is no solution to print, since {reason}."));
            Ok(())
        }
        (View::StudentSplits, _) => game::student_splits(&Game::new(call, &regularity)?, writer),
        _ => game::student_picks_word(&Game::new(call, &regularity)?, writer),
    }
}
