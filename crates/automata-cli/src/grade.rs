//! `grade`.

use std::path::Path;

use automata_exercises::{self as exercises, Grader, Verdict};
use automata_operations::{Error, Result, Workspace};
use indicatif::ProgressIterator;

use crate::Answer;
use crate::input::{Inputs, title};

/// The argument, or if it is a folder the files in it, in order and without the hidden ones.
fn collect_files(argument: &str, files: &mut Vec<String>) -> std::io::Result<()> {
    if !Path::new(argument).is_dir() {
        files.push(argument.into());
        return Ok(());
    }
    let mut entries = std::fs::read_dir(argument)?.collect::<std::io::Result<Vec<_>>>()?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.')) {
        let path = entry.path().to_string_lossy().into_owned();
        // A link to a folder is not followed, because it could lead in a circle.
        if entry.file_type()?.is_dir() { collect_files(&path, files)? } else { files.push(path) }
    }
    Ok(())
}

pub(crate) fn grade(inputs: &Inputs, reference: &str, hand_ins: &[String], exercise: Option<usize>) -> Result<Answer> {
    let document = inputs.source(reference)?.source.into_document()?;
    let grader = Grader::new(&Workspace::new(&document, &inputs.budget), exercise)
        .map_err(|error| error.within(&title(reference)))?;
    if exercise.is_none() && document.items.iter().filter(|item| item.exercise.is_some()).count() > 1 {
        crate::notice(
            "the reference has several exercises; a file with one answer is graded against its open or first one, unless --exercise names another",
        );
    }
    let mut files = Vec::new();
    for argument in hand_ins {
        collect_files(argument, &mut files)
            .map_err(|error| Error::new(format!("{argument}: cannot be read: {error}")))?;
    }
    if files.is_empty() {
        return Err(Error::new("there is no file to grade"));
    }
    let mut grades: Vec<_> = files.iter().progress().flat_map(|file| grader.grade(file, inputs.open(file))).collect();
    exercises::group(&mut grades);
    Ok(Answer { text: exercises::csv(&grades), is_yes: grades.iter().all(|grade| grade.verdict == Verdict::Correct) })
}
