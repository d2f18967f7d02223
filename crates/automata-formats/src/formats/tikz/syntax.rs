//! TikZ's `\node`, `\path` and `\draw`, as nodes and the lines between them.

use automata_document::text::excerpt;

use super::definitions::{Definitions, Setting};
use super::source::Cursor;
use crate::ReadError;

pub(super) struct Node<'a> {
    pub(super) name: &'a str,
    pub(super) settings: Vec<Setting>,
    /// What stands between the parentheses after `at`.
    pub(super) at: Option<&'a str>,
    pub(super) text: &'a str,
}

pub(super) struct Edge<'a> {
    pub(super) line: usize,
    /// A node's name or a coordinate.
    pub(super) from: &'a str,
    pub(super) to: &'a str,
    /// Its path's, and then its own.
    pub(super) settings: Vec<Setting>,
    pub(super) labels: Vec<&'a str>,
}

#[derive(Default)]
pub(super) struct Picture<'a> {
    pub(super) settings: Vec<Setting>,
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) edges: Vec<Edge<'a>>,
}

pub(super) fn parse<'a>(text: &'a str, definitions: &Definitions) -> Result<Picture<'a>, ReadError> {
    let mut parser = Parser { cursor: Cursor { rest: text, line: 1 }, definitions, picture: Picture::default() };
    while let Some(at) = parser.cursor.rest.find('\\') {
        parser.cursor.skip(at + 1);
        match parser.cursor.letters() {
            "begin" if parser.cursor.take("{tikzpicture}") => parser.picture.settings = parser.settings()?,
            "end" if parser.cursor.take("{tikzpicture}") => break,
            "tikzset" => {
                let list = parser.cursor.group('{', '}')?.unwrap_or_default();
                parser.picture.settings.extend(definitions.settings(list)?);
            }
            "node" | "coordinate" => {
                let node = parser.node()?;
                let name = node.name;
                parser.picture.nodes.push(node);
                parser.path(name)?;
            }
            "path" | "draw" => parser.path("")?,
            name @ ("foreach" | "graph" | "chainin") => {
                return Err(ReadError::at(
                    parser.cursor.line,
                    format!("\\{name} is not read; write each node and edge out"),
                ));
            }
            _ => {}
        }
    }
    Ok(parser.picture)
}

struct Parser<'a, 'd> {
    cursor: Cursor<'a>,
    definitions: &'d Definitions<'d>,
    picture: Picture<'a>,
}

/// A line whose end is still to come.
struct Open<'a> {
    edge: Edge<'a>,
    /// An `edge` leaves the path where it was.
    moves_on: bool,
}

impl<'a> Parser<'a, '_> {
    fn settings(&mut self) -> Result<Vec<Setting>, ReadError> {
        let mut settings = Vec::new();
        while let Some(list) = self.cursor.group('[', ']')? {
            settings.extend(self.definitions.settings(list)?);
        }
        Ok(settings)
    }

    /// Its name, options and place come in any order, and its text comes last.
    fn node(&mut self) -> Result<Node<'a>, ReadError> {
        let mut node = Node { name: "", settings: Vec::new(), at: None, text: "" };
        loop {
            node.settings.extend(self.settings()?);
            if self.cursor.take("at") {
                node.at = self.cursor.group('(', ')')?;
            } else if let Some(name) = self.cursor.group('(', ')')? {
                node.name = name.trim();
            } else {
                node.text = self.cursor.group('{', '}')?.unwrap_or_default();
                return Ok(node);
            }
        }
    }

    /// Up to the semicolon. `here` is where it starts.
    fn path(&mut self, mut here: &'a str) -> Result<(), ReadError> {
        let mut settings = Vec::new();
        let mut open: Option<Open> = None;
        // A label may also follow the end of its line.
        let mut has_just_ended = false;
        loop {
            let own = self.settings()?;
            open.as_mut().map_or(&mut settings, |open| &mut open.edge.settings).extend(own);
            let line = self.cursor.line;
            if self.cursor.peek().is_none() || self.cursor.take(";") || self.cursor.rest.starts_with("\\end") {
                return Ok(());
            }
            self.cursor.take("++");
            self.cursor.take("+");
            if let Some(point) = self.cursor.group('(', ')')?.map(str::trim) {
                has_just_ended = open.is_some();
                match open.take() {
                    Some(Open { edge, moves_on }) => {
                        let to = if point.is_empty() { edge.from } else { point };
                        here = if moves_on { to } else { here };
                        self.picture.edges.push(Edge { to, ..edge });
                    }
                    None => here = point,
                }
                continue;
            }
            if self.cursor.take("node") || self.cursor.take("coordinate") {
                let node = self.node()?;
                let is_state = node.settings.iter().any(|(key, _)| key == "state");
                match (&mut open, self.picture.edges.last_mut()) {
                    (Some(open), _) if !is_state => open.edge.labels.push(node.text),
                    (None, Some(last)) if has_just_ended && !is_state => last.labels.push(node.text),
                    _ => {
                        let at = node.at.or(Some(here).filter(|here| here.contains(',')));
                        here = node.name;
                        self.picture.nodes.push(Node { at, ..node });
                    }
                }
                continue;
            }
            let Some(sign) = ["edge", "to", "--", "-|", "|-", ".."].into_iter().find(|sign| self.cursor.take(sign))
            else {
                return self.skip_shape(line);
            };
            if sign == ".." && self.cursor.take("controls") {
                self.cursor.skip(self.cursor.rest.find("..").map_or(0, |at| at + 2));
            }
            // Only the last few can be arrow tips that still count.
            let settings = settings[settings.len().saturating_sub(20)..].to_vec();
            open = Some(Open {
                edge: Edge { line, from: here, to: "", settings, labels: Vec::new() },
                moves_on: sign != "edge",
            });
        }
    }

    /// A circle or a frame is no move, but anything else that we do not know might be one.
    fn skip_shape(&mut self, line: usize) -> Result<(), ReadError> {
        let text = self.cursor.rest.lines().next().unwrap_or_default();
        if !["circle", "rectangle", "ellipse", "arc", "grid", "cycle", "plot"].contains(&self.cursor.letters()) {
            return Err(ReadError::at(
                line,
                format!("{} is not a part of a path that we read; is a ; missing?", excerpt(text)),
            ));
        }
        self.cursor.skip(self.cursor.rest.find(';').unwrap_or(self.cursor.rest.len()));
        Ok(())
    }
}
