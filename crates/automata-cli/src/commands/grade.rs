use std::path::Path;

use automata_document::Document;
use automata_exercises::{self as exercises, Grade, Grader, Totals, Verdict};
use automata_formats::write::for_spreadsheet;
use automata_operations::{Error, Result, Workspace};
use indicatif::ProgressIterator;

use crate::arguments::{GradeFormat, GradeOutput};
use crate::folder::files_in;
use crate::input::{Inputs, print_notices, title};
use crate::output::{Answer, notice, write_file};

pub(super) fn grade(
    inputs: &Inputs,
    reference: &str,
    hand_ins: &[String],
    exercise: Option<usize>,
    output: &GradeOutput,
) -> Result<Answer> {
    let document = inputs.source(reference)?.source.into_document()?;
    let workspace = Workspace::new(&document, &inputs.budget);
    let grader = Grader::new(&workspace, exercise).map_err(|error| error.within(&title(reference)))?;
    print_notices(&workspace, |_| title(reference));
    if exercise.is_none() && document.items.iter().filter(|item| item.exercise.is_some()).count() > 1 {
        notice(
            "the reference has several exercises; a file with one answer is graded against its open or first one, \
             unless --exercise names another",
        );
    }
    let files = with_folders_opened(hand_ins)?;
    if files.is_empty() {
        return Err(Error::new("there is no file to grade"));
    }
    let graded: Vec<Vec<Grade>> = files.iter().progress().map(|file| grader.grade(file, inputs.open(file))).collect();
    let mut grades = graded.concat();
    exercises::group(&mut grades);

    let is_json = output.output.as_deref().and_then(Path::extension).is_some_and(|extension| extension == "json");
    let format = output.to.unwrap_or(if is_json { GradeFormat::Gradescope } else { GradeFormat::Csv });
    let mut text = match format {
        GradeFormat::Csv => exercises::csv(&grades),
        GradeFormat::Totals => totals(&document, &graded),
        GradeFormat::Gradescope => exercises::gradescope(&grader.unanswered(), &grades),
    };
    if let Some(path) = &output.output {
        let text = std::mem::take(&mut text);
        write_file(path, &if format == GradeFormat::Gradescope { text } else { for_spreadsheet(&text) })?;
    }
    Ok(Answer { text, is_yes: Ok(grades.iter().all(|grade| grade.verdict == Verdict::Correct)) })
}

/// The table has no room for remarks, so they are notices.
fn totals(reference: &Document, graded: &[Vec<Grade>]) -> String {
    for grade in graded.iter().flatten().filter(|grade| grade.needs_look()) {
        let Grade { file, exercise, notices, .. } = grade;
        let notices = notices.join("; ");
        notice(&match grade.verdict {
            Verdict::Unreadable => format!("{file}: no points for an answer that could not be graded: {notices}"),
            _ => format!("{file}: check the points for {exercise}: {notices}"),
        });
    }
    let totals = Totals::new(reference, graded);
    for student in totals.students.iter().filter(|student| student.hand_ins > 1) {
        notice(&format!(
            "{} has handed in {} times; the best answer to each exercise counts",
            student.name, student.hand_ins
        ));
    }
    totals.csv()
}

/// The arguments in their own order, with each folder replaced by its files.
fn with_folders_opened(arguments: &[String]) -> Result<Vec<String>> {
    let mut files = Vec::new();
    for argument in arguments {
        let path = Path::new(argument);
        if path.is_dir() {
            let inside = files_in(path).map_err(|error| Error::new(format!("{argument}: cannot be read: {error}")))?;
            files.extend(inside.iter().map(|file| file.to_string_lossy().into_owned()));
        } else {
            files.push(argument.clone());
        }
    }
    Ok(files)
}
