//! Editing a name, a label or a note in place.

use automata_document::{Word, label, text};

use crate::{Editor, Selection, Thing};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Typing {
    pub thing: Thing,
    pub text: String,
    /// The words that an edge had before a new transition was drawn along it.
    kept: Vec<Word>,
    /// The symbols of several characters when typing began.
    long: Vec<String>,
    /// What is selected afterwards. A new edge is not, or the next drag from that rim would take hold of its end.
    afterwards: Selection,
}

/// Other ways to read a label such as `ab`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rereading {
    Choice,
    OneSymbol,
    /// For `eps` and the like.
    EmptyWord,
}

fn names_empty_word(word: &Word) -> bool {
    ["eps", "epsilon", "lambda"].contains(&word.concat().as_str())
}

impl Typing {
    fn words(&self) -> Vec<Word> {
        label::parse(&self.text, &self.long)
    }

    /// How a label is being read, as in "a then b".
    pub fn reading(&self) -> Option<String> {
        matches!(self.thing, Thing::Edge(_)).then(|| label::describe(&self.words()))
    }

    fn reread(&self, rereading: Rereading) -> Vec<Word> {
        let reread = |word: Word| match rereading {
            _ if word.len() < 2 => vec![word],
            Rereading::Choice => word.into_iter().map(|symbol| vec![symbol]).collect(),
            Rereading::OneSymbol => vec![vec![word.concat()]],
            Rereading::EmptyWord => vec![if names_empty_word(&word) { Vec::new() } else { word }],
        };
        self.words().into_iter().flat_map(reread).collect()
    }

    /// The other readings, each with the text for its button.
    pub fn offers(&self) -> Vec<(Rereading, String)> {
        if !matches!(self.thing, Thing::Edge(_)) || self.words().iter().all(|word| word.len() < 2) {
            return Vec::new();
        }
        if self.words().iter().any(names_empty_word) {
            return vec![(Rereading::EmptyWord, "the empty word".into()), (Rereading::OneSymbol, "one symbol".into())];
        }
        vec![
            (Rereading::Choice, label::describe(&self.reread(Rereading::Choice))),
            (Rereading::OneSymbol, "one symbol".into()),
        ]
    }
}

impl Editor {
    pub(crate) fn begin_typing(&mut self, thing: Thing) {
        let drawing = self.drawing();
        let long = drawing.long_symbols();
        let text = match thing {
            Thing::State(state) => drawing.states[state].name.clone(),
            Thing::Edge(edge) => label::print(&drawing.edges[edge].words, &long, self.empty_word()),
            Thing::Note(note) => drawing.notes[note].text.clone(),
        };
        self.selection = Selection::of(thing);
        self.camera.reveal(thing.center(self.scene()));
        self.typing = Some(Typing { thing, text, kept: Vec::new(), long, afterwards: Selection::of(thing) });
    }

    /// Adds a transition and asks for its label. With whatever else is in the draft, that is one step.
    pub(crate) fn begin_transition(&mut self, from: usize, to: usize, by_pointer: bool) {
        let afterwards = if by_pointer { Selection::default() } else { Selection::of(Thing::State(to)) };
        let kept =
            self.drawing().edge(from, to).map(|edge| self.drawing().edges[edge].words.clone()).unwrap_or_default();
        let Some(edge) = self.change(|drawing| drawing.connect(from, to, vec![Vec::new()])) else { return };
        self.begin_typing(Thing::Edge(edge));
        self.typing = self.typing.take().map(|typing| Typing { text: String::new(), kept, afterwards, ..typing });
        self.announce("Type the transition's label, then Enter.");
    }

    pub(crate) fn typed(&mut self, text: String) {
        if let Some(thing) =
            self.selection.only().filter(|_| self.typing.is_none() && self.is_editable() && !text.is_empty())
        {
            self.interrupt();
            self.begin_typing(thing);
        }
        let Some(typing) = self.typing.take().map(|typing| Typing { text, ..typing }) else { return };
        self.change(|drawing| match typing.thing {
            Thing::State(state) => drawing.states[state].name = text::composed(typing.text.trim()),
            Thing::Note(note) => drawing.notes[note].text = typing.text.clone(),
            Thing::Edge(edge) => {
                drawing.edges[edge].words = typing.kept.clone();
                drawing.connect(drawing.edges[edge].from, drawing.edges[edge].to, typing.words());
            }
        });
        self.typing = Some(typing);
    }

    pub(crate) fn reread(&mut self, rereading: Rereading) {
        let empty_word = self.empty_word();
        let Some(typing) = self.typing.as_mut().filter(|typing| matches!(typing.thing, Thing::Edge(_))) else { return };
        let words = typing.reread(rereading);
        typing.long.extend(words.iter().flatten().filter(|symbol| !text::is_one_character(symbol)).cloned());
        let text = label::print(&words, &typing.long, empty_word);
        self.typed(text);
        self.finish_typing();
    }

    pub(crate) fn finish_typing(&mut self) {
        let Some(typing) = self.typing.take() else { return };
        self.selection = typing.afterwards;
        match typing.thing {
            Thing::Note(note) if typing.text.trim().is_empty() => {
                self.selection = Selection::default();
                self.change(|drawing| drawing.notes.remove(note));
            }
            thing => self.announce(thing.describe(self.drawing())),
        }
        self.history.commit(None);
    }

    pub(crate) fn cancel_typing(&mut self) {
        let before = Thing::all(self.scene()).count();
        self.typing = None;
        self.history.cancel();
        self.refresh();
        if Thing::all(self.scene()).count() != before {
            self.selection = Selection::default();
        }
        self.announce("Cancelled.");
    }
}
