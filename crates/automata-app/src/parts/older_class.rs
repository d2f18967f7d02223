//! A class as version 1 kept it, in two keys of `localStorage`. Its rulings went by items' names and files' checksums.

use std::collections::BTreeMap;

use automata_classroom::class::{RulingKey, StudentKey, Subject, Submission};
use automata_classroom::grading::{Ruling, SOLUTION};
use automata_document::{Document, Id};
use serde::Deserialize;

use super::class_records::{ClassSettings, Entry, unpack};
use crate::database::{Bytes, Record};

#[derive(Default, Deserialize)]
#[serde(default)]
struct Choices {
    /// The name of the item that was open when grading began.
    against: String,
    reads_comma_lists: bool,
    /// By the name of the teacher's item, and then by what they are on.
    rulings: BTreeMap<String, BTreeMap<String, Ruling>>,
}

/// What can be read of it, as today's records.
#[derive(Default)]
pub(crate) struct OlderClass {
    pub(crate) entries: Vec<Entry>,
    pub(crate) attachments: Vec<(Id, Bytes)>,
    /// Whether some of it is damaged.
    pub(crate) is_partial: bool,
}

impl OlderClass {
    pub(super) fn read(hand_ins: Option<&str>, choices: Option<&str>, document: &Document) -> Self {
        let files = hand_ins.map_or(Some(Vec::new()), unpack);
        let choices = choices.map_or(Some(Choices::default()), |text| serde_json::from_str(text).ok());
        let mut class = Self { is_partial: files.is_none() || choices.is_none(), ..Self::default() };
        let (files, Choices { against, reads_comma_lists, rulings }) =
            (files.unwrap_or_default(), choices.unwrap_or_default());

        let mut students = BTreeMap::new();
        for file in files {
            let submission =
                Submission { exercise: lone_exercise(document, &against), ..Submission::new(file.0.clone(), &file.1) };
            students.insert(format!("answer {}", checksum(&file)), StudentKey::of_submission(&submission.id));
            let (entry, attachment) = Entry::of_submission(submission, file.1);
            class.entries.push(entry);
            class.attachments.extend(attachment);
        }
        for (item, rulings) in rulings {
            let exercise = match document.find(&item).and_then(|index| document.items[index].exercise.as_ref()) {
                Some(exercise) => exercise.id.clone(),
                None if item == against && document.sheet.is_none() => SOLUTION.into(),
                // They are kept, and are on nothing.
                None => Id::derived(&item),
            };
            for (subject, ruling) in rulings {
                let of_group = subject.strip_prefix("group ").map(|mistake| Subject::Group(mistake.into()));
                let subject = of_group.or_else(|| students.get(&subject).cloned().map(Subject::Student));
                class.entries.extend(
                    subject.map(|subject| Entry::Ruling(RulingKey { exercise: exercise.clone(), subject }, ruling)),
                );
            }
        }
        class.entries.push(Entry::Settings(ClassSettings { against, reads_comma_lists, ignores_file_names: false }));
        class
    }
}

/// The one that was open, or else the first, of those that a file can answer.
fn lone_exercise(document: &Document, against: &str) -> Option<Id> {
    let parts = document.parts();
    let takers = parts.iter().filter(|part| part.exercise.answer.is_built());
    takers.min_by_key(|part| part.item.name != against).map(|part| part.exercise.id.clone())
}

fn checksum((name, bytes): &Record) -> u32 {
    let mut hasher = crc32fast::Hasher::new();
    hasher.update(name.as_bytes());
    hasher.update(bytes);
    hasher.finalize()
}
