//! Changes that come from outside the canvas: items, texts, the table and the panel. Each is one undo step.

use std::rc::Rc;

use automata_document::text::{composed, excerpt, unquote};
use automata_document::{Content, Document, Drawing, Exercise, Item, Kind, Setting, Written};

use crate::placing::adopt;
use crate::table::TableEdit;
use crate::{Editor, Effect, Selection};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Title(String),
    OpenItem(usize),
    /// Opens the first of them.
    AddItems(Vec<Content>),
    /// Gives an item other content, and opens it.
    SetContent(usize, Content),
    RemoveItem,
    RenameItem(String),
    Written(Written),
    Alphabet(Vec<String>),
    Tests {
        accept: Vec<String>,
        reject: Vec<String>,
    },
    Exercise(Option<Exercise>),
    /// The open drawing with new places, if it still is `from`.
    Arrange {
        from: Rc<Drawing>,
        to: Drawing,
    },
    /// Another automaton in place of the open one, where its states were.
    Replace(Drawing),
    RemoveStates(Vec<usize>),
    Table(TableEdit),
}

impl Editor {
    pub(crate) fn edit(&mut self, edit: Edit) {
        self.interrupt();
        let open = self.document().view.item;
        // Typing in one field is one step, however many keys it takes.
        let mut topic = None;
        match edit {
            Edit::Title(title) => (self.history.draft().title, topic) = (title, Some("title")),
            Edit::OpenItem(item) if item == open || item >= self.document().items.len() => {}
            Edit::OpenItem(item) => {
                self.history.view().item = item;
                self.forget_item();
            }
            Edit::AddItems(contents) => {
                let document = self.history.draft();
                let added: Vec<usize> = contents.into_iter().map(|content| document.add(content)).collect();
                document.view.item = added.first().copied().unwrap_or(open);
                self.forget_item();
            }
            Edit::SetContent(item, mut content) => {
                let document = self.history.draft();
                document.view.item = item.min(document.items.len() - 1);
                content.alphabet_mut().extend(
                    self.item()
                        .task()
                        .into_iter()
                        .flat_map(|task| &task.reference)
                        .flat_map(|reference| reference.alphabet.clone()),
                );
                self.item_draft().content = content;
                self.forget_item();
            }
            Edit::RemoveItem => {
                remove_item(self.history.draft(), open);
                self.forget_item();
            }
            Edit::RenameItem(name) => self.rename_item(composed(name.trim())),
            Edit::Written(written) if self.item().content.drawing().is_none() => {
                (self.item_draft().content, topic) = (Content::Written(written), Some("text"))
            }
            Edit::Written(_) => {}
            Edit::Alphabet(symbols) => {
                (*self.item_draft().content.alphabet_mut(), topic) = (symbols, Some("alphabet"));
            }
            Edit::Tests { accept, reject } => {
                let item = self.item_draft();
                (item.accept, item.reject, topic) = (accept, reject, Some("tests"));
            }
            Edit::Exercise(exercise) => {
                topic = (exercise.is_some() && self.item().exercise.is_some()).then_some("exercise");
                self.item_draft().exercise = exercise.map(Rc::new);
            }
            Edit::Arrange { from, to } if from == *self.drawing() => self.replace_drawing(|_| to),
            Edit::Arrange { .. } => {}
            Edit::Replace(new) => self.replace_drawing(|old| adopt(new, old)),
            Edit::RemoveStates(states) => {
                self.selection = Selection::default();
                self.change(|drawing| drawing.retain_states(|state| !states.contains(&state)));
            }
            Edit::Table(edit) => self.replace_drawing(|old| edit.applied_to(old)),
        }
        self.history.commit(topic.map(|topic| format!("{topic} {open}")));
    }

    fn item_draft(&mut self) -> &mut Item {
        let document = self.history.draft();
        &mut document.items[document.view.item]
    }

    fn replace_drawing(&mut self, new: impl FnOnce(&Drawing) -> Drawing) {
        self.selection = Selection::default();
        if self.change(|drawing| *drawing = new(drawing)).is_some() {
            self.fit();
        }
    }

    fn rename_item(&mut self, name: String) {
        let old = self.item().name.clone();
        if !Item::is_valid_name(&name) {
            self.effects.push(Effect::Refuse(format!(
                "{} cannot be a name: use a letter, then letters, digits or _",
                excerpt(&name)
            )));
        } else if name != old && self.document().find(&name).is_some() {
            self.effects.push(Effect::Refuse(format!("There is an item called {name} already")));
        } else {
            self.item_draft().name = name.clone();
            redirect(self.history.draft(), &old, &name);
        }
    }
}

fn remove_item(document: &mut Document, index: usize) {
    let name = document.items.remove(index).name;
    // As in a spreadsheet, a broken reference stays broken even if the name is used again.
    redirect(document, &name, &format!("#{name}"));
    if document.items.is_empty() {
        document.add(Drawing::default().into());
    }
    document.view.item = index.saturating_sub(1);
}

/// Makes everything that refers to an item use another name.
fn redirect(document: &mut Document, old: &str, new: &str) {
    for item in &mut document.items {
        if let Content::Written(Written { kind: Kind::Formula, text, .. }) = &mut item.content {
            *text = renamed_in(text, old, new);
        }
        if let Some(exercise) = item.exercise.as_mut().filter(|exercise| exercise.start_from.as_deref() == Some(old)) {
            Rc::make_mut(exercise).start_from = Some(new.into());
        }
    }
    if document.view.settings.get(Setting::Other) == old {
        document.view.settings.set(Setting::Other, new);
    }
}

/// Leaves alone what is quoted, and the names of operations and of symbols.
fn renamed_in(formula: &str, old: &str, new: &str) -> String {
    let (mut result, mut rest) = (String::new(), formula);
    while let Some(first) = rest.chars().next() {
        let name = rest.find(|next| !Item::is_name_character(next)).unwrap_or(rest.len());
        let (token, after) =
            rest.split_at(unquote(rest).map_or(name.max(first.len_utf8()), |(_, after)| rest.len() - after.len()));
        let is_reference = token == old && !result.ends_with('#') && !after.trim_start().starts_with(['(', '=']);
        result += if is_reference { new } else { token };
        rest = after;
    }
    result
}
