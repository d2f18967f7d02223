//! Lets every reader that has evidence read a text, and takes the reading that accounts for most of it.

use automata_messages::{Variant, msg};
use automata_vocabulary::reading::{Fate, Reading, Role};

use crate::account::{Account, UNCLAIMED};
use crate::context::Context;
use crate::input::Input;
use crate::languages::Languages;
use crate::registry::{self, Reader, Typed};
use crate::shared::vocabulary;
use crate::source::Source;
use crate::{ReadError, Unclaimed, notes, unclaimed};

/// What one reader made of a text.
pub(crate) struct Attempt {
    pub(crate) outcome: Result<Source, ReadError>,
    pub(crate) account: Account,
    pub(crate) reader: Reader,
}

/// None if no reader has evidence.
pub(crate) fn hold(input: &Input, context: &Context) -> Option<Attempt> {
    let winner = winner(input, context)?;
    let mut context = Context { account: winner.account, ..context.fresh() };
    // No reader can see this in the automaton itself. Only a title or a comment tells.
    if matches!(winner.outcome, Ok(Source::Document(_)))
        && !winner.reader.is_native()
        && let Some(index) = input.exact().lines().position(vocabulary::names_infinite_words)
    {
        context.assume("infinite-words", &[], || msg!("reader-infinite-words", line = index + 1));
    }
    Some(Attempt { account: context.account, ..winner })
}

fn winner(input: &Input, context: &Context) -> Option<Attempt> {
    if input.first_line().is_empty() {
        return None;
    }
    let has_roles = context.guidance.roles.values().any(|&role| role != Role::Ignored);
    let signed = registry::signed(input).filter(|reader| !(has_roles && reader.yields_to_roles()));
    let mut winner = match signed {
        Some(reader) => attempt(reader, input, context.fresh()),
        None => among_typed(input, context)?,
    };
    if !context.can_ask
        && let Some(error) = refusal(&winner)
    {
        winner.outcome = Err(error);
    }
    Some(winner)
}

/// Why a reading is of no use to one who cannot be asked about it.
fn refusal(Attempt { outcome, account, reader }: &Attempt) -> Option<ReadError> {
    // Each passage has been judged by itself.
    let source = outcome.as_ref().ok().filter(|_| !matches!(reader, Reader::Passages(_)))?;
    account.fault.clone().or_else(|| {
        let line = account.left_over().next().filter(|_| Languages::of(source).are_empty())?;
        Some(ReadError::at(line, msg!("reader-needed-line")))
    })
}

fn attempt(reader: Reader, input: &Input, mut context: Context) -> Attempt {
    let outcome = match reader {
        Reader::Native(read) => read(input).map(Source::Document),
        Reader::Item(read) | Reader::Lines(read) => read(input, &mut context).map(Source::Document),
        Reader::Listing(read) => read(input, &mut context).map(Source::Listing),
        Reader::Passages(cut) => notes::read(input, cut, &mut context, |passage, context| {
            let Attempt { outcome, account, .. } = winner(passage, context)?;
            Some((outcome, account))
        }),
    };
    // No parser stands behind such a reader, so whatever it does not speak for is left over.
    if matches!(reader, Reader::Lines(_)) && outcome.is_ok() {
        for line in input.plain_lines() {
            if context.account.fate(line.number).is_none() {
                context.leave_over(line.number, line.text);
            }
        }
    }
    if let Some(line) = outcome.as_ref().err().and_then(ReadError::line) {
        context.account.settle(line, Fate::LeftOver);
    }
    Attempt { outcome, account: context.account, reader }
}

/// What the most patient reader makes of a text that none claims, as a start for the user.
pub(crate) fn last_resort(input: &Input, context: &Context) -> Attempt {
    let Attempt { outcome, account, reader } = attempt(registry::LIST.reader, input, context.fresh());
    let (cause, mut context) = (unclaimed::cause(input), Context { account, ..context.fresh() });
    context.assume(UNCLAIMED, &[], || match &cause {
        ReadError::Unclaimed(Unclaimed::Format(format)) => msg!("reader-unclaimed-as-lines", format),
        _ => msg!("reader-unclaimed-as-list"),
    });
    Attempt { outcome: outcome.map_err(|_| cause), account: context.account, reader }
}

struct Entrant {
    typed: &'static Typed,
    attempt: Attempt,
    /// None if it is no fair reading: it failed, lacks a transition, or accepts no word.
    languages: Option<Languages>,
}

impl Entrant {
    fn left_over(&self) -> usize {
        self.attempt.account.left_over().count()
    }

    /// The lower, the better it accounts for the text.
    fn rank(&self) -> (usize, usize) {
        (self.left_over(), self.attempt.account.doubts())
    }
}

fn among_typed(input: &Input, context: &Context) -> Option<Attempt> {
    let field = registry::typed(input, context.guidance);
    if let [only] = field[..] {
        return Some(attempt(only.reader, input, context.fresh()));
    }
    let enter = |typed: &'static Typed| {
        let attempt = attempt(typed.reader, input, context.fresh());
        let source = attempt.outcome.as_ref().ok().filter(|_| attempt.account.fault.is_none());
        Entrant { typed, languages: source.map(Languages::of).filter(|own| !own.are_empty()), attempt }
    };
    let mut entrants: Vec<Entrant> = field.into_iter().map(enter).collect();
    // The one with the best evidence may have found the text wrong. Only a reading that leaves less over overrules that.
    let first = entrants.first()?;
    let most_left_over = match &first.attempt.outcome {
        Err(ReadError::Unclaimed(_)) => usize::MAX,
        _ if first.languages.is_some() => usize::MAX,
        _ => first.left_over().saturating_sub(1),
    };
    let fair = (0..entrants.len()).filter(|&index| entrants[index].languages.is_some());
    let best =
        fair.filter(|&index| entrants[index].left_over() <= most_left_over).min_by_key(|&index| entrants[index].rank());
    // Where none accepts a word, one that only lacks its marks is the better start for the user.
    let has_failed = first.attempt.outcome.as_ref().is_err_and(|error| !error.names_other_kind());
    let is_whole = |entrant: &Entrant| {
        has_failed && entrant.attempt.outcome.is_ok() && entrant.attempt.account.doubts_only_marks()
    };
    // Where both fail, a list that has a transition in the table's header knows better what is wrong.
    let header = input.plain_lines().find(|line| first.attempt.account.fate(line.number) == Some(Fate::Header));
    let has_no_header = |entrant: &Entrant| {
        let fate = header.and_then(|line| entrant.attempt.account.fate(line.number));
        let fails_too = entrant.attempt.outcome.is_err() || entrant.attempt.account.fault.is_some();
        has_failed && fails_too && fate == Some(Fate::Used(Role::Transitions))
    };
    let start = || entrants.iter().position(is_whole).or(entrants.iter().position(has_no_header));
    let winner = entrants.remove(best.or_else(start).unwrap_or(0));
    let differs = |other: &&Entrant| match (&winner.languages, &other.languages) {
        (Some(own), Some(theirs)) => other.left_over() <= winner.left_over() && !own.equal(theirs),
        _ => false,
    };
    let rivals: Vec<Reading> = entrants.iter().filter(differs).map(|rival| rival.typed.choice).collect();
    let mut context = Context { account: winner.attempt.account, ..context.fresh() };
    if !rivals.is_empty() {
        context.assume("rival", &rivals, || msg!("reader-rival", format = Variant(winner.typed.choice.names().0)));
    }
    Some(Attempt { account: context.account, ..winner.attempt })
}
