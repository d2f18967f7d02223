//! Which of a picture's lines are arrows, and what becomes of the others.

use automata_messages::{excerpt, msg};
use automata_notation::text::{Cursor, ROW_END};
use automata_vocabulary::reading::Harmless;
use rustc_hash::FxHashMap;

use super::placement::{bend, loop_angle, value};
use super::source::{Tex, plain};
use super::styles::Setting;
use super::syntax::Edge;
use super::tips::Tips;
use crate::ReadError;
use crate::context::Context;
use crate::shared::marks::Marks;
use crate::shared::sketch::{Arrow, Look, Node, Sketch};
use crate::whereabouts::{Whereabouts, on_line};

pub(super) struct Lines<'s, 'a> {
    pub(super) sketch: &'s mut Sketch,
    /// For each name, the nodes that have had it: by their place in the picture, and in the sketch.
    pub(super) names: FxHashMap<&'a str, Vec<(usize, usize)>>,
    /// Whether some text stands by itself, and so may be the label of a line that has none.
    pub(super) has_loose_text: bool,
}

fn is_loop(edge: &Edge) -> bool {
    edge.settings.iter().any(|(key, _)| key == "loop" || key.starts_with("loop "))
}

/// The text that an option puts on a line.
fn label_in((key, value): &Setting) -> Option<&str> {
    match key.trim_end_matches('\'') {
        "edge label" => Some(value),
        "edge node" => {
            let mut cursor = Cursor::new(value.strip_prefix('{')?.trim_start().strip_prefix("node")?);
            while cursor.group('[', ']').ok()?.is_some() {}
            cursor.group('{', '}').ok()?
        }
        _ => key.strip_prefix('"')?.split('"').next(),
    }
}

fn label(edge: &Edge) -> String {
    let texts = edge.labels.iter().copied().chain(edge.settings.iter().filter_map(label_in));
    texts.map(plain).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(", ").replace(ROW_END, "\n")
}

impl<'a> Lines<'_, 'a> {
    pub(super) fn add_all(&mut self, edges: Vec<Edge<'a>>, context: &mut Context) -> Result<(), ReadError> {
        // Where no line has a tip, the tips are set in a preamble that we have not been given.
        let lacks_tips = edges.iter().all(|edge| !edge.tips.any());
        for mut edge in self.joined(edges) {
            edge.tips.at_end |= !edge.tips.any() && (lacks_tips || is_loop(&edge));
            let colour = value(&edge.settings, "draw");
            let is_hidden = colour == Some("none") || value(&edge.settings, "opacity") == Some("0");
            let is_drawn = edge.draws || colour.is_some();
            if is_hidden || (!is_drawn && edge.settings.is_empty()) {
                context.pass(edge.line, Harmless::Markup);
                continue;
            } else if !is_drawn {
                context.assume("undrawn", &[], || on_line(edge.line, msg!("reader-tikz-undrawn")));
            }
            self.add(&edge, context)?;
        }
        Ok(())
    }

    /// With one line for a path that goes round corners.
    fn joined(&self, edges: Vec<Edge<'a>>) -> Vec<Edge<'a>> {
        let mut joined: Vec<Edge> = Vec::new();
        for edge in edges {
            let is_corner =
                self.named(edge.from, &edge).is_none_or(|node| self.sketch.nodes[node].look == Look::Unseen);
            match joined.last_mut().filter(|_| edge.continues && is_corner) {
                Some(last) => {
                    last.labels.extend(edge.labels);
                    last.settings.extend(edge.settings.into_iter().filter(|setting| label_in(setting).is_some()));
                    (last.to, last.nodes_before) = (edge.to, edge.nodes_before);
                }
                None => joined.push(edge),
            }
        }
        joined
    }

    fn named(&self, point: &str, edge: &Edge) -> Option<usize> {
        let bearers = self.names.get(point).or_else(|| self.names.get(point.rsplit_once('.')?.0))?;
        let earlier = bearers.partition_point(|&(place, _)| place < edge.nodes_before);
        Some(bearers[earlier.saturating_sub(1)].1)
    }

    /// A coordinate can only be the far end of an arrow that marks a state.
    fn end(&mut self, point: &'a str, edge: &Edge, label: &str) -> Result<usize, ReadError> {
        if let Some(node) = self.named(point, edge) {
            return Ok(node);
        } else if !point.contains([',', ':', '$'])
            || !(label.is_empty() || (label.len() > 1 && Marks::of_words(label).is_some()))
        {
            return Err(ReadError::at(edge.line, msg!("reader-tikz-unknown-end", end = excerpt(point))));
        }
        self.sketch.nodes.push(Node::unseen());
        self.names.insert(point, vec![(0, self.sketch.nodes.len() - 1)]);
        Ok(self.sketch.nodes.len() - 1)
    }

    fn add(&mut self, edge: &Edge<'a>, context: &mut Context) -> Result<(), ReadError> {
        let (label, line) = (label(edge), edge.line);
        let from = self.end(edge.from, edge, &label)?;
        // TikZ draws a loop whatever its other end is said to be.
        let to = if is_loop(edge) { from } else { self.end(edge.to, edge, &label)? };
        let command =
            label.split('\\').skip(1).find(|after| after.starts_with(|first: char| first.is_ascii_alphabetic()));
        if let Some(command) = command.filter(|_| self.sketch.alphabet.is_none()) {
            let command = excerpt(&format!("\\{command}"));
            return Err(ReadError::at(line, msg!("reader-tikz-unknown-command", command)));
        }
        let is_faint =
            !edge.tips.any() || edge.settings.iter().any(|(key, _)| key.ends_with("dashed") || key.ends_with("dotted"));
        let looks = [from, to].map(|end| self.sketch.nodes[end].look);
        if !looks.contains(&Look::Outlined) && label.is_empty()
            || (is_faint && looks.contains(&Look::Unseen) && label.is_empty())
        {
            context.leave_over_saying(line, || {
                msg!("reader-tikz-stray-line", from = excerpt(edge.from), to = excerpt(edge.to))
            });
            return Ok(());
        } else if looks == [Look::Outlined; 2] && label.is_empty() && self.has_loose_text {
            context.fault(line, msg!("reader-tikz-loose-label"));
            return Ok(());
        } else if looks == [Look::Outlined; 2] && !edge.tips.any() {
            context.assume("no-tip", &[], || on_line(line, msg!("reader-tikz-no-tip")));
        }
        let ends = self.sketch.nodes[from].state.at.zip(self.sketch.nodes[to].state.at);
        let bend = if from == to {
            loop_angle(&edge.settings)
        } else {
            ends.and_then(|(from, to)| bend(&edge.settings, from, to))
        };
        let Tips { at_start: is_backward, at_end } = edge.tips;
        let (is_forward, at) = (at_end || !is_backward, Whereabouts::Line(line));
        if is_backward && !(is_forward && from == to) {
            let bend = bend.map(|bend| if from == to { bend } else { -bend }).filter(|_| !is_forward);
            self.sketch.arrows.push(Arrow { at, from: to, to: from, label: label.clone(), bend, is_faint });
        }
        if is_forward {
            self.sketch.arrows.push(Arrow { at, from, to, label, bend, is_faint });
        }
        Ok(())
    }
}
