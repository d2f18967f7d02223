mod game;
mod lemma;

use automata_document::Setting;
use automata_messages::{msg, sentences};
use automata_report::Writer;
use automata_vocabulary::summary::Verdict;
use strum::IntoStaticStr;

use crate::Result;
use crate::call::Call;
use crate::regularity::Regularity;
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
        let games = [
            (Self::StudentPicksWord, msg!("pumping-view-pick-word")),
            (Self::StudentSplits, msg!("pumping-view-split")),
        ];
        let own = (Self::Own, msg!("pumping-view-own"));
        let views = match verdict {
            Verdict::Regular => [&[(Self::Loop, msg!("pumping-view-loop"))], &games[..]].concat(),
            Verdict::NotRegular => [&games[..], &[(Self::Proof, msg!("pumping-view-proof")), own]].concat(),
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
            writer.headline(msg!("pumping-not-decided", name = call.name(0)));
            writer.say(sentences([subject.definition().unwrap_or_default(), msg!("pumping-no-solution", reason)]));
            Ok(())
        }
        (View::StudentSplits, _) => game::student_splits(&Game::new(call, &regularity)?, writer),
        _ => game::student_picks_word(&Game::new(call, &regularity)?, writer),
    }
}
