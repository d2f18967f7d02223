//! Reads a text for a user who can be asked: says whether the reading is sure, and what became of each line.

use std::rc::Rc;

use automata_document::{Content, limits};
use automata_vocabulary::reading::{Fate, Guidance, Harmless, LineAccount, Notice, Questions, Reading, Review, Role};

use crate::account::{Account, UNCLAIMED};
use crate::contest::{self, Attempt};
use crate::context::Context;
use crate::input::Input;
use crate::languages::Languages;
use crate::own_marks::Marked;
use crate::registry::{self, Reader};
use crate::source::{Opened, Source};
use crate::{ReadError, Unclaimed, decode};

pub struct Examination {
    pub outcome: Result<Opened, ReadError>,
    /// Whether nothing that could matter was left over or assumed, and no other reading gives another language.
    pub is_sure: bool,
    /// Whether some reader had evidence of its format.
    pub is_claimed: bool,
    /// None if the text is too long to show, or if no edit of it could help.
    pub review: Option<Review>,
}

pub fn examine(bytes: &[u8], guidance: &Guidance, max_bytes: usize) -> Examination {
    let mut context = Context::new(guidance, true);
    let text = match decode::text(bytes, max_bytes, &mut context) {
        Ok(text) => text,
        Err(error) => return Examination { outcome: Err(error), is_sure: false, is_claimed: false, review: None },
    };
    let Attempt { outcome, mut account, reader } = guided(&text, guidance);
    let outcome = outcome.map_err(|error| decode::blamed(error, &context));
    if let Ok(source) = &outcome {
        weigh_offers(&mut account, source, &text, guidance);
        // Decoding leaves a notice only if it had to guess, and that matters only to a symbol.
        for topic in &mut context.account.topics {
            topic.first.is_doubt = has_foreign_symbol(source);
        }
    }
    context.account.adopt(account, None);
    let account = context.account;
    let may_help = !reader.is_native() && outcome.as_ref().err().is_none_or(ReadError::may_be_mended);
    let review = (is_reviewable(&text) && may_help).then(|| Review {
        text: text.to_string(),
        lines: lines(&text, &account, guidance, outcome.is_ok()),
        questions: open_questions(&account),
        takes_roles: reader.yields_to_roles(),
    });
    Examination {
        is_claimed: account.topics.iter().all(|topic| topic.key != UNCLAIMED),
        is_sure: outcome.is_ok() && account.doubts() == 0,
        outcome: outcome.map(|source| Opened { source, is_native: reader.is_native(), notices: account.notices() }),
        review,
    }
}

/// The reading that follows all that the user has said.
fn guided(text: &str, guidance: &Guidance) -> Attempt {
    let context = Context::new(guidance, true);
    let heeded = without_ignored(text, guidance);
    let marked = Marked::find(&heeded, guidance);
    let input = Input::new(&marked.text);
    let claimed = contest::hold(&input, &context).filter(|attempt| is_worth_showing(attempt, &input));
    let mut attempt = claimed.unwrap_or_else(|| contest::last_resort(&input, &context));
    if let Ok(Source::Document(document)) = &mut attempt.outcome
        && let [item] = &mut document.items[..]
        && let Content::Automaton(drawing) = &mut item.content
    {
        marked.put_on(Rc::make_mut(drawing), &mut attempt.account);
    }
    attempt
}

/// Rows of numbers look like AT&T. Where that gives no word, they are better shown as a list, which takes guidance.
fn is_worth_showing(Attempt { outcome, reader, .. }: &Attempt, input: &Input) -> bool {
    let is_by_looks = || matches!(reader, Reader::Listing(_)) && registry::signed(input).is_none();
    match outcome {
        Err(ReadError::Unclaimed(Unclaimed::Format(_))) => false,
        Err(error) => error.names_other_kind() || !is_by_looks() || !is_reviewable(input.exact()),
        Ok(source) => !is_by_looks() || !Languages::of(source).are_empty(),
    }
}

fn is_reviewable(text: &str) -> bool {
    text.len() <= limits::REVIEWED_BYTES
        && text.lines().nth(limits::REVIEWED_LINES).is_none()
        && !text.trim().is_empty()
}

/// Blank lines stand for those that the user wants ignored, so that line numbers stay.
fn without_ignored(text: &str, guidance: &Guidance) -> String {
    let heeded = |(number, line)| if guidance.roles.get(&number) == Some(&Role::Ignored) { "" } else { line };
    (1..).zip(text.split('\n')).map(heeded).collect::<Vec<_>>().join("\n")
}

/// A notice becomes a doubt if a reading that it offers is a fair one, and gives another language.
fn weigh_offers(account: &mut Account, source: &Source, text: &str, guidance: &Guidance) {
    let is_open = |notice: &&mut Notice| !notice.is_doubt && !notice.offers.is_empty();
    for notice in account.topics.iter_mut().map(|topic| &mut topic.first).filter(is_open) {
        let differs = |&reading: &Reading| {
            let rival = guided(text, &guidance.choosing(reading)).outcome.map(|rival| Languages::of(&rival));
            rival.is_ok_and(|rival| !rival.are_empty() && !rival.equal(&Languages::of(source)))
        };
        notice.is_doubt = notice.offers.iter().any(differs);
    }
}

fn has_foreign_symbol(source: &Source) -> bool {
    let is_foreign = |content: &Content| match content {
        Content::Automaton(drawing) => drawing.symbols().iter().any(|symbol| !symbol.is_ascii()),
        Content::Written(written) => !written.text.is_ascii(),
    };
    match source {
        Source::Document(document) => document.items.iter().any(|item| is_foreign(&item.content)),
        Source::Listing(machine) => machine.alphabet().names().any(|symbol| !symbol.is_ascii()),
    }
}

/// A line is suggested only for a part that is lacking.
fn open_questions(account: &Account) -> Questions {
    let mut questions = account.questions.clone();
    let (lacks_start, lacks_accepting) = (questions.lacks_start, questions.lacks_accepting);
    questions.suggestions.retain(|&(_, role)| if role == Role::Start { lacks_start } else { lacks_accepting });
    questions
}

fn lines(text: &str, account: &Account, guidance: &Guidance, is_read: bool) -> Vec<LineAccount> {
    let of_line = |(number, line): (usize, &str)| {
        let ignored = guidance.roles.get(&number).filter(|&&role| role == Role::Ignored).copied().map(Fate::Used);
        // A parser has been through what no reader speaks of, or it was all dress.
        let markup = is_read.then_some(Fate::Passed(Harmless::Markup));
        let fate = ignored.or(account.fate(number)).or(markup).filter(|_| !line.trim().is_empty());
        LineAccount { fate, ..LineAccount::default() }
    };
    let mut lines: Vec<LineAccount> = (1..).zip(text.split('\n')).map(of_line).collect();
    for stroke in &account.strokes {
        if let Some(line) = stroke.line.checked_sub(1).and_then(|index| lines.get_mut(index)) {
            line.item = stroke.item;
            line.drawn.push(stroke.drawn);
        }
    }
    lines
}
