use std::sync::LazyLock;

use automata_core::{Alphabet, Regex, State, Symbol};
use automata_diagram::svg::Tone;
use automata_document::text::{counted, grouped, shortened};
use automata_document::{Drawing, Machine, Notation, Practice, PracticeChange, Setting, Settings, word};
use serde::{Deserialize, Serialize};

use crate::prose::{self, math, name};
use crate::{Action, Block, Body, Control, Figure, Light, Report, Shown, Step, Table};

/// Past this many, a construction is shown finished, without its steps.
pub const MOST_STEPS: usize = 150;
const MOST_DRAWN_STATES: usize = 80;
const MOST_DRAWN_MOVES: usize = 2500;
const MOST_LIT_STATES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Audience {
    /// The open item is beside the report.
    Page,
    /// The report stands alone.
    Paper,
}

/// Whether a diagram of it would be of use.
pub fn is_drawable(machine: &Machine) -> bool {
    let pairs = || machine.nfa.all_moves().map(|(from, _, to)| (from, to)).collect::<rustc_hash::FxHashSet<_>>().len();
    machine.shown_states() <= MOST_DRAWN_STATES
        && machine.nfa.move_count() <= MOST_DRAWN_MOVES
        && pairs() <= 3 * MOST_DRAWN_STATES
}

/// Writes a report from top to bottom, and reads the user's settings as it writes their controls.
pub struct Writer<'a> {
    pub report: Report,
    pub notation: Notation,
    pub audience: Audience,
    /// Whether the operation's first argument is the diagram beside the panel.
    pub subject_is_open: bool,
    /// The step from which the blocks now written are shown.
    pub from_step: usize,
    /// What the student has filled in, if the panel has a table to practise on.
    pub practice: &'a Practice,
    settings: &'a Settings,
}

impl<'a> Writer<'a> {
    /// For a report that no user can adjust.
    pub fn without_settings(notation: Notation, audience: Audience) -> Self {
        static UNTOUCHED: LazyLock<(Settings, Practice)> = LazyLock::new(Default::default);
        Self::new(&UNTOUCHED.0, &UNTOUCHED.1, notation, audience)
    }

    pub fn new(settings: &'a Settings, practice: &'a Practice, notation: Notation, audience: Audience) -> Self {
        Self {
            report: Report::default(),
            notation,
            audience,
            subject_is_open: audience == Audience::Page,
            from_step: 0,
            practice,
            settings,
        }
    }

    pub fn headline(&mut self, text: impl Into<String>) {
        self.report.headline = text.into();
    }

    pub fn verdict(&mut self, verdict: bool, text: impl Into<String>) {
        self.report.verdict = Some(verdict);
        self.headline(text);
    }

    pub fn add(&mut self, body: Body) {
        self.report.blocks.push(Block { from_step: self.from_step, passing: false, body });
    }

    /// Makes the last block one that is seen at this step alone.
    pub fn only_at(&mut self, step: usize) {
        self.report.blocks.last_mut().into_iter().for_each(|block| (block.from_step, block.passing) = (step, true));
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.add(Body::Sentence(text.into()));
    }

    pub fn aside(&mut self, text: impl Into<String>) {
        self.add(Body::Aside(text.into()));
    }

    /// Advice on working the page, which a worked solution leaves out.
    pub fn hint(&mut self, text: &str) {
        if self.audience == Audience::Page {
            self.aside(text);
        }
    }

    pub fn heading(&mut self, text: impl Into<String>) {
        self.add(Body::Heading(text.into()));
    }

    pub fn callout(&mut self, lines: impl IntoIterator<Item = (String, Option<Tone>)>) {
        self.add(Body::Callout(lines.into_iter().collect()));
    }

    pub fn table(&mut self, table: Table) {
        self.add(Body::Table(table));
    }

    pub fn stepper(&mut self) {
        self.add(Body::Stepper);
    }

    /// Adds a step, and gives its number.
    pub fn step(&mut self, label: impl Into<String>, text: impl Into<String>, lights: Vec<Light>) -> usize {
        self.report.steps.push(Step { label: label.into(), text: text.into(), lights });
        self.report.steps.len() - 1
    }

    pub fn light(&mut self, lights: Vec<Light>) {
        self.report.lights.extend(lights);
    }

    pub fn setting(&self, key: Setting) -> &'a str {
        self.settings.get(key)
    }

    /// Controls written one after another share a line.
    pub fn control(&mut self, control: Control) {
        let is_tabs = |control: &Control| matches!(control, Control::Choice { as_tabs: true, .. });
        match self.report.blocks.last_mut() {
            Some(Block { body: Body::Controls(controls), from_step, .. })
                if *from_step == self.from_step && !is_tabs(&control) && !controls.iter().any(is_tabs) =>
            {
                controls.push(control)
            }
            _ => self.add(Body::Controls(vec![control])),
        }
    }

    pub fn offer_practice(&mut self) {
        self.control(Control::button("Try it yourself", Action::Practice(PracticeChange::Start)));
    }

    pub fn text_input(&mut self, key: Setting, label: &str, placeholder: impl Into<String>) -> &'a str {
        let value = self.setting(key);
        self.control(Control::Text { key, label: label.into(), value: value.into(), placeholder: placeholder.into() });
        value
    }

    /// A text that starts out as `usual`, and goes back to it when it is cleared.
    pub fn filled_input<'b>(&mut self, key: Setting, label: &str, usual: &'b str) -> &'b str
    where
        'a: 'b,
    {
        let value = Some(self.setting(key)).filter(|typed| !typed.is_empty()).unwrap_or(usual);
        self.control(Control::Text { key, label: label.into(), value: value.into(), placeholder: usual.into() });
        value
    }

    /// Gives the index of the option chosen. `options` must not be empty.
    pub fn choice(&mut self, key: Setting, label: &str, options: Vec<(String, String)>, as_tabs: bool) -> usize {
        let chosen = options.iter().position(|(value, _)| value == self.setting(key)).unwrap_or(0);
        self.control(Control::Choice { key, label: label.into(), value: options[chosen].0.clone(), options, as_tabs });
        chosen
    }

    pub fn tabs(&mut self, key: Setting, views: &[(&'static str, &str)]) -> &'static str {
        let options = views.iter().map(|&(value, label)| (value.into(), label.into())).collect();
        views[self.choice(key, "View", options, true)].0
    }

    pub fn switch(&mut self, key: Setting, label: &str) -> bool {
        let on = !self.setting(key).is_empty();
        self.control(Control::Switch { key, label: label.into(), on });
        on
    }

    pub fn slider(&mut self, key: Setting, label: &str, range: std::ops::RangeInclusive<usize>, usual: usize) -> usize {
        let (min, max) = range.into_inner();
        let value = self.setting(key).parse().unwrap_or(usual).min(max).max(min);
        self.control(Control::Slider { key, label: label.into(), value, min, max });
        value
    }

    /// The rows of a long table that are in view, with controls to move on.
    pub fn window(&mut self, key: Setting, noun: &str, total: usize, size: usize) -> std::ops::Range<usize> {
        let size = if self.audience == Audience::Paper { size.max(MOST_STEPS) } else { size };
        if total <= size {
            return 0..total;
        }
        let first = self.setting(key).replace(',', "").trim().parse::<usize>().unwrap_or(1).clamp(1, total) - 1;
        let end = (first + size).min(total);
        self.aside(format!("{noun} {} to {} of {}.", grouped(first + 1), grouped(end), grouped(total)));
        self.text_input(key, "Go to", "1");
        self.control(Control::setting("Previous", key, (first.saturating_sub(size) + 1).to_string()));
        self.control(Control::setting("Next", key, (if end < total { end } else { first } + 1).to_string()));
        first..end
    }

    /// The operation's first argument: beside the panel, or else as a figure.
    pub fn subject(&mut self, title: &str, machine: &Machine) -> Shown {
        match self.subject_is_open {
            true if machine.shown_states() <= MOST_LIT_STATES => Shown::new(None, machine, None),
            true => Shown::default(),
            false => self.figure(name(title), machine),
        }
    }

    pub fn figure(&mut self, title: impl Into<String>, machine: &Machine) -> Shown {
        self.figure_without(title.into(), machine, None)
    }

    /// A complete DFA, with a switch to hide its trap.
    pub fn dfa_figure(&mut self, title: impl Into<String>, machine: &Machine) -> Shown {
        let nfa = &machine.nfa;
        let is_trap = |&state: &State| {
            !nfa.is_accepting(state)
                && !nfa.is_initial(state)
                && nfa.moves(state).iter().all(|step| step.target() == state)
        };
        let mut traps = nfa.states().filter(is_trap);
        let trap = traps.next().filter(|_| traps.next().is_none() && machine.drawn.is_none());
        let hidden = trap.filter(|_| !self.setting(Setting::HideTrap).is_empty());
        let shown = self.figure_without(title.into(), machine, hidden);
        if let Some(trap) = trap {
            let count = nfa.state_count();
            self.aside(format!(
                "{} with the trap {}, {} without.",
                counted(count, "state"),
                self.state(machine, trap),
                grouped(count - 1)
            ));
            if shown.figure().is_some() {
                self.switch(Setting::HideTrap, "Hide the trap");
            }
        }
        shown
    }

    fn figure_without(&mut self, title: String, machine: &Machine, hidden: Option<State>) -> Shown {
        if !is_drawable(machine) {
            let (states, moves) =
                (counted(machine.nfa.state_count(), "state"), counted(machine.nfa.move_count(), "move"));
            self.aside(format!("{title} has {states} and {moves}: too large to draw."));
            return Shown::default();
        }
        let mut drawing = machine.to_drawing();
        if let Some(hidden) = hidden {
            drawing.retain_states(|state| state != hidden.index());
            drawing.alphabet = machine.alphabet().names().map(String::from).collect();
        }
        drawing.notes.clear();
        Shown::new(Some(self.drawing(title, drawing, false)), machine, hidden)
    }

    pub fn drawing(&mut self, title: String, drawing: Drawing, is_sketch: bool) -> usize {
        self.add(Body::Figure(self.report.figures.len()));
        self.report.figures.push(Figure { title, drawing, is_sketch, appearances: Vec::new() });
        self.report.figures.len() - 1
    }

    /// Lets a figure grow: `steps` gives the steps at which a state, and the moves out of it, appear.
    pub fn grow(&mut self, shown: &Shown, count: usize, steps: impl Fn(State) -> (usize, usize)) {
        if let Some(figure) = shown.figure() {
            let drawn =
                (0..count).map(State::new).filter(|&state| !shown.states([state], crate::Effect::Faint).is_empty());
            self.report.figures[figure].appearances = drawn.map(steps).collect();
        }
    }

    pub fn epsilon(&self) -> String {
        math(&self.notation.empty_word.to_string())
    }

    pub fn word(&self, word: &[Symbol], alphabet: &Alphabet) -> String {
        let shown = word::show(&word[..word.len().min(400)], alphabet, self.notation.empty_word);
        if word.len() <= 400 {
            math(&shown)
        } else {
            format!("{} ({})", math(&format!("{shown}…")), counted(word.len(), "symbol"))
        }
    }

    pub fn words(&self, words: &[Vec<Symbol>], alphabet: &Alphabet, are_all: bool) -> String {
        let mut shown: Vec<String> = words.iter().map(|word| self.word(word, alphabet)).collect();
        shown.extend((!are_all).then(|| "…".into()));
        if shown.is_empty() { "nothing".into() } else { shown.join(", ") }
    }

    pub fn symbol(&self, symbol: Option<Symbol>, alphabet: &Alphabet) -> String {
        self.word(symbol.as_slice(), alphabet)
    }

    pub fn alphabet(&self, alphabet: &Alphabet) -> String {
        math(&format!("{{{}}}", shortened(&automata_document::label::print_alphabet(alphabet.names()), 120)))
    }

    pub fn state(&self, machine: &Machine, state: State) -> String {
        name(&machine.name(state))
    }

    pub fn set(&self, machine: &Machine, states: &[State]) -> String {
        name(&machine.set_name(&states[..states.len().min(64)]))
    }

    /// One state by its name, and any other number as a set.
    pub fn state_or_set(&self, machine: &Machine, states: &[State]) -> String {
        if let [only] = states { self.state(machine, *only) } else { self.set(machine, states) }
    }

    pub fn state_list(&self, machine: &Machine, states: &[State]) -> String {
        prose::list(
            states
                .iter()
                .enumerate()
                .map(|(index, &state)| if index < 12 { self.state(machine, state) } else { String::new() }),
            12,
        )
    }

    pub fn regex_text(&self, regex: &Regex) -> String {
        regex.to_text(self.notation.union, self.notation.empty_word)
    }

    pub fn regex(&self, regex: &Regex) -> String {
        math(&shortened(&self.regex_text(regex), 600))
    }
}
