//! Who handed a file in, by the name that a course system has given it. `docs/teaching.md` has the patterns.

use automata_classroom::class::{File, Sender, System};
use rustc_hash::FxHashMap;

/// Blackboard's time of an attempt, with 0 for any digit.
const STAMP: &str = "_0000-00-00-00-00-00";

/// What a file's name says.
pub(super) struct Origin {
    pub(super) sender: Sender,
    /// Whether the system has made the file: a receipt, or the page of a text box or a link.
    pub(super) is_form: bool,
}

/// For each file. They are read together, since one may bear out the name of another, or belie it.
pub(super) fn origins(files: &[File]) -> Vec<Option<Origin>> {
    let receipts: FxHashMap<&str, Sender> = files.iter().filter_map(receipt).collect();
    let mut uses: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
    for name in files.iter().flat_map(|file| names(&file.path)) {
        if let Some((_, Some(upload))) = canvas(name) {
            uses.entry(upload).or_default().push(name);
        }
    }
    // Canvas numbers each upload. Names such as hw_2026_10_ann.jff and hw_2026_10_bob.jff only look like its own.
    let is_unique = |upload: &str| uses[upload].iter().all(|name| *name == uses[upload][0]);
    let origin = |name: &str| {
        let of_canvas = || canvas(name).filter(|(_, upload)| upload.is_none_or(is_unique)).map(|(origin, _)| origin);
        moodle(name).or_else(|| blackboard(name, &receipts)).or_else(of_canvas)
    };
    files.iter().map(|file| names(&file.path).find_map(origin)).collect()
}

/// Those of the folders, and the file's own. The outermost is the system's, whatever a student has called the others.
fn names(path: &str) -> impl Iterator<Item = &str> {
    path.split(['/', '\\'])
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// With the number of the upload, if it is one.
fn canvas(name: &str) -> Option<(Origin, Option<&str>)> {
    let (student, rest) = name.split_once('_')?;
    let (id, rest) = rest.strip_prefix("LATE_").unwrap_or(rest).split_once('_')?;
    let is_form = ["link.html", "text.html"].contains(&rest);
    let upload = rest.split_once('_').map(|(number, _)| number).filter(|number| is_number(number));
    let is_canvas = is_number(id) && !student.contains(char::is_uppercase) && student.contains(char::is_alphabetic);
    let sender = Sender { system: System::Canvas, id: id.into(), name: student.into() };
    (is_canvas && (is_form || upload.is_some())).then_some((Origin { sender, is_form }, upload))
}

fn moodle(name: &str) -> Option<Origin> {
    let (student, plugin) = name.split_once("_assignsubmission_")?;
    let (student, id) = student.rsplit_once('_').filter(|(_, id)| is_number(id))?;
    let sender = Sender { system: System::Moodle, id: id.into(), name: student.into() };
    Some(Origin { sender, is_form: plugin.starts_with("onlinetext") })
}

/// A name up to the end of Blackboard's time, and the rest.
fn split_attempt(name: &str) -> Option<(&str, &str)> {
    let fits = |window: &[u8]| {
        window.iter().zip(STAMP.bytes()).all(|(&own, wanted)| own == wanted || (wanted == b'0' && own.is_ascii_digit()))
    };
    Some(name.split_at(name.as_bytes().windows(STAMP.len()).position(fits)? + STAMP.len()))
}

/// Its attempt, and the student in its first line: "Name: Ada Lovelace (al15)", with the first word in any language.
fn receipt(file: &File) -> Option<(&str, Sender)> {
    let (attempt, _) = split_attempt(names(&file.path).last()?).filter(|&(_, rest)| rest == ".txt")?;
    let text = String::from_utf8_lossy(&file.bytes);
    let (_, student) = text.lines().next()?.split_once(':')?;
    let (name, id) = student.trim_end().strip_suffix(')')?.rsplit_once('(')?;
    let sender = Sender { system: System::Blackboard, id: id.into(), name: name.trim().into() };
    attempt.contains(&format!("_{id}_")).then_some((attempt, sender))
}

/// A username may have a `_`, and "attempt" may be translated, so the receipt comes first.
fn blackboard(name: &str, receipts: &FxHashMap<&str, Sender>) -> Option<Origin> {
    let (attempt, rest) = split_attempt(name)?;
    let sender = receipts.get(attempt).cloned().or_else(|| {
        let (_, id) = attempt[..attempt.len() - STAMP.len()].strip_suffix("_attempt")?.rsplit_once('_')?;
        Some(Sender { system: System::Blackboard, id: id.into(), name: String::new() })
    })?;
    Some(Origin { sender, is_form: rest == ".txt" })
}
