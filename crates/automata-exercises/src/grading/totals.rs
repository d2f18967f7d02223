//! A row for each student, for a gradebook.

use std::collections::BTreeMap;

use automata_document::{Document, Exercise, Points};
use automata_formats::write::csv_text;

use super::grade::Grade;
use crate::setting::{exercises, name_on_sheet};

const EXTENSIONS: [&str; 10] = [".json", ".jff", ".att", ".mata", ".tsv", ".txt", ".dot", ".csv", ".md", ".tex"];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Totals {
    /// Each one's title, and what it is worth.
    pub exercises: Vec<(String, Points)>,
    pub students: Vec<Student>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Student {
    pub name: String,
    pub id: String,
    /// For each exercise, unless nothing was handed in that could answer it.
    pub points: Vec<Option<Points>>,
    pub hand_ins: usize,
    /// The places of the exercises whose points the teacher should look at.
    pub doubtful: Vec<usize>,
}

impl Student {
    pub fn total(&self) -> Points {
        self.points.iter().flatten().copied().sum()
    }
}

impl Totals {
    /// Takes the grades of each hand-in against a reference. Those signed with the same name and id are one student's,
    /// whose best answer to each exercise counts. An unsigned one goes by its file's name.
    pub fn new(reference: &Document, hand_ins: &[Vec<Grade>]) -> Self {
        let heading = |(place, (_, exercise)): (usize, (_, &Exercise))| {
            (if exercise.title.is_empty() { name_on_sheet(place) } else { exercise.title.clone() }, exercise.worth())
        };
        let mut exercises: Vec<_> = exercises(reference).enumerate().map(heading).collect();
        if exercises.is_empty() {
            exercises.push(("points".into(), Points::ONE));
        }
        let firsts = || hand_ins.iter().filter_map(|grades| Some((grades.first()?, grades)));
        let folder =
            shared_folder(firsts().filter(|(first, _)| first.student.is_empty()).map(|(first, _)| &*first.file));

        let mut students: Vec<Student> = Vec::new();
        let mut signed = BTreeMap::new();
        for (first, grades) in firsts() {
            let signature = (first.student.to_lowercase(), first.student_id.to_lowercase());
            let is_signed = signature != Default::default();
            let row = if is_signed { *signed.entry(signature).or_insert(students.len()) } else { students.len() };
            if row == students.len() {
                let name = if first.student.is_empty() { stem(&first.file[folder..]) } else { &first.student };
                let points = vec![None; exercises.len()];
                students.push(Student {
                    name: name.into(),
                    id: first.student_id.clone(),
                    points,
                    ..Student::default()
                });
            }
            students[row].hand_ins += 1;
            for grade in grades {
                if grade.needs_look() {
                    students[row].doubtful.push(grade.place);
                }
                let points = &mut students[row].points[grade.place];
                *points = Some(grade.earned()).max(*points);
            }
        }
        Self { exercises, students }
    }

    pub fn worth(&self) -> Points {
        self.exercises.iter().map(|&(_, worth)| worth).sum()
    }

    pub fn csv(&self) -> String {
        let mut header = vec!["name".to_owned(), "id".into()];
        for (number, (title, _)) in (1..).zip(&self.exercises) {
            // A gradebook tells columns by their headings.
            let is_taken = header.contains(title) || title == "total";
            header.push(if is_taken { format!("{title} ({number})") } else { title.clone() });
        }
        header.push("total".into());

        let row = |student: &Student| {
            let points =
                student.points.iter().map(|points| points.map(|points| points.to_string()).unwrap_or_default());
            [student.name.clone(), student.id.clone()]
                .into_iter()
                .chain(points)
                .chain([student.total().to_string()])
                .collect()
        };
        csv_text(std::iter::once(header).chain(self.students.iter().map(row)).collect())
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
