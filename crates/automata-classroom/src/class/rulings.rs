//! The teacher's own points and comments.

use std::collections::BTreeMap;

use automata_document::Id;
use serde::{Deserialize, Serialize};

use super::student_key::StudentKey;
use crate::grading::{Grade, Ruling};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct RulingKey {
    pub exercise: Id,
    pub subject: Subject,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    /// Whatever one student has handed in for the exercise.
    Student(StudentKey),
    /// The answers that have this mistake.
    Group(String),
    /// The answers that were given before this change of the question.
    Change(Id),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rulings(pub BTreeMap<RulingKey, Ruling>);

impl RulingKey {
    pub fn of_group(grade: &Grade) -> Option<Self> {
        Some(Self { exercise: grade.task.clone(), subject: Subject::Group(grade.mistake.clone()?) })
    }

    pub fn of_change(grade: &Grade) -> Option<Self> {
        Some(Self { exercise: grade.task.clone(), subject: Subject::Change(grade.change.clone()?) })
    }

    pub fn of_student(exercise: &Id, student: &StudentKey) -> Self {
        Self { exercise: exercise.clone(), subject: Subject::Student(student.clone()) }
    }
}

impl Rulings {
    /// The latest of those under these keys.
    pub fn latest(&self, keys: impl IntoIterator<Item = RulingKey>) -> Ruling {
        let found = keys.into_iter().filter_map(|key| self.0.get(&key));
        found.max_by_key(|ruling| (ruling.made, ruling.points)).cloned().unwrap_or_default()
    }

    /// What holds for an answer: the student's own points before the group's, and both comments.
    pub(super) fn on(&self, grade: &Grade, own: &Ruling) -> Ruling {
        let of_group = self.latest(RulingKey::of_group(grade));
        let comments: Vec<&str> =
            [of_group.comment.trim(), own.comment.trim()].into_iter().filter(|text| !text.is_empty()).collect();
        let counts = self.latest(RulingKey::of_change(grade)).counts;
        let &Ruling { points, basis, made, .. } =
            if own.points.is_none() && (counts || !grade.is_held) { &of_group } else { own };
        Ruling { points, basis, comment: comments.join(" "), counts, made }
    }
}
