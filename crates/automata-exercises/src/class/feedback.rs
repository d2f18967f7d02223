//! A text for each student, with their points and the reasons.

use automata_notation::text::shortened;
use rustc_hash::FxHashSet;

use super::archive::File;
use super::results::{Results, Student};
use super::systems::{Sender, System};

const LONGEST_NAME: usize = 60;
const LONGEST_CAPTION: usize = 100;

/// No two have one path. `title` is the sheet's.
pub fn feedback(results: &Results, title: &str) -> Vec<File> {
    let mut taken = FxHashSet::default();
    let file = |student: &Student| {
        let stem = stem(student);
        let mut paths =
            std::iter::once(format!("{stem}.txt")).chain((2..).map(|number| format!("{stem}-{number}.txt")));
        let path = paths.find(|path| taken.insert(path.to_lowercase())).unwrap_or_default();
        File { path, bytes: text(results, student, title).into_bytes() }
    };
    results.students.iter().map(file).collect()
}

/// Moodle takes feedback back under the name that it gave the submission.
fn stem(student: &Student) -> String {
    let safe = |text: &str| -> String {
        let is_safe = |character: char| character.is_alphanumeric() || " -'".contains(character);
        text.chars().take(LONGEST_NAME).map(|character| if is_safe(character) { character } else { ' ' }).collect()
    };
    match student.submissions.first().and_then(|submission| submission.sender.as_ref()) {
        Some(Sender { system: System::Moodle, id, name }) => {
            format!("{}_{id}_assignsubmission_file_feedback", safe(name))
        }
        _ => {
            let parts = [safe(&student.name), safe(&student.id), "feedback".into()];
            parts.iter().map(|part| part.trim()).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("_")
        }
    }
}

fn text(results: &Results, student: &Student, title: &str) -> String {
    let mut lines = Vec::from_iter((!title.is_empty()).then(|| title.to_owned()));
    lines.push(if student.id.is_empty() { student.name.clone() } else { format!("{} ({})", student.name, student.id) });
    lines.push(format!("Total: {} of {}", student.total(), results.worth().counted()));
    for (heading, cell) in results.exercises.iter().zip(&student.cells) {
        let caption = shortened(&heading.caption, LONGEST_CAPTION);
        lines.extend([String::new(), format!("{}. {caption}", heading.number).trim_end().into()]);
        lines.push(format!("{} of {}", cell.grade.earned(), heading.worth.counted()));
        lines.extend(cell.grade.sentences());
        if !cell.grade.ruling.comment.is_empty() {
            lines.push(format!("Comment: {}", cell.grade.ruling.comment));
        }
    }
    // The mark tells Windows and browsers that it is UTF-8.
    format!("\u{feff}{}\n", lines.join("\n"))
}
