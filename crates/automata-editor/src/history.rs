use std::rc::Rc;

use automata_document::{Document, View};

use crate::Selection;

const MOST_STEPS: usize = 500;

/// Changes in a row with the same topic are one step, however many keys they take. The numbers are the open item's.
#[derive(PartialEq, Eq)]
pub(crate) enum Topic {
    Title(usize),
    Text(usize),
    Alphabet(usize),
    Tests(usize),
    Exercise(usize),
    Nudge(Selection),
}

/// The document with its past and future. Changes are drafts until they are committed, all together, as one step.
pub(crate) struct History {
    pub(crate) document: Rc<Document>,
    /// The document before the draft.
    base: Option<Rc<Document>>,
    past: Vec<Rc<Document>>,
    future: Vec<Rc<Document>>,
    /// What the last step changed, if more of the same should join it.
    topic: Option<Topic>,
}

fn has_same_work(a: &Document, b: &Document) -> bool {
    a.title == b.title && a.sheet == b.sheet && a.items == b.items
}

impl History {
    pub(crate) fn new(document: Document) -> Self {
        Self { document: Rc::new(document), base: None, past: Vec::new(), future: Vec::new(), topic: None }
    }

    /// Takes over the steps of another history, if that ended at the same work. Otherwise gives it back.
    pub(crate) fn continue_from(&mut self, earlier: Self) -> Option<Self> {
        if earlier.base.is_some() || !has_same_work(&earlier.document, &self.document) {
            return Some(earlier);
        }
        (self.past, self.future) = (earlier.past, earlier.future);
        None
    }

    pub(crate) fn draft(&mut self) -> &mut Document {
        self.base.get_or_insert_with(|| self.document.clone());
        Rc::make_mut(&mut self.document)
    }

    /// Only if there is a draft.
    pub(crate) fn change_draft(&mut self, change: impl FnOnce(&mut Document)) {
        if self.base.is_some() {
            change(self.draft());
        }
    }

    /// The view is no work, so changing it is no step.
    pub(crate) fn view(&mut self) -> &mut View {
        &mut Rc::make_mut(&mut self.document).view
    }

    pub(crate) fn commit(&mut self, topic: Option<Topic>) {
        let Some(base) = self.base.take().filter(|base| !has_same_work(base, &self.document)) else { return };
        if topic.is_none() || topic != self.topic {
            self.past.push(base);
            self.past.drain(..self.past.len().saturating_sub(MOST_STEPS));
        }
        self.topic = topic;
        self.future.clear();
    }

    pub(crate) fn cancel(&mut self) {
        if let Some(base) = self.base.take() {
            self.restore(base);
        }
    }

    /// Goes back to a document and the item that was open in it, and gives the one that it leaves.
    fn restore(&mut self, document: Rc<Document>) -> Rc<Document> {
        let left = std::mem::replace(&mut self.document, document);
        let view = self.view();
        view.panel = left.view.panel;
        view.settings = left.view.settings.clone();
        view.work = left.view.work.clone();
        view.progress.update(&left.view.progress);
        left
    }

    pub(crate) fn undo(&mut self) {
        self.topic = None;
        if let Some(earlier) = self.past.pop() {
            let left = self.restore(earlier);
            self.future.push(left);
        }
    }

    pub(crate) fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            let left = self.restore(later);
            self.past.push(left);
        }
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.past.is_empty() || self.base.is_some()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
