//! The panes: what they show, and what the user has done to them.

use std::collections::BTreeMap;
use std::rc::Rc;

use automata_diagram::Extent;
use automata_report::{Report, Slot};

use crate::action::StageAction;
use crate::stage::{Exhibit, Needs, Panes, Shares, Showing, Staging, Subject, Window, pane_of_step, showing};

/// The least share that a divider leaves to either side.
const LEAST_SHARE: f64 = 0.15;
const PRESENTED_PICTURES: f64 = 1.2;

pub struct Stage {
    window: Window,
    /// It stays while the next panel's report is on its way, so that the panes do not flicker.
    report: Rc<Report>,
    subject: Subject,
    needs: Needs,
    fitting: Shares,
    /// Whether `fitting` must be worked out again, even while the user draws.
    is_unsettled: bool,
    dragged_panel: Option<f64>,
    dragged_input: Option<f64>,
    picked: BTreeMap<Slot, Exhibit>,
    maximized: Option<Slot>,
    chosen_panes: Option<Panes>,
    /// Whether the user has last been at work on the item itself, and not on a result.
    is_input_wanted: bool,
    is_sheet_open: bool,
    is_presented: bool,
}

impl Default for Stage {
    fn default() -> Self {
        Self {
            window: Window::default(),
            report: Rc::default(),
            subject: Subject::Drawn,
            needs: Needs::default(),
            fitting: Shares { panel: 0.385, input: 0.5, is_crowded: false },
            is_unsettled: true,
            dragged_panel: None,
            dragged_input: None,
            picked: BTreeMap::new(),
            maximized: None,
            chosen_panes: None,
            is_input_wanted: false,
            is_sheet_open: false,
            is_presented: false,
        }
    }
}

impl Stage {
    /// What the diagrams are laid out for.
    pub fn window(&self) -> Window {
        if self.is_presented { self.window.presented() } else { self.window }
    }

    pub fn is_presented(&self) -> bool {
        self.is_presented
    }

    /// How much larger than usual the words are.
    pub fn magnification(&self) -> f64 {
        if self.is_presented { self.window.magnification() } else { 1.0 }
    }

    /// The most that a picture is enlarged to fill its pane.
    pub fn picture_magnification(&self) -> f64 {
        self.magnification() * if self.is_presented { PRESENTED_PICTURES } else { 1.0 }
    }

    pub fn report(&self) -> &Rc<Report> {
        &self.report
    }

    pub fn shares(&self) -> Shares {
        if self.is_presented {
            return self.fitting;
        }
        Shares {
            is_crowded: self.fitting.is_crowded,
            panel: self.dragged_panel.unwrap_or(self.fitting.panel),
            input: self.dragged_input.unwrap_or(self.fitting.input),
        }
    }

    /// The slot that has the whole window.
    pub fn maximized(&self) -> Option<Slot> {
        self.maximized
    }

    /// On a narrow screen, whether the panel has taken its part of the stage.
    pub fn is_sheet_open(&self) -> bool {
        self.is_sheet_open || self.is_presented
    }

    pub(crate) fn showing(&self, slot: Slot, step: usize) -> Option<Showing> {
        showing(&self.report, step, self.staging(), slot, self.picked.get(&slot).copied())
    }

    /// The diagrams of a step's slide, on a screen of any size.
    pub(crate) fn on_slide(&self, step: usize) -> Vec<(Slot, Exhibit)> {
        let staging = Staging { subject: self.subject, is_narrow: false, is_presented: true };
        let due = |slot| Some((slot, showing(&self.report, step, staging, slot, None)?.now));
        Slot::ALL.into_iter().filter_map(due).collect()
    }

    /// None unless the stage is crowded.
    pub(crate) fn panes(&self, step: usize) -> Option<Panes> {
        let (input, result) = (self.showing(Slot::Input, step)?, self.showing(Slot::Result, step)?);
        let usual = if self.is_input_wanted && self.subject == Subject::Drawn {
            Panes::Input
        } else if result.now == Exhibit::Text && !self.window.is_narrow() {
            Panes::Both
        } else {
            pane_of_step(&self.report, step, &input, &result)
        };
        (self.fitting.is_crowded && self.maximized.is_none()).then(|| self.chosen_panes.unwrap_or(usual))
    }

    /// An exercise has its canvas beside what is given, unless the screen is narrow.
    pub(crate) fn panes_of_exercise(&self, step: usize) -> Option<Panes> {
        self.showing(Slot::Input, step).and(self.showing(Slot::Result, step))?;
        let is_crowded = self.window.is_narrow() && self.subject != Subject::Undrawn && self.maximized.is_none();
        is_crowded.then(|| self.chosen_panes.unwrap_or(Panes::Input))
    }

    fn staging(&self) -> Staging {
        Staging { subject: self.subject, is_narrow: self.window.is_narrow(), is_presented: self.is_presented }
    }

    pub(crate) fn want_input(&mut self) {
        self.is_input_wanted = true;
    }

    pub(crate) fn present(&mut self, is_presented: bool) {
        self.is_presented = is_presented;
        self.maximized = None;
        self.unsettle();
        self.show(self.report.clone(), self.subject);
    }

    pub(crate) fn handle(&mut self, action: StageAction) {
        let within = |share: f64| share.clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
        match action {
            StageAction::Resize(window) => {
                // A phone's keyboard changes only the height, and comes up while the user draws.
                self.is_unsettled |= window.width != self.window.width || self.is_presented;
                self.window = window;
            }
            StageAction::DragPanel(share) => self.dragged_panel = share.map(within),
            StageAction::DragInput(share) => self.dragged_input = share.map(within),
            StageAction::Pick(slot, exhibit) => drop(self.picked.insert(slot, exhibit)),
            StageAction::Maximize(slot) => self.maximized = slot,
            StageAction::ShowPanes(panes) => self.chosen_panes = Some(panes),
            StageAction::OpenSheet(is_open) => {
                self.is_unsettled |= self.window.is_narrow();
                self.is_sheet_open = is_open;
            }
        }
    }

    /// Lets the panes follow the steps again.
    pub(crate) fn forget_picks(&mut self) {
        self.picked.clear();
    }

    /// Another panel or view is on its way.
    pub(crate) fn unsettle(&mut self) {
        self.is_unsettled = true;
        (self.chosen_panes, self.is_input_wanted) = (None, false);
        self.forget_picks();
    }

    /// Clears the stage for another item or document.
    pub(crate) fn start_afresh(&mut self) {
        self.unsettle();
        self.maximized = None;
        self.show(Rc::default(), self.subject);
    }

    pub(crate) fn show(&mut self, report: Rc<Report>, subject: Subject) {
        (self.report, self.subject) = (report, subject);
        self.needs = Needs::of(&self.report, self.staging());
        self.maximized = self.maximized.filter(|&slot| self.showing(slot, 0).is_some());
    }

    /// Says whether it is another.
    pub(crate) fn set_subject(&mut self, subject: Subject) -> bool {
        let is_other = subject != self.subject;
        if is_other {
            self.show(self.report.clone(), subject);
        }
        is_other
    }

    /// Whether the dividers may move. They stay put while the user draws, so that the canvas never jumps.
    pub(crate) fn may_settle(&self, is_drawing: bool) -> bool {
        self.is_unsettled || !is_drawing
    }

    pub(crate) fn settle(&mut self, step: usize, canvas: Extent, source_lines: usize) {
        let shares = |needs: &Needs| needs.shares(self.window(), self.is_sheet_open(), canvas, source_lines);
        let mut fitting = shares(&self.needs);
        if self.showing(Slot::Result, step).is_some_and(|result| result.now == Exhibit::Text) {
            // The panel keeps its width, or the step buttons would move.
            fitting = Shares { panel: fitting.panel, ..shares(&self.needs.for_text()) };
        }
        self.fitting = fitting;
        self.is_unsettled = false;
    }
}
