//! Texts that the page puts into a field for a language, and taking them back.

use automata_document::{Content, Setting};
use automata_editor::Edit;
use automata_notation::Written;
use automata_notation::english::phrases::continued;

use super::editing;
use crate::App;
use crate::language_field::LanguageField;
use crate::parts::{Focus, Replacement};

impl App {
    pub fn text_in(&self, field: LanguageField) -> &str {
        match (field, &self.editor().item().content) {
            (LanguageField::Compare, _) => self.document().view.settings.get(Setting::Against),
            (LanguageField::Source, Content::Written(written)) => &written.text,
            (LanguageField::Source, Content::Automaton(_)) => "",
        }
    }

    /// What a field held before a suggestion was taken, if nothing has been typed since. The browser's own undo knows
    /// nothing of that.
    pub fn text_before_suggestion(&self, field: LanguageField) -> Option<&str> {
        let Replacement { field: own, before, after } = self.screen().replacement()?;
        (*own == field && after == self.text_in(field)).then_some(before)
    }

    /// What a phrase from the list would follow: the field's text, or as much of it as was understood.
    pub fn start_of_phrase(&self, field: LanguageField) -> String {
        let understood = match field {
            LanguageField::Source => self.results().error().and_then(|error| error.readback().understood),
            LanguageField::Compare => self.results().report().readback.understood.clone(),
        };
        understood.unwrap_or_else(|| continued(self.text_in(field)))
    }
}

pub(crate) fn suggest(app: &mut App, field: LanguageField, text: String) {
    let before = app.text_in(field).to_owned();
    app.screen.note_replacement(Some(Replacement { field, before, after: text.clone() }));
    put(app, field, text);
}

pub(crate) fn take_back(app: &mut App, field: LanguageField) {
    if let Some(before) = app.text_before_suggestion(field).map(String::from) {
        app.screen.note_replacement(None);
        put(app, field, before);
    }
}

fn put(app: &mut App, field: LanguageField, text: String) {
    match (field, app.editor().item().content.clone()) {
        (LanguageField::Compare, _) => {
            super::panel::set(app, Setting::Against, text);
            app.screen.request_focus(Focus::CompareField);
        }
        (LanguageField::Source, Content::Written(written)) => {
            editing::edit(app, Edit::Rewritten(Written { text, ..written }));
            app.screen.request_focus(Focus::Source);
        }
        (LanguageField::Source, Content::Automaton(_)) => {}
    }
}
