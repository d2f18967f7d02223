//! A sheet's numbers, and how it keeps up with the items.

use automata_document::{Document, Drawing, Id, Ids, Listed};

fn with_exercises(count: usize) -> Document {
    let mut document = Document::default();
    for _ in 0..count {
        let index = document.add(Drawing::default().into());
        document.items[index].exercise = Some(Default::default());
    }
    document.settle_sheet(&mut Ids::with_seed(1));
    document
}

fn labels(document: &Document) -> String {
    document.parts().iter().map(Listed::label).collect::<Vec<_>>().join(" ")
}

fn ids(document: &Document) -> Vec<Id> {
    document.parts().iter().map(|part| part.exercise.id.clone()).collect()
}

#[test]
fn problems_and_parts_count_on_from_the_last_number_that_is_typed() {
    let mut document = with_exercises(5);
    let (ids, sheet) = (ids(&document), document.sheet.as_mut().unwrap());
    let second = sheet.problems[1].id.clone();
    sheet.regroup(&ids[2], Some(&second));
    sheet.regroup(&ids[3], Some(&second));
    document.settle_sheet(&mut Ids::with_seed(2));
    assert_eq!(labels(&document), "1 2a 2b 2c 3");

    let problems = &mut document.sheet.as_mut().unwrap().problems;
    (problems[0].number, problems[1].parts[1].number) = ("3.9".into(), "7".into());
    assert_eq!(labels(&document), "3.9 3.10a 3.10.7 3.10.8 3.11");
}

#[test]
fn a_copy_of_an_exercise_is_another_and_a_deleted_one_leaves_the_sheet() {
    let mut document = with_exercises(2);
    let before = ids(&document);
    document.add_items(vec![document.items[0].clone()]);
    document.items.remove(1);
    document.settle_sheet(&mut Ids::with_seed(2));
    let after = ids(&document);
    assert!(after.len() == 2 && after[0] == before[0] && !before.contains(&after[1]));
}
