use std::cell::RefCell;

use automata_core::Budget;
use automata_document::text::excerpt;
use automata_document::{Content, Document, Kind, Machine, Operation, limits};
use rustc_hash::FxHashMap;

use crate::call::Call;
use crate::catalogue::about;
use crate::formula::{self, Expression, Node};
use crate::work::{self, Construction};
use crate::{Error, ErrorKind, Result, Value};

/// The values of a document's items, each worked out when it is first asked for.
pub struct Workspace<'a> {
    pub document: &'a Document,
    pub budget: &'a Budget,
    values: RefCell<FxHashMap<String, Result<Value>>>,
    /// The items that are being worked out, the outermost first.
    pending: RefCell<Vec<String>>,
    depth: std::cell::Cell<usize>,
}

impl<'a> Workspace<'a> {
    pub fn new(document: &'a Document, budget: &'a Budget) -> Self {
        Self { document, budget, values: RefCell::default(), pending: RefCell::default(), depth: 0.into() }
    }

    /// Names a value that is no item of the document.
    pub fn bind(&mut self, name: &str, value: Value) {
        self.values.get_mut().insert(name.into(), Ok(value));
    }

    /// An item's value. An error's span lies in the item's own text.
    pub fn value(&self, name: &str) -> Result<Value> {
        if let Some(known) = self.values.borrow().get(name) {
            return known.clone();
        }
        let item = self
            .document
            .find(name)
            .ok_or_else(|| Error::of(ErrorKind::UnknownName, format!("there is no item called {}", excerpt(name))))?;
        if let Some(first) = self.pending.borrow().iter().position(|pending| pending == name) {
            return Err(Error::new(format!(
                "the formulas go round in a circle: {} → {name}",
                self.pending.borrow()[first..].join(" → ")
            )));
        }
        self.pending.borrow_mut().push(name.into());
        let value = match &self.document.items[item].content {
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
        self.value(name).map_err(|error| {
            match self.document.find(name).map(|item| &self.document.items[item].content) {
                Some(Content::Written(written)) if written.kind != Kind::Formula => {
                    error.located(&written.text).within(name)
                }
                _ => Error { span: None, ..error },
            }
        })
    }

    pub fn evaluate(&self, formula: &str) -> Result<Value> {
        self.expression(&formula::parse(formula)?, formula)
    }

    fn expression(&self, expression: &Expression, text: &str) -> Result<Value> {
        // Items that refer to items nest as calls do.
        if self.depth.get() > 4 * limits::NESTING {
            return Err(Error::new(format!(
                "formulas depend on each other past the limit of {} levels",
                4 * limits::NESTING
            )));
        }
        self.depth.set(self.depth.get() + 1);
        let value = match &expression.node {
            Node::Item(name) => self.referred(name),
            Node::Call(..) => self.call(expression, text).and_then(|(_, construction, call)| construction(&call, None)),
            Node::Text(_) | Node::Image(..) => {
                Err(Error::new("a text is no language; write re(\"…\") or words(\"…\")"))
            }
        };
        self.depth.set(self.depth.get() - 1);
        value.map_err(|error| if error.span.is_some() { error } else { error.at(expression.span.clone()) })
    }

    pub(crate) fn call(&self, expression: &Expression, text: &str) -> Result<(Operation, Construction, Call<'a>)> {
        let Node::Call(name, arguments) = &expression.node else {
            return Err(Error::new("this formula calls no operation"));
        };
        let name_span = expression.span.start..expression.span.start + name.len();
        let (operation, construction) = work::construction(name).map_err(|error| error.at(name_span))?;
        let mut call = Call { items: Vec::new(), texts: Vec::new(), images: Vec::new(), budget: self.budget };
        for argument in arguments {
            match &argument.node {
                Node::Text(word) => call.texts.push(word.clone()),
                Node::Image(symbol, image) => call.images.push((symbol.clone(), image.clone())),
                _ => call.items.push((text[argument.span.clone()].trim().into(), self.expression(argument, text)?)),
            }
        }
        if !call.fits(about(operation).signature()) {
            return Err(Error::new(format!("{name} is written {}", about(operation).usage().unwrap_or_default()))
                .at(expression.span.clone()));
        }
        Ok((operation, construction, call))
    }
}
