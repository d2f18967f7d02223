//! How the parts of a picture stand out or step back.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use crate::{EdgeShape, Rect, Scene, StateShape};

/// The fills of classes of states. More could not be told apart, so a later class has none and is tagged instead.
pub const FILLS: [&str; 10] =
    ["e6e8ee", "cfe2ff", "cdeed9", "ffe2b8", "eed6f5", "ffd3d6", "c6eef2", "f3f0b4", "d9d7ff", "e8d9c9"];

/// Why something stands out. Each also has its own line, so that colour is never the only signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    First,
    Second,
    Warning,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Paint {
    pub tone: Option<Tone>,
    /// A state's class, counted from 0.
    pub class: Option<usize>,
    /// Whether the steps have yet to come to it.
    pub faint: bool,
    /// Whether it plays no part, as an unreachable state does. It stays readable.
    pub dim: bool,
    /// Whether it is left out, because it is drawn somewhere else or must not be given away.
    pub absent: bool,
}

/// How each state and edge of a scene is painted. Those past the end of a list are plain.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Paints {
    pub states: Vec<Paint>,
    pub edges: Vec<Paint>,
}

impl Paints {
    /// All of a scene alike.
    pub fn all(scene: &Scene, paint: Paint) -> Self {
        Self { states: vec![paint; scene.states.len()], edges: vec![paint; scene.edges.len()] }
    }

    /// The states that are drawn, each with its number and its paint.
    pub(crate) fn states_of<'a>(&'a self, scene: &'a Scene) -> impl Iterator<Item = (usize, &'a StateShape, Paint)> {
        present(&scene.states, &self.states)
    }

    pub(crate) fn edges_of<'a>(&'a self, scene: &'a Scene) -> impl Iterator<Item = (usize, &'a EdgeShape, Paint)> {
        present(&scene.edges, &self.edges)
    }

    /// The part of the scene that holds all that is lit.
    pub fn lit_bounds(&self, scene: &Scene) -> Option<Rect> {
        let states = self.states_of(scene).map(|(_, state, paint)| (state.bounds(), paint));
        let edges = self.edges_of(scene).map(|(_, edge, paint)| (edge.bounds(), paint));
        let lit = states.chain(edges).filter(|(_, paint)| paint.tone.is_some());
        lit.map(|(bounds, _)| bounds).reduce(Rect::joined)
    }
}

fn present<'a, Shape>(shapes: &'a [Shape], paints: &'a [Paint]) -> impl Iterator<Item = (usize, &'a Shape, Paint)> {
    let painted = |(index, shape)| (index, shape, paints.get::<usize>(index).copied().unwrap_or_default());
    shapes.iter().enumerate().map(painted).filter(|(_, _, paint)| !paint.absent)
}

impl Tone {
    /// In hexadecimal, as [`FILLS`] are.
    pub(crate) fn colour(self) -> &'static str {
        match self {
            Self::First => "1f5fd0",
            Self::Second => "b93a08",
            Self::Warning => "b3261e",
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::Second => "second",
            Self::Warning => "warning",
        }
    }
}

impl Paint {
    /// The colour of its lines and letters, in hexadecimal, unless that is the usual one.
    pub(crate) fn ink(self) -> Option<&'static str> {
        self.tone.map(Tone::colour).or(self.dim.then_some("9aa1b2"))
    }

    /// CSS classes, each after a space.
    pub(crate) fn classes(self) -> String {
        let mut classes = String::new();
        if let Some(tone) = self.tone {
            _ = write!(classes, " lit {}", tone.class());
        }
        if let Some(class) = self.class.filter(|&class| class < FILLS.len()) {
            _ = write!(classes, " fill{class}");
        }
        if self.faint {
            classes += " faint";
        }
        if self.dim {
            classes += " dim";
        }
        classes
    }
}
