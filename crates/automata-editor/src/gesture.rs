//! What the pointer or the keyboard is in the middle of.

use std::rc::Rc;

use automata_diagram::{Hit, Point};
use automata_document::Drawing;

use crate::{Pointer, Selection, Thing};

/// What a press has hold of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Grip {
    Nothing,
    On(Hit),
    /// An end of the selected edge.
    End {
        edge: usize,
        is_head: bool,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum Gesture {
    None,
    /// "+ State" waits for a click.
    Placing,
    /// The keyboard is choosing where a transition goes.
    Aiming {
        from: usize,
    },
    /// Not yet a click or a drag.
    Pressed {
        start: Pointer,
        grip: Grip,
    },
    Dragging {
        last: Pointer,
        drag: Drag,
    },
    Pinching([Pointer; 2]),
}

#[derive(Clone, Debug)]
pub(crate) enum Drag {
    Pan,
    Marquee {
        from: Point,
        before: Selection,
    },
    Move {
        from: Point,
        lead: Thing,
        original: Rc<Drawing>,
        guides: Vec<(Point, Point)>,
        /// The state that a single dragged state is over. Dropping it there draws a transition instead.
        onto: Option<usize>,
    },
    Connect {
        from: usize,
    },
    Reconnect {
        edge: usize,
        is_head: bool,
    },
    /// `offset` leads from the pointer to the line, if it has hold of the label.
    Bend {
        edge: usize,
        offset: Point,
    },
    TurnStart {
        state: usize,
    },
}

impl Gesture {
    pub(crate) fn is_arranging(&self) -> bool {
        matches!(self, Self::Dragging { drag: Drag::Move { .. } | Drag::Bend { .. } | Drag::TurnStart { .. }, .. })
    }
}
