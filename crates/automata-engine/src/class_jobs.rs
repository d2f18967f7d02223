//! What a worker does with a class's files.

use std::rc::Rc;

use automata_app::protocol::{FILE_BYTES, FillGradebook, GradeFile, GradebookReading, TakeIn};
use automata_app::{Bytes, Incoming};
use automata_classroom::class::{File, Submission};
use automata_exercises::class::{self, Gradebook, GradebookError};
use automata_formats::ReadError;
use automata_formats::read::{self, Opened, Options};
use automata_messages::msg;
use automata_operations::Error;

pub(crate) fn take_in(TakeIn { files, reads_names }: TakeIn) -> Result<Vec<(Submission, Bytes)>, Error> {
    let file = |file: Incoming| File { path: file.name().into(), bytes: Rc::unwrap_or_clone(file.bytes).into_vec() };
    let taken = class::take_in(files.into_iter().map(file).collect(), reads_names);
    let taken =
        taken.map_err(|(path, error)| Error::new(msg!("app-class-nothing-added", path, reason = error.message())))?;
    Ok(taken.into_iter().map(|(submission, bytes)| (submission, automata_app::bytes(bytes))).collect())
}

pub(crate) fn read(GradeFile { bytes, readings, .. }: &GradeFile) -> Result<Opened, ReadError> {
    read::read(bytes, &Options { readings, max_bytes: FILE_BYTES })
}

pub(crate) fn fill_gradebook(request: &FillGradebook) -> Result<GradebookReading, Error> {
    let FillGradebook { file, totals, id_column, column } = request;
    let fill = || {
        if file.bytes.len() > FILE_BYTES {
            return Err(ReadError::TooLarge(FILE_BYTES).into());
        }
        let gradebook = Gradebook::read(&file.bytes)?;
        let id_column = id_column.map_or_else(|| gradebook.id_column(totals), Ok)?;
        let column = column.filter(|&column| column != id_column);
        let filled = column.map(|column| gradebook.fill(totals, id_column, column)).transpose()?;
        Ok(GradebookReading { headings: gradebook.headings(), id_column, filled: column.zip(filled) })
    };
    fill().map_err(|error: GradebookError| Error::new(error.message()).within(file.source()))
}
