//! The syntax of formulas: `hom(min(A), a="xy")`.

use std::ops::Range;

use automata_document::text::{self, unquote};
use automata_document::{Item, limits};

use crate::{Error, ErrorKind, Result};

pub(crate) struct Expression {
    pub(crate) span: Range<usize>,
    pub(crate) node: Node,
}

pub(crate) enum Node {
    Item(String),
    Text(String),
    Image(String, String),
    Call(String, Vec<Expression>),
}

impl Expression {
    /// Its calls, the outermost first.
    pub(crate) fn calls(&self) -> Vec<&Self> {
        match &self.node {
            Node::Call(_, arguments) => std::iter::once(self).chain(arguments.iter().flat_map(Self::calls)).collect(),
            _ => Vec::new(),
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

pub(crate) fn parse(text: &str) -> Result<Expression> {
    let mut parser = Parser { text, rest: text };
    parser.take('=');
    let expression = parser.expression(0)?;
    match parser.rest.trim_start().chars().next() {
        None => Ok(expression),
        Some(')') => Err(parser.fault("this closes a parenthesis that was never opened")),
        Some(_) => Err(parser.fault("the formula should end here; operations are written as calls, such as intersect(A, complement(B)), star(A) or reverse(A)")),
    }
}

impl Parser<'_> {
    fn position(&mut self) -> usize {
        self.rest = self.rest.trim_start();
        self.text.len() - self.rest.len()
    }

    fn fault(&mut self, message: &str) -> Error {
        let at = self.position();
        Error::of(ErrorKind::Syntax, message).at(at..at + text::first_character(self.rest).len())
    }

    fn take(&mut self, mark: char) -> bool {
        self.rest.trim_start().strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    fn quoted(&mut self) -> Result<Option<String>> {
        self.position();
        match unquote(self.rest) {
            Some((content, rest)) => {
                self.rest = rest;
                Ok(Some(text::composed(&content)))
            }
            None if self.rest.starts_with(['"', '\'', '“']) => Err(self.fault("this quotation is never closed")),
            None => Ok(None),
        }
    }

    fn name(&mut self) -> String {
        let (name, rest) =
            self.rest.split_at(self.rest.find(|next| !Item::is_name_character(next)).unwrap_or(self.rest.len()));
        self.rest = rest;
        name.into()
    }

    fn expression(&mut self, depth: usize) -> Result<Expression> {
        let start = self.position();
        if depth > limits::NESTING {
            return Err(self.fault(&format!("the formula is nested past the limit of {} levels", limits::NESTING)));
        }
        if self.take('#') {
            let name = self.name();
            return Err(Error::of(
                ErrorKind::UnknownName,
                format!("{name} was deleted; name another item here, or undo"),
            )
            .at(start..start + 1 + name.len()));
        }
        let quoted = self.quoted()?;
        let head = quoted.clone().unwrap_or_else(|| self.name());
        let node = if quoted.is_none() && head.is_empty() {
            return Err(self.fault("an item's name or a call such as det(A) belongs here"));
        } else if self.take('=') {
            let image = self.quoted()?.ok_or_else(|| self.fault("an image goes in quotes, as in a=\"xy\""))?;
            Node::Image(head, image)
        } else if quoted.is_some() {
            Node::Text(head)
        } else if self.take('(') {
            let opening = self.text.len() - self.rest.len() - 1;
            let mut arguments = Vec::new();
            while !self.take(')') {
                if self.rest.trim().is_empty() {
                    return Err(
                        Error::of(ErrorKind::Syntax, "this parenthesis is never closed").at(opening..opening + 1)
                    );
                }
                if !arguments.is_empty() && !self.take(',') {
                    return Err(self.fault("a comma or a closing parenthesis belongs here"));
                }
                arguments.push(self.expression(depth + 1)?);
            }
            Node::Call(head, arguments)
        } else {
            Node::Item(head)
        };
        Ok(Expression { span: start..self.text.len() - self.rest.len(), node })
    }
}
