//! Which submissions are one student's. The teacher's word comes first, then the course system's id, then a typed id,
//! and then the work's id. A name alone joins nothing.

use std::collections::{BTreeMap, BTreeSet};

use automata_document::{Id, Work, folded};
use automata_messages::{Text, excerpt, list_within, msg};
use rustc_hash::FxHashMap;

use super::names::{have_something_in_common, is_same_name};
use super::sender::Sender;
use super::student_key::StudentKey;
use super::submission::Submission;

const MOST_LISTED: usize = 3;
const EXTENSIONS: [&str; 10] = [".json", ".jff", ".att", ".mata", ".tsv", ".txt", ".dot", ".csv", ".md", ".tex"];

/// A submission, with the signature that was read in it.
#[derive(Clone, Copy)]
pub(super) struct Signed<'a> {
    pub(super) submission: &'a Submission,
    pub(super) work: &'a Work,
}

pub(super) struct Identity {
    pub(super) name: String,
    /// Whether that is a person's name, and not a file's.
    pub(super) is_named: bool,
    pub(super) id: String,
    pub(super) keys: Vec<StudentKey>,
    /// The indices of the submissions.
    pub(super) members: Vec<usize>,
    /// What the teacher should look into, as sentences.
    pub(super) concerns: Vec<Text>,
}

/// What a key rests on, the firmest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ground {
    System,
    TypedId,
    Work,
    File,
    /// It goes last, since it follows the key that the teacher has chosen.
    Teacher,
}

impl Signed<'_> {
    fn key(self) -> (Ground, StudentKey) {
        let (name, id) = (folded(&self.work.name), folded(&self.work.student_id));
        match (&self.submission.owner, &self.submission.sender) {
            (Some(owner), _) => (Ground::Teacher, owner.clone()),
            (_, Some(Sender { system, id, .. })) => (Ground::System, StudentKey(format!("{} {id}", system.name()))),
            _ if !id.is_empty() => (Ground::TypedId, StudentKey(format!("id {id} {name}"))),
            _ if !self.work.id.is_empty() => (Ground::Work, StudentKey(format!("work {} {name}", self.work.id))),
            _ => (Ground::File, StudentKey::of_submission(&self.submission.id)),
        }
    }

    fn name(&self) -> &str {
        let of_sender = self.submission.sender.as_ref().map_or("", |sender| &sender.name);
        if self.work.name.is_empty() { of_sender } else { &self.work.name }
    }

    fn ids(self) -> impl Iterator<Item = String> {
        let of_sender = self.submission.sender.iter().map(|sender| folded(&sender.id));
        of_sender.chain([folded(&self.work.student_id)]).filter(|id| !id.is_empty())
    }

    /// Whatever another submission may share with it.
    fn marks(self) -> impl Iterator<Item = String> {
        self.ids().map(|id| format!("id {id}")).chain(self.work.ids().map(|id| format!("work {id}")))
    }

    /// Whether it is by the student of another that shares a mark with it. A mistyped id must not join two people, and
    /// nor must a copied work.
    fn belongs_with(self, other: Self) -> bool {
        let (own_id, other_id) = (folded(&self.work.student_id), folded(&other.work.student_id));
        if other.ids().any(|id| id == own_id) {
            have_something_in_common(self.name(), other.name())
        } else {
            (own_id.is_empty() || other_id.is_empty()) && is_same_name(self.name(), other.name())
        }
    }
}

/// In the order of their first submissions.
pub(super) fn identify(all: &[Signed]) -> Vec<Identity> {
    let mut groups = groups(all);
    groups.sort_by_key(|members| members.iter().min().copied());
    let unsigned = all.iter().filter(|own| own.name().is_empty());
    let folder = shared_folder(unsigned.map(|own| &*own.submission.name));
    let mut students: Vec<Identity> = groups.into_iter().map(|members| identity(all, members, folder)).collect();
    add_concerns_between(&mut students, all);
    students
}

/// Each has its firmest member first.
fn groups(all: &[Signed]) -> Vec<Vec<usize>> {
    let mut order: Vec<_> = all.iter().enumerate().map(|(index, own)| (own.key(), index)).collect();
    order.sort_by_key(|&((ground, _), index)| (ground, index));
    let mut groups: Vec<Vec<usize>> = Vec::new();
    let mut by_key: FxHashMap<StudentKey, usize> = FxHashMap::default();
    let mut by_mark: FxHashMap<String, Vec<(usize, usize)>> = FxHashMap::default();
    for ((ground, key), index) in order {
        let own = all[index];
        let found = by_key.get(&key).copied().or_else(|| {
            let sharing = own.marks().filter_map(|mark| by_mark.get(&mark)).flatten();
            let fitting: BTreeSet<usize> =
                sharing.filter(|&&(_, other)| own.belongs_with(all[other])).map(|&(group, _)| group).collect();
            fitting.first().copied().filter(|_| fitting.len() == 1 && matches!(ground, Ground::TypedId | Ground::Work))
        });
        let group = found.unwrap_or_else(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[group].push(index);
        by_key.insert(key, group);
        for mark in own.marks() {
            by_mark.entry(mark).or_default().push((group, index));
        }
    }
    groups
}

fn identity(all: &[Signed], members: Vec<usize>, folder: usize) -> Identity {
    let own = || members.iter().map(|&index| all[index]);
    let first = all[members[0]];
    let sender = first.submission.sender.as_ref().filter(|_| first.submission.owner.is_none());
    let known = own()
        .filter_map(|own| own.submission.sender.as_ref())
        .map(|sender| &*sender.name)
        .find(|name| !name.is_empty());
    let known = known.filter(|_| sender.is_some());
    let mut typed: Vec<&str> = own().map(|own| &*own.work.name).filter(|name| !name.is_empty()).collect();
    typed.dedup();

    let name = match known {
        // Canvas runs the words of a name together, so the student's own spelling reads better.
        Some(known) if !known.contains(' ') => typed.iter().find(|own| is_same_name(own, known)).unwrap_or(&known),
        Some(known) => known,
        None => typed.first().copied().unwrap_or_else(|| stem(first.submission.name.get(folder..).unwrap_or_default())),
    };
    let other_names: BTreeSet<&str> = typed.iter().copied().filter(|own| !is_same_name(own, name)).collect();
    let is_anonymous = |own: &Signed| members.len() > 1 && own.key().0 == Ground::Work && !own.work.is_signed();
    let anonymous: Vec<Text> = own().filter(is_anonymous).map(|own| excerpt(&own.submission.name)).collect();
    let mut concerns: Vec<Text> =
        other_names.into_iter().map(|other| msg!("concern-other-name", name = excerpt(other))).collect();
    if !anonymous.is_empty() {
        concerns.push(msg!("concern-unsigned", files = list_within(anonymous, MOST_LISTED)));
    }
    let typed_id = own().map(|own| &own.work.student_id).find(|id| !id.is_empty());
    // A ruling also stays with each file that it was made on, unless the teacher has given that to somebody.
    let files =
        own().filter(|own| own.submission.owner.is_none()).map(|own| StudentKey::of_submission(&own.submission.id));
    let mut seen = BTreeSet::new();
    let keys = own().map(|own| own.key().1).chain(files).filter(|key| seen.insert(key.clone())).collect();
    Identity {
        name: name.into(),
        is_named: known.is_some() || !typed.is_empty(),
        id: sender.map(|sender| &sender.id).or(typed_id).cloned().unwrap_or_default(),
        concerns,
        keys,
        members,
    }
}

/// Whatever two students share that should be one student's alone.
fn add_concerns_between(students: &mut [Identity], all: &[Signed]) {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    enum Shared<'a> {
        Work(&'a Id),
        Id(String),
        Name(String),
    }
    let mut holders: BTreeMap<Shared, BTreeSet<usize>> = BTreeMap::new();
    for (index, student) in students.iter().enumerate() {
        let works = student.members.iter().flat_map(|&member| all[member].work.ids()).map(Shared::Work);
        let id = Some(folded(&student.id)).filter(|id| !id.is_empty()).map(Shared::Id);
        for shared in works.chain(id).chain([Shared::Name(folded(&student.name))]) {
            holders.entry(shared).or_default().insert(index);
        }
    }
    for (shared, holders) in holders.into_iter().filter(|(_, holders)| holders.len() > 1) {
        let are_told_apart = holders.iter().all(|&index| !students[index].id.is_empty());
        for &index in &holders {
            let others = holders.iter().filter(|&&other| other != index).map(|&other| excerpt(&students[other].name));
            let (others, count) = (list_within(others, MOST_LISTED), holders.len() - 1);
            let concern = match shared {
                Shared::Work(_) => msg!("concern-same-work", others, count),
                Shared::Id(_) => msg!("concern-same-id", others, count),
                Shared::Name(_) if are_told_apart => continue,
                Shared::Name(_) => msg!("concern-same-name"),
            };
            if !students[index].concerns.contains(&concern) {
                students[index].concerns.push(concern);
            }
        }
    }
}

/// The length of the folder that all the files lie in, with its last slash.
fn shared_folder<'a>(mut files: impl Iterator<Item = &'a str>) -> usize {
    let up_to_slash = |path: &'a str| &path[..path.rfind(['/', '\\']).map_or(0, |slash| slash + 1)];
    let mut folder = files.next().map_or("", up_to_slash);
    for file in files {
        while !file.starts_with(folder) {
            folder = up_to_slash(&folder[..folder.len() - 1]);
        }
    }
    folder.len()
}

fn stem(file: &str) -> &str {
    EXTENSIONS.iter().find_map(|extension| file.strip_suffix(extension)).unwrap_or(file)
}
