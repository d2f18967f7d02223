//! What a reader is told, and where it gives its account.

use automata_messages::{Text, excerpt, msg};
use automata_vocabulary::reading::{Drawn, Fate, Guidance, Harmless, Notice, Reading, Role};

use crate::ReadError;
use crate::account::{Account, LEFT_OVER, Stroke, Topic};
use crate::whereabouts::on_line;

pub(crate) struct Context<'a> {
    pub(crate) guidance: &'a Guidance,
    /// Whether a user will see the account, and can be asked.
    pub(crate) can_ask: bool,
    pub(crate) account: Account,
}

impl<'a> Context<'a> {
    pub(crate) fn new(guidance: &'a Guidance, can_ask: bool) -> Self {
        Self { guidance, can_ask, account: Account::default() }
    }

    /// One with the same guidance, and nothing to tell yet.
    pub(crate) fn fresh(&self) -> Self {
        Self::new(self.guidance, self.can_ask)
    }

    pub(crate) fn prefers(&self, reading: Reading) -> bool {
        self.guidance.readings.contains(&reading)
    }

    pub(crate) fn chosen(&self, among: &[Reading]) -> Option<Reading> {
        among.iter().copied().find(|&reading| self.prefers(reading))
    }

    pub(crate) fn given_role(&self, line: usize) -> Option<Role> {
        self.guidance.roles.get(&line).copied()
    }

    pub(crate) fn used(&mut self, line: usize, role: Role) {
        self.account.settle(line, Fate::Used(role));
    }

    pub(crate) fn pass(&mut self, line: usize, rule: Harmless) {
        self.account.settle(line, Fate::Passed(rule));
    }

    /// Notes what a line put into the drawing, as which it is then used.
    pub(crate) fn drew(&mut self, line: usize, role: Role, drawn: Drawn) {
        self.used(line, role);
        if self.can_ask {
            self.account.strokes.push(Stroke { line, item: 0, drawn });
        }
    }

    /// Tells of something that is known. It becomes a doubt if a reading that it offers gives another language.
    ///
    /// Notices with the same key are worded once, at their first place; later places are counted. The key is any name
    /// that the reader likes, and is never shown.
    pub(crate) fn notice(&mut self, key: &'static str, offers: &[Reading], text: impl FnOnce() -> Text) {
        self.tell(key, || Notice { text: text(), offers: offers.to_vec(), is_doubt: false });
    }

    /// Tells of something that the text does not say, and on which the language depends.
    pub(crate) fn assume(&mut self, key: &'static str, offers: &[Reading], text: impl FnOnce() -> Text) {
        self.tell(key, || Notice { text: text(), offers: offers.to_vec(), is_doubt: true });
    }

    /// Tells of words that were not understood, and that cannot be a state or a transition.
    pub(crate) fn leave_out(&mut self, line: usize, text: &str) {
        self.pass(line, Harmless::Prose);
        self.notice("left-out", &[], || on_line(line, left_out(text)));
    }

    /// Tells of something that was not understood, and that may belong to the automaton.
    pub(crate) fn leave_over(&mut self, line: usize, text: &str) {
        self.leave_over_saying(line, || left_out(text));
    }

    /// The same for something that cannot be quoted.
    pub(crate) fn leave_over_saying(&mut self, line: usize, statement: impl FnOnce() -> Text) {
        self.account.settle(line, Fate::LeftOver);
        self.assume(LEFT_OVER, &[], || on_line(line, statement()));
    }

    /// The same for something that the automaton cannot be right without. Where nobody can be asked, this refuses it.
    pub(crate) fn fault(&mut self, line: usize, cause: Text) {
        let error = ReadError::new(cause).on_line(line);
        self.account.settle(line, Fate::LeftOver);
        self.assume("fault", &[], || error.message());
        self.account.fault.get_or_insert(error);
    }

    fn tell(&mut self, key: &'static str, notice: impl FnOnce() -> Notice) {
        match self.account.topics.iter_mut().find(|topic| topic.key == key) {
            Some(topic) => topic.repeats += 1,
            None => self.account.topics.push(Topic { key, first: notice(), repeats: 0 }),
        }
    }
}

fn left_out(text: &str) -> Text {
    msg!("reader-left-out", text = excerpt(text.trim()))
}
