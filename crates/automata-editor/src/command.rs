use strum::VariantArray;

/// What menus, buttons and shortcuts can ask of the canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Command {
    /// Waits for a click.
    PlaceState,
    AddState,
    AddNote,
    AddTransition,
    AddLoop,
    ToggleAccepting,
    ToggleInitial,
    EditText,
    Straighten,
    Delete,
    Copy,
    Cut,
    Paste,
    Duplicate,
    SelectAll,
    Undo,
    Redo,
    Tidy,
    RenameAllToLetters,
    RenameAllToNumbers,
    Fit,
    ZoomIn,
    ZoomOut,
    ActualSize,
    Menu,
    Escape,
}

use Command::*;

impl Command {
    pub fn label(self) -> &'static str {
        match self {
            PlaceState | AddState => "Add a state",
            AddNote => "Add a note",
            AddTransition => "Add a transition",
            AddLoop => "Add a loop",
            ToggleAccepting => "Accepting",
            ToggleInitial => "Initial",
            EditText => "Edit the text",
            Straighten => "Reset the curve",
            Delete => "Delete",
            Copy => "Copy",
            Cut => "Cut",
            Paste => "Paste",
            Duplicate => "Duplicate",
            SelectAll => "Select all",
            Undo => "Undo",
            Redo => "Redo",
            Tidy => "Tidy",
            RenameAllToLetters => "Rename all: A, B, C",
            RenameAllToNumbers => "Rename all: q₀, q₁, q₂",
            Fit => "Fit",
            ZoomIn => "Zoom in",
            ZoomOut => "Zoom out",
            ActualSize => "Actual size",
            Menu => "Open the menu",
            Escape => "Cancel, or select nothing",
        }
    }
}
