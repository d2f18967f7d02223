//! What the parts of the exercise's form share.

use std::rc::Rc;

use automata_document::Exercise;
use automata_editor::Edit;
use yew::prelude::*;

use crate::store::Store;

#[derive(PartialEq, Properties)]
pub(crate) struct ExerciseProps {
    pub(crate) exercise: Rc<Exercise>,
}

/// A callback that changes one thing about the open item's exercise.
pub(super) fn setter<T: 'static>(store: &Store, set: impl Fn(&mut Exercise, T) + 'static) -> Callback<T> {
    let own = store.clone();
    store.callback(move |value| {
        // As it is now: leaving a field and clicking a switch are two changes with no drawing between them.
        let mut exercise = own.read(|app| app.editor().item().exercise.clone());
        if let Some(exercise) = &mut exercise {
            set(Rc::make_mut(exercise), value);
        }
        Edit::Exercise(exercise)
    })
}
