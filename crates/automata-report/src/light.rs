//! What a report points at in its diagrams.

use automata_diagram::svg::Tone;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Light {
    /// A figure, or none for the open item's own diagram.
    pub figure: Option<usize>,
    pub target: Target,
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    State(usize),
    Edge(usize, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Effect {
    Lit(Tone),
    Class(usize),
    Faint,
}

pub const FIRST: Effect = Effect::Lit(Tone::First);
pub const SECOND: Effect = Effect::Lit(Tone::Second);
pub const WARNING: Effect = Effect::Lit(Tone::Warning);
