//! The texts whose reading is not sure, while the user looks at them.

use std::collections::VecDeque;
use std::rc::Rc;

use crate::draft::{Draft, Errand};
use crate::protocol::Examined;

/// They are shown one at a time, in the order in which they came.
#[derive(Default)]
pub struct Imports {
    waiting: VecDeque<Rc<Draft>>,
    /// How many have been done with, which tells one dialog from the next.
    done: usize,
    is_shown: bool,
}

impl Imports {
    pub fn current(&self) -> Option<&Rc<Draft>> {
        self.waiting.front()
    }

    pub(crate) fn current_mut(&mut self) -> Option<&mut Draft> {
        self.waiting.front_mut().map(Rc::make_mut)
    }

    pub(crate) fn add(&mut self, errand: Errand, examined: Examined) {
        let text = examined.review.as_ref().map(|review| review.text.clone());
        let examined = Rc::new(examined);
        self.resume(Rc::new(Draft { errand, text, examined, awaited: None, is_changed: false, is_accepted: false }));
    }

    pub(crate) fn resume(&mut self, draft: Rc<Draft>) {
        self.waiting.push_back(draft);
    }

    pub(crate) fn is_shown(&self) -> bool {
        self.is_shown
    }

    /// Gives the number of its dialog.
    pub(crate) fn show(&mut self) -> usize {
        self.is_shown = true;
        self.done
    }

    pub(crate) fn finish(&mut self) -> Option<Rc<Draft>> {
        (self.done, self.is_shown) = (self.done + 1, false);
        self.waiting.pop_front()
    }
}
