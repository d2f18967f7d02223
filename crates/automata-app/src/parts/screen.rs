//! What is in view, apart from the document.

use crate::action::StageView;
use crate::address::Address;
use crate::dialog::Dialog;
use crate::language_field::LanguageField;

pub struct Screen {
    address: Address,
    dialog: Option<Dialog>,
    view: StageView,
    is_touch: bool,
    is_framed: bool,
    is_fresh: bool,
    focus: Option<FocusRequest>,
    replacement: Option<Replacement>,
}

/// The last time that a suggestion took the place of a field's text.
pub(crate) struct Replacement {
    pub(crate) field: LanguageField,
    pub(crate) before: String,
    pub(crate) after: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Canvas,
    CanvasMenu,
    /// The text of an item that is typed.
    Source,
    CompareField,
    /// The choice between the panes of a crowded stage.
    PaneSwitch,
    Slide,
    PresentButton,
}

/// What is to get the keyboard once the page is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FocusRequest {
    pub target: Focus,
    /// Tells a new request from the last one for the same target.
    number: usize,
}

impl Screen {
    pub(crate) fn new(address: Address, is_touch: bool, is_framed: bool) -> Self {
        Self {
            address,
            dialog: None,
            view: StageView::default(),
            is_touch,
            is_framed,
            is_fresh: false,
            focus: None,
            replacement: None,
        }
    }

    pub fn address(&self) -> &Address {
        &self.address
    }

    pub fn dialog(&self) -> Option<&Dialog> {
        self.dialog.as_ref()
    }

    pub fn view(&self) -> StageView {
        self.view
    }

    /// Whether hints should speak of fingers.
    pub fn is_touch(&self) -> bool {
        self.is_touch
    }

    /// Whether the page is in another site's frame, where its storage is not the one that it has by itself.
    pub fn is_framed(&self) -> bool {
        self.is_framed
    }

    /// Whether this is a first visit or a new document, and no other tab or item has been opened yet. What is not
    /// needed so far is then a click away.
    pub fn is_fresh(&self) -> bool {
        self.is_fresh
    }

    pub(crate) fn set_fresh(&mut self, is_fresh: bool) {
        self.is_fresh = is_fresh;
    }

    pub fn focus(&self) -> Option<FocusRequest> {
        self.focus
    }

    pub(crate) fn address_mut(&mut self) -> &mut Address {
        &mut self.address
    }

    pub(crate) fn open_dialog(&mut self, dialog: Dialog) {
        self.dialog = Some(dialog);
    }

    pub(crate) fn replacement(&self) -> Option<&Replacement> {
        self.replacement.as_ref()
    }

    pub(crate) fn note_replacement(&mut self, replacement: Option<Replacement>) {
        self.replacement = replacement;
    }

    pub(crate) fn close_dialog(&mut self) {
        self.dialog = None;
    }

    pub(crate) fn show_view(&mut self, view: StageView) {
        self.view = view;
    }

    pub(crate) fn set_touch(&mut self, is_touch: bool) {
        self.is_touch = is_touch;
    }

    pub(crate) fn request_focus(&mut self, target: Focus) {
        let number = self.focus.map_or(0, |last| last.number + 1);
        self.focus = Some(FocusRequest { target, number });
    }
}
