//! The data that a report is made of.

use automata_diagram::svg::Tone;
use automata_diagram::{Lettering, Scene, placed};
use automata_document::{Content, Drawing, Notation, Panel, PracticeChange, Setting};
use serde::{Deserialize, Serialize};

/// Every `String` for people to read in a report is [prose](crate::prose).
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    pub headline: String,
    /// Yes or no, if the headline answers a question.
    pub verdict: Option<bool>,
    /// Whether the headline says why there is no answer.
    pub failed: bool,
    pub blocks: Vec<Block>,
    pub figures: Vec<Figure>,
    /// The last is the finished state of things.
    pub steps: Vec<Step>,
    /// What is lit at every step.
    pub lights: Vec<Light>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    pub from_step: usize,
    /// Whether it goes again after that step.
    pub passing: bool,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Body {
    Heading(String),
    Sentence(String),
    Aside(String),
    Callout(Vec<(String, Option<Tone>)>),
    Table(Table),
    Figure(usize),
    Controls(Vec<Control>),
    /// Where the step buttons and the step's sentence go.
    Stepper,
    /// A word's symbols. Step i has read i of them.
    Tape(Vec<String>),
    Plot {
        across: String,
        up: String,
        values: Vec<usize>,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub header: Vec<Cell>,
    /// Each starts with its heading.
    pub rows: Vec<Vec<Cell>>,
    /// Whether it is a triangle of tiles, with its header underneath.
    pub triangular: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cell {
    pub text: String,
    /// The step that fills it in.
    pub step: Option<usize>,
    pub class: Option<usize>,
    pub faint: bool,
    pub marked: bool,
    /// The setting that selecting it makes.
    pub pick: Option<(Setting, String)>,
    pub entry: Option<Entry>,
}

/// A cell for the student to fill in. What is typed goes into the practice under its key.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub key: String,
    pub label: String,
    pub correct: Option<bool>,
}

/// Each but a button changes the setting `key`, and the report is made again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Control {
    Text {
        key: Setting,
        label: String,
        value: String,
        placeholder: String,
    },
    /// Options are (value, label).
    Choice {
        key: Setting,
        label: String,
        value: String,
        options: Vec<(String, String)>,
        as_tabs: bool,
    },
    Switch {
        key: Setting,
        label: String,
        on: bool,
    },
    Slider {
        key: Setting,
        label: String,
        value: usize,
        min: usize,
        max: usize,
    },
    Button {
        label: String,
        action: Action,
        /// Whether it is the panel's main button.
        is_primary: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Action {
    Set(Vec<(Setting, String)>),
    /// Opens another panel.
    Open(Panel),
    /// Adds items and opens the first. A second becomes the one to compare with.
    Add(Vec<Content>),
    /// Adds items as `Add` does, turns practice on for the first, and makes the settings.
    NewProblem(Vec<Content>, Vec<(Setting, String)>),
    /// Changes the practice of the open item and panel.
    Practice(PracticeChange),
    /// Draws a formula's result, in place of the open drawing or as a new item.
    Draw {
        formula: String,
        in_place: bool,
    },
    RemoveStates(Vec<usize>),
    /// Offers a formula's result for export.
    Export(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Figure {
    pub title: String,
    pub drawing: Drawing,
    /// Whether it only illustrates, as a tree of runs does, and is no automaton to work on.
    pub is_sketch: bool,
    /// For each state, the steps at which it and its moves appear. Empty if all is there from the start.
    pub appearances: Vec<(usize, usize)>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    /// Its name on the stepper, as in "round 1".
    pub label: String,
    pub text: String,
    pub lights: Vec<Light>,
}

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

impl Report {
    /// What is lit at a step.
    pub fn lights_at(&self, step: usize) -> impl Iterator<Item = &Light> {
        self.lights.iter().chain(self.steps.get(step).into_iter().flat_map(|step| &step.lights))
    }

    /// The class of each of a figure's states once all is done.
    pub fn classes(&self, figure: usize) -> Vec<Option<usize>> {
        let mut classes = vec![None; self.figures[figure].drawing.states.len()];
        for light in self.lights_at(self.steps.len().saturating_sub(1)).filter(|light| light.figure == Some(figure)) {
            if let (Target::State(state), Effect::Class(class)) = (light.target, light.effect) {
                classes.get_mut(state).into_iter().for_each(|slot| *slot = Some(class));
            }
        }
        classes
    }
}

impl Figure {
    pub fn lettering(&self, notation: Notation) -> Lettering {
        Lettering { empty_word: notation.empty_word, verbatim: self.is_sketch }
    }

    /// Laid out, if it has no places yet.
    pub fn scene(&self, notation: Notation) -> Scene {
        let lettering = self.lettering(notation);
        Scene::new(&placed(self.drawing.clone(), lettering), lettering)
    }
}

impl Block {
    pub fn is_shown_at(&self, step: usize) -> bool {
        if self.passing { step == self.from_step } else { step >= self.from_step }
    }
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

impl Cell {
    pub fn at(self, step: usize) -> Self {
        Self { step: Some(step), ..self }
    }

    pub fn in_class(self, class: impl Into<Option<usize>>) -> Self {
        Self { class: class.into(), ..self }
    }

    pub fn marked(self, marked: bool) -> Self {
        Self { marked, ..self }
    }
}

impl Table {
    pub fn new(header: impl IntoIterator<Item = impl Into<Cell>>) -> Self {
        Self { header: header.into_iter().map(Into::into).collect(), ..Self::default() }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.rows.push(cells.into_iter().map(Into::into).collect());
    }

    pub fn row_at(&mut self, step: usize, cells: impl IntoIterator<Item = impl Into<Cell>>) {
        self.row(cells.into_iter().map(|cell| cell.into().at(step)));
    }
}

impl Control {
    pub fn button(label: impl Into<String>, action: Action) -> Self {
        Self::Button { label: label.into(), action, is_primary: false }
    }

    pub fn primary_button(label: impl Into<String>, action: Action) -> Self {
        Self::Button { label: label.into(), action, is_primary: true }
    }

    pub fn setting(label: impl Into<String>, key: Setting, value: impl Into<String>) -> Self {
        Self::button(label, Action::Set(vec![(key, value.into())]))
    }
}

impl Report {
    /// Adds another report, finished, as a section.
    pub fn append(&mut self, title: String, other: Self) {
        let first = self.figures.len();
        let mut add = |body| self.blocks.push(Block { from_step: 0, passing: false, body });
        add(Body::Heading(format!("{title}: {}", other.headline)));
        for block in &other.blocks {
            match &block.body {
                Body::Figure(index) => add(Body::Figure(first + index)),
                Body::Stepper => other.steps.iter().for_each(|step| add(Body::Sentence(step.text.clone()))),
                body => add(body.clone()),
            }
        }
        let lights = other.lights_at(other.steps.len().saturating_sub(1));
        self.lights.extend(lights.map(|light| Light { figure: light.figure.map(|figure| first + figure), ..*light }));
        self.figures.extend(other.figures);
    }
}
