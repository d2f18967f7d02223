use std::cell::{Cell, RefCell};

use automata_core::Budget;
use automata_document::text::excerpt;
use automata_document::{Content, Document, Kind, Machine, Operation, limits};
use rustc_hash::FxHashMap;

use crate::call::Call;
use crate::catalogue::{self, About, about};
use crate::common::naming::Naming;
use crate::conventions::Conventions;
use crate::formula::{self, Expression, Node};
use crate::work::work;
use crate::{Error, ErrorKind, Result, Value};

/// Items that refer to items nest as calls do, so the limit on one formula does not bound the stack.
const DEEPEST: usize = 4 * limits::NESTING;

/// The values of a document's items, each worked out when it is first asked for.
pub struct Workspace<'a> {
    pub document: &'a Document,
    pub budget: &'a Budget,
    pub(crate) conventions: Conventions,
    values: RefCell<FxHashMap<String, Result<Value>>>,
    /// The items that are being worked out, the outermost first.
    pending: RefCell<Vec<String>>,
    depth: Cell<usize>,
}

impl<'a> Workspace<'a> {
    /// Results have no short names, and a regex stands for its follow automaton.
    pub fn new(document: &'a Document, budget: &'a Budget) -> Self {
        let (values, pending) = Default::default();
        Self { document, budget, conventions: Conventions::default(), values, pending, depth: Cell::new(0) }
    }

    /// With the names and the regexes' automata that the page shows for this document.
    pub fn as_shown(document: &'a Document, budget: &'a Budget) -> Self {
        Self { conventions: Conventions::of_page(&document.view.settings), ..Self::new(document, budget) }
    }

    pub fn shorten_names(&mut self) {
        self.conventions.naming = Naming::Short;
    }

    /// A value with the automaton that its diagram shows.
    pub fn pictured(&self, value: &Value) -> Result<Value> {
        self.conventions.pictured(value, self.budget)
    }

    /// Names a value that is no item of the document.
    pub fn bind(&mut self, name: &str, value: Value) {
        self.values.get_mut().insert(name.into(), Ok(value));
    }

    fn content(&self, name: &str) -> Option<&'a Content> {
        self.document.find(name).map(|item| &self.document.items[item].content)
    }

    /// An item's value. An error's span lies in the item's own text.
    pub fn value(&self, name: &str) -> Result<Value> {
        if let Some(known) = self.values.borrow().get(name) {
            return known.clone();
        }
        let Some(content) = self.content(name) else {
            let name = excerpt(name);
            return Err(Error::of(ErrorKind::UnknownName, format!("there is no item called {name}")));
        };
        if let Some(first) = self.pending.borrow().iter().position(|pending| pending == name) {
            let way = self.pending.borrow()[first..].join(" → ");
            return Err(Error::new(format!("the formulas refer to each other in a circle: {way} → {name}")));
        }
        self.pending.borrow_mut().push(name.into());
        let value = match content {
            Content::Automaton(drawing) => Ok(Machine::compile(drawing).into()),
            Content::Written(written) if written.kind == Kind::Formula => self.evaluate(&written.text),
            Content::Written(written) => Value::from_text(written, self.budget),
        };
        self.pending.borrow_mut().pop();
        self.values.borrow_mut().insert(name.into(), value.clone());
        value
    }

    /// An item's value, with an error that makes sense away from the item.
    pub fn referred(&self, name: &str) -> Result<Value> {
        self.value(name).map_err(|error| match self.content(name) {
            Some(Content::Written(written)) if written.kind != Kind::Formula => {
                error.located(&written.text).within(name)
            }
            _ => Error { span: None, ..error },
        })
    }

    pub fn evaluate(&self, formula: &str) -> Result<Value> {
        self.expression(&formula::parse(formula)?, formula)
    }

    fn expression(&self, expression: &Expression, text: &str) -> Result<Value> {
        if self.depth.get() > DEEPEST {
            return Err(Error::new(format!("formulas depend on each other past the limit of {DEEPEST} levels")));
        }
        self.depth.set(self.depth.get() + 1);
        let value = match &expression.node {
            Node::Item(name) => self.referred(name),
            Node::Call(..) => self.call(expression, text).and_then(|(operation, call)| evaluate(operation, &call)),
            Node::Text(_) | Node::Image(..) => {
                Err(Error::new("quoted text is not a language; write re(\"…\") or words(\"…\")"))
            }
        };
        self.depth.set(self.depth.get() - 1);
        value.map_err(|error| if error.span.is_some() { error } else { error.at(expression.span.clone()) })
    }

    /// The construction that an expression calls, with its arguments worked out.
    pub(crate) fn call(&self, expression: &Expression, text: &str) -> Result<(Operation, Call<'a>)> {
        let Node::Call(name, arguments) = &expression.node else {
            return Err(Error::new("this formula calls no operation"));
        };
        let name_span = expression.span.start..expression.span.start + name.len();
        let Ok(operation) = name.parse() else { return Err(unknown_operation(name).at(name_span)) };
        let Some(usage) = about(operation).usage() else { return Err(no_language(operation).at(name_span)) };
        let mut call = Call::new(self.budget, self.conventions.naming);
        for argument in arguments {
            match &argument.node {
                Node::Text(word) => call.texts.push(word.clone()),
                Node::Image(symbol, image) => call.images.push((symbol.clone(), image.clone())),
                Node::Item(_) | Node::Call(..) => {
                    call.add_operand(text[argument.span.clone()].trim(), self.expression(argument, text)?)
                }
            }
        }
        if !call.fits(about(operation).signature()) {
            return Err(Error::new(format!("{name} is written {usage}")).at(expression.span.clone()));
        }
        self.conventions.prepare(operation, &mut call)?;
        Ok((operation, call))
    }
}

fn evaluate(operation: Operation, call: &Call) -> Result<Value> {
    work(operation).evaluate(call).ok_or_else(|| no_language(operation))?
}

fn no_language(operation: Operation) -> Error {
    Error::new(format!("{operation} does not produce a language, so a formula cannot use it"))
}

fn unknown_operation(typed: &str) -> Error {
    let start: String = typed.to_lowercase().chars().take(3).collect();
    let callable = catalogue::all().filter(About::gives_language).map(|about| about.operation.name());
    let near = callable.filter(|name| name.starts_with(&start)).collect::<Vec<_>>().join(" or ");
    let name = excerpt(typed);
    let message = if near.is_empty() {
        format!("there is no operation {name}")
    } else {
        format!("there is no operation {name}; did you mean {near}?")
    };
    Error::of(ErrorKind::UnknownName, message)
}
