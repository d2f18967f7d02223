//! From the files that a teacher adds to the submissions in them.

use automata_classroom::class::{File, Nature, Submission};
use automata_document::{Id, link};
use automata_messages::printable;
use rustc_hash::FxHashSet;

use super::archive::{Allowance, ArchiveError, is_archive, opened, unpack};
use super::systems::{Origin, origins};

/// A submission with its bytes.
type Taken = (Submission, Vec<u8>);

/// Archives are unpacked, and a text with links becomes those. An error comes with its archive's path.
pub fn take_in(added: Vec<File>, reads_names: bool) -> Result<Vec<Taken>, (String, ArchiveError)> {
    let mut files = Vec::new();
    let allowance = &mut Allowance::default();
    for file in added {
        if is_archive(&file) && origins(std::slice::from_ref(&file))[0].is_none() {
            files.extend(unpack(&file.bytes).map_err(|error| (file.path, error))?);
        } else {
            files.extend(opened(file, allowance));
        }
    }
    let mut origins = origins(&files);
    if !reads_names {
        origins.fill_with(|| None);
    }
    let mut taken: Vec<_> =
        files.into_iter().zip(origins).flat_map(|(file, origin)| submissions(file, origin)).collect();

    let sender = |submission: &Submission| Some(submission.sender.as_ref()?.id.clone());
    let others = taken.iter().filter(|(submission, _)| submission.nature != Nature::Text);
    let with_files: FxHashSet<String> = others.filter_map(|(submission, _)| sender(submission)).collect();
    for (submission, _) in &mut taken {
        if submission.nature == Nature::Text && sender(submission).is_some_and(|id| with_files.contains(&id)) {
            submission.nature = Nature::Note;
        }
    }
    Ok(taken)
}

fn submissions(File { path, bytes }: File, origin: Option<Origin>) -> Vec<Taken> {
    let is_form = origin.as_ref().is_some_and(|origin| origin.is_form);
    let sender = origin.map(|origin| origin.sender);
    let name = printable(&path);
    let mut whole = Submission { sender, ..Submission::new(name.clone(), &bytes) };
    if whole.nature == Nature::Attachment {
        return vec![(whole, bytes)];
    }
    let text = String::from_utf8_lossy(&bytes);
    let links = links_in(&text, is_form);
    if links.is_empty() {
        whole.nature = if is_form { Nature::Text } else { Nature::Answer };
        return vec![(whole, bytes)];
    }
    let numbered = |(number, link): (usize, &String)| {
        // The submission's id comes from its name, so that is the same in every language.
        let name = if links.len() == 1 { name.clone() } else { format!("{name}, link {number}") };
        (
            Submission { sender: whole.sender.clone(), ..Submission::new(name, link.as_bytes()) },
            link.clone().into_bytes(),
        )
    };
    (1..).zip(&links).map(numbered).collect()
}

/// Each document once. A link to the blank sheet is no answer.
fn links_in(text: &str, is_form: bool) -> Vec<String> {
    // A link in a note of a drawing is no hand-in.
    if !is_form && (text.trim_start_matches('\u{feff}').trim_start().starts_with('{') || text.contains("<structure")) {
        return Vec::new();
    }
    let mut seen = FxHashSet::default();
    let (mut whole, mut damaged) = (Vec::new(), Vec::new());
    for fragment in link::fragments(text) {
        match link::decode(fragment) {
            Ok(document) if document.is_fresh_sheet() || !seen.insert(Id::derived(&document)) => {}
            Ok(_) => whole.push(fragment.to_owned()),
            Err(_) => damaged.push(fragment.to_owned()),
        }
    }
    // A text box shows a link twice, and often cuts the visible one short.
    if is_form {
        damaged.truncate(usize::from(whole.is_empty()));
    }
    whole.into_iter().chain(damaged).collect()
}
