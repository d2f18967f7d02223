//! Until the user moves the dividers, they give room to what needs it.

use automata_diagram::{Extent, LEGIBLE, Room};
use automata_editor::MARGIN;
use automata_report::{Body, Report, Slot, Table};

use super::exhibits::{Exhibit, Staging, Subject, candidates};
use super::window::{DIVIDER, LEAST_PANEL, PANE_TRIM, SOURCE, STRIP, Window, room};

/// The height of the input's picture that is kept whatever the result needs.
const LEAST_INPUT: f64 = 70.0;
/// The same on a canvas that is drawn on, unless the result could then not be read.
const LEAST_FOR_DRAWING: f64 = 250.0;
const LEAST_RESULT: f64 = 110.0;
const SOURCE_LINE: f64 = 24.0;
/// The panel's share where there is no diagram, which leaves a proof whole lines.
const WORDY_PANEL: f64 = 0.56;

/// Names of fewer pixels than this are hard to read, and of fewer than that cannot be read at all.
const SMALL: f64 = 11.9;
const TINY: f64 = 9.0;
/// A presentation's tables have larger type, even before they are enlarged.
const PRESENTED_TYPE: f64 = 1.2;

/// Each is between 0 and 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shares {
    /// Of the window's width.
    pub panel: f64,
    /// Of the height that the two panes have together.
    pub input: f64,
    /// Whether the pictures of the two panes cannot both be read, so that one should have the stage.
    pub is_crowded: bool,
}

/// What the contents of the page ask for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Needs {
    table_width: f64,
    /// What the stage needs if it has no diagram at all, but at most a table.
    wordy_stage: Option<f64>,
    /// The largest picture of each slot, besides the canvas.
    input: Option<Extent>,
    second_input: Option<Extent>,
    result: Option<Extent>,
    second_result: Option<Extent>,
    shows_canvas: bool,
    /// Of a result that is a text.
    result_characters: usize,
}

/// The pixels that the panel needs to show the report's first table whole.
pub fn table_width(report: &Report) -> f64 {
    let first = report.blocks.iter().find_map(|block| match &block.body {
        Body::Table(table) if !table.header.is_empty() => Some(table),
        _ => None,
    });
    first.map_or(0.0, |table: &Table| {
        let (per_character, padding, least) = if table.triangular { (7.4, 7.0, 28.0) } else { (8.0, 20.0, 0.0) };
        let columns = table.column_widths().into_iter();
        48.0 + columns.map(|characters| (characters as f64 * per_character + padding).max(least)).sum::<f64>()
    })
}

impl Needs {
    pub(crate) fn of(report: &Report, staging: Staging) -> Self {
        let (subject, exhibits) = (staging.subject, |slot| candidates(report, staging, slot));
        let type_size = if staging.is_presented { PRESENTED_TYPE } else { 1.0 };
        let largest = |slot| {
            let extents = exhibits(slot).into_iter().filter_map(|exhibit| match exhibit {
                Exhibit::Figure(figure) => Some(report.figures[figure].extent),
                _ => None,
            });
            extents.reduce(covering)
        };
        Self {
            table_width: if subject == Subject::Undrawn { 0.0 } else { table_width(report) * type_size },
            wordy_stage: (subject == Subject::Undrawn && report.figures.is_empty()).then(|| table_width(report)),
            input: largest(Slot::Input),
            second_input: largest(Slot::SecondInput),
            result: largest(Slot::Result),
            result_characters: report.result_text.as_ref().map_or(0, |text| text.chars().count()),
            second_result: largest(Slot::SecondResult),
            shows_canvas: exhibits(Slot::Input).contains(&Exhibit::Canvas),
        }
    }

    /// While the result's pane has its text, the pictures on the way to that need no room.
    pub(crate) fn for_text(&self) -> Self {
        Self { result: None, ..*self }
    }

    /// `source_lines` is 0 for a drawing.
    pub(crate) fn shares(&self, window: Window, is_sheet_open: bool, canvas: Extent, source_lines: usize) -> Shares {
        let input = self.input.or(self.shows_canvas.then_some(canvas));
        let rows = [beside(input, self.second_input), beside(self.result, self.second_result)];
        let width = f64::from(window.width);
        let trim = DIVIDER + 2.0 * MARGIN.x;
        let answer_width = rows[1].or(rows[0]).map_or(0.0, |answer| answer.at_name_pixels(LEGIBLE).0) + trim;
        let usual = window.panel_width(self.table_width);
        let least = self.table_width.max(LEAST_PANEL).min(usual);
        // A picture that cannot be made legible anyway takes nothing from the panel.
        let panel = if width - least >= answer_width { usual.min(width - answer_width) } else { usual };

        let panel = self.wordy_stage.map_or(panel, |stage| panel.max((width - stage).min(width * WORDY_PANEL)));

        let is_drawn = source_lines == 0 && !window.is_presented;
        let source = source_lines.checked_sub(1).map_or(0.0, |more| SOURCE + SOURCE_LINE * more.min(5) as f64);
        let beside_input = source + if is_drawn && window.is_narrow() { STRIP } else { 0.0 };
        let (stage_width, stage_height) = window.stage(panel, is_sheet_open);
        let (across, height) = (stage_width - 2.0 * MARGIN.x, (stage_height - DIVIDER).max(1.0));
        let pictures = height - beside_input - 2.0 * PANE_TRIM;
        let input = input_height(rows, across, pictures, is_drawn);
        let input = input.min(pictures - text_height(self.result_characters, across)).max(LEAST_INPUT);

        let alone = room(across, pictures + PANE_TRIM);
        let rooms = if window.is_low() {
            [room(across / 2.0 - MARGIN.x, pictures + PANE_TRIM); 2]
        } else {
            [room(across, input), room(across, pictures - input)]
        };
        let has_no_room =
            !window.is_low() && pictures < LEAST_INPUT + LEAST_RESULT + if is_drawn { STRIP } else { 0.0 };
        let is_cramped =
            |(extent, shared): (Option<Extent>, Room)| extent.is_some_and(|extent| is_cramped(extent, shared, alone));
        Shares {
            panel: panel / width.max(1.0),
            input: ((input + beside_input + PANE_TRIM) / height).clamp(0.2, 0.8),
            is_crowded: has_no_room || rows.into_iter().zip(rooms).any(is_cramped),
        }
    }
}

/// Whether a picture is hard to read in a shared room, and either better off alone or past reading.
fn is_cramped(extent: Extent, shared: Room, alone: Room) -> bool {
    let pixels = extent.name_pixels(shared);
    extent.width > 0 && (pixels < TINY || (pixels < SMALL && extent.name_pixels(alone) > pixels * 1.15))
}

fn text_height(characters: usize, width: f64) -> f64 {
    (characters as f64 * 8.4 / width.max(100.0)).ceil() * 25.0 + 16.0
}

/// First the result is made legible, and then the input. Of what is left, the result gets more.
fn input_height([input, result]: [Option<Extent>; 2], width: f64, height: f64, is_drawn: bool) -> f64 {
    let wanted = |extent: Option<Extent>| {
        extent.map_or(0.0, |extent| f64::from(extent.height) * (width / f64::from(extent.width.max(1))).min(1.0))
    };
    let (above, below) = (wanted(input).max(LEAST_INPUT), wanted(result).max(LEAST_RESULT));
    let fair = (height * above / (above + 1.4 * below)).max((height - below).min(height * above / (above + below)));
    let legible_height = |extent: Option<Extent>| extent.map_or(0.0, |extent| extent.at_name_pixels(LEGIBLE).1);
    let fair = fair.max(legible_height(input).min(above)).max(if is_drawn { LEAST_FOR_DRAWING } else { 0.0 });
    let legible = legible_height(result).min(below).max(LEAST_RESULT);
    if height - legible >= LEAST_INPUT {
        fair.min(height - legible)
    } else {
        fair.clamp(LEAST_INPUT, (height / 2.0).max(LEAST_INPUT))
    }
}

fn covering(a: Extent, b: Extent) -> Extent {
    Extent { width: a.width.max(b.width), height: a.height.max(b.height), name_size: a.name_size.min(b.name_size) }
}

/// Two pictures side by side have equal halves.
fn beside(first: Option<Extent>, second: Option<Extent>) -> Option<Extent> {
    let Some(second) = second else { return first };
    let each = first.map_or(second, |first| covering(first, second));
    Some(Extent { width: 2 * each.width + 60, ..each })
}
