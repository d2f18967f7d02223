//! The class of the open document: its hand-ins and the teacher's rulings, and how far the database has them.

use std::collections::{BTreeMap, VecDeque};

use automata_classroom::class::{RulingKey, Rulings, Submission};
use automata_classroom::grading::Ruling;
use automata_document::Id;

use super::class_records::{ClassSettings, Entry};
use crate::database::{Bytes, Record};

#[derive(Default)]
pub struct Class {
    /// Tells it from the class of a document that was open before.
    opening: usize,
    /// Counts its changes.
    version: usize,
    hand_ins: BTreeMap<Id, (Submission, Bytes)>,
    rulings: Rulings,
    settings: ClassSettings,
    loading: Loading,
    /// The keys of the records that cannot be read.
    damaged: Vec<String>,
    has_damaged_older_part: bool,
    /// What is on its way to the database, the oldest first.
    sent: VecDeque<Vec<Entry>>,
    /// What the database has refused, by key.
    refused: BTreeMap<String, Entry>,
    /// How many batches of files are being unpacked.
    taking_in: usize,
    /// What Undo and Redo bring back, the next last.
    undoable: Vec<Earlier>,
    redoable: Vec<Earlier>,
}

/// A ruling as it was, and the keys that it was under.
pub(crate) type Earlier = (Vec<RulingKey>, Ruling);

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Loading {
    #[default]
    Unasked,
    Asked,
    Done,
    Refused,
}

impl Class {
    pub fn len(&self) -> usize {
        self.hand_ins.len()
    }

    pub fn is_empty(&self) -> bool {
        self.hand_ins.is_empty()
    }

    pub fn settings(&self) -> &ClassSettings {
        &self.settings
    }

    pub fn rulings(&self) -> &Rulings {
        &self.rulings
    }

    /// Whether there may be more than is here, which is still being read or unpacked.
    pub fn is_arriving(&self) -> bool {
        matches!(self.loading, Loading::Unasked | Loading::Asked) || self.taking_in > 0
    }

    /// Whether the browser would not let its database be read.
    pub fn is_blocked(&self) -> bool {
        self.loading == Loading::Refused
    }

    pub fn is_refused(&self) -> bool {
        !self.refused.is_empty()
    }

    pub fn is_saving(&self) -> bool {
        !self.sent.is_empty() || self.taking_in > 0
    }

    /// Whether some of what is stored cannot be read.
    pub fn is_damaged(&self) -> bool {
        self.has_damaged_older_part || !self.damaged.is_empty()
    }

    pub fn get(&self, id: &Id) -> Option<&(Submission, Bytes)> {
        self.hand_ins.get(id)
    }

    pub fn hand_ins(&self) -> impl Iterator<Item = &(Submission, Bytes)> {
        self.hand_ins.values()
    }

    pub(crate) fn opening(&self) -> usize {
        self.opening
    }

    pub(crate) fn version(&self) -> usize {
        self.version
    }

    /// Makes way for another class.
    pub(crate) fn close(&mut self) {
        *self = Self { opening: self.opening + 1, version: self.version + 1, ..Self::default() };
    }

    /// Tells whether the database is asked for the first time.
    pub(crate) fn begin_loading(&mut self) -> bool {
        let is_first = self.loading == Loading::Unasked;
        if is_first {
            self.loading = Loading::Asked;
        }
        is_first
    }

    pub(crate) fn is_wanted(&self) -> bool {
        self.loading != Loading::Unasked
    }

    pub(crate) fn note_loading_refused(&mut self) {
        self.loading = Loading::Refused;
    }

    /// Takes what the database has, under the changes that it does not have yet.
    pub(crate) fn load(&mut self, records: Vec<Record>) {
        (self.hand_ins, self.rulings, self.settings, self.damaged) = Default::default();
        for (key, value) in records {
            match Entry::read(&key, &value) {
                Some(entry) => self.apply(entry),
                None => self.damaged.push(key),
            }
        }
        let own: Vec<Entry> = self.refused.values().chain(self.sent.iter().flatten()).cloned().collect();
        for entry in own {
            self.apply(entry);
        }
        self.loading = Loading::Done;
        self.version += 1;
    }

    fn apply(&mut self, entry: Entry) {
        match entry {
            Entry::HandIn(submission, bytes) => drop(self.hand_ins.insert(submission.id.clone(), (submission, bytes))),
            Entry::Removed(id) => drop(self.hand_ins.remove(&id)),
            Entry::Ruling(key, ruling) => drop(self.rulings.0.insert(key, ruling)),
            Entry::Settings(settings) => self.settings = settings,
        }
    }

    /// Makes the changes, and gives what is to be sent to the database: these, after whatever it has refused.
    pub(crate) fn change(&mut self, entries: Vec<Entry>) -> Vec<Entry> {
        let mut batch = std::mem::take(&mut self.refused);
        for entry in entries {
            self.apply(entry.clone());
            batch.insert(entry.key(), entry);
        }
        self.version += 1;
        let batch: Vec<Entry> = batch.into_values().collect();
        self.sent.push_back(batch.clone());
        batch
    }

    /// Of the oldest batch that was sent.
    pub(crate) fn note_outcome(&mut self, is_stored: bool) {
        for entry in self.sent.pop_front().unwrap_or_default() {
            if is_stored {
                self.refused.remove(&entry.key());
            } else {
                self.refused.insert(entry.key(), entry);
            }
        }
    }

    pub(crate) fn note_ruling(&mut self, earlier: Earlier) {
        self.undoable.push(earlier);
        self.redoable.clear();
    }

    pub(crate) fn can_travel(&self, is_undo: bool) -> bool {
        !if is_undo { &self.undoable } else { &self.redoable }.is_empty()
    }

    /// Gives the ruling that is to be made again.
    pub(crate) fn travel(&mut self, is_undo: bool) -> Option<Earlier> {
        let (from, to) =
            if is_undo { (&mut self.undoable, &mut self.redoable) } else { (&mut self.redoable, &mut self.undoable) };
        let (keys, ruling) = from.pop()?;
        to.push((keys.clone(), self.rulings.latest(keys.clone())));
        Some((keys, ruling))
    }

    pub(crate) fn taking_in_mut(&mut self) -> &mut usize {
        &mut self.taking_in
    }

    pub(crate) fn note_damaged_older_part(&mut self) {
        self.has_damaged_older_part = true;
    }

    /// Gives the keys of the damaged records.
    pub(crate) fn forget_damaged(&mut self) -> Vec<String> {
        self.has_damaged_older_part = false;
        std::mem::take(&mut self.damaged)
    }
}
