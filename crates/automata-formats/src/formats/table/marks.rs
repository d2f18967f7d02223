//! The signs before a row's name that make its state initial or accepting.

const BOTH: [&str; 3] = ["<->", "↔", "⇄"];
const INITIAL: [&str; 9] = ["-->", "->", "–>", "=>", "→", "⟶", "⇒", "➔", ">"];
const ACCEPTING: [&str; 5] = ["<-", "←", "*", "∗", "★"];

#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    pub(super) initial: bool,
    pub(super) accepting: bool,
}

impl Marks {
    /// The marks at the start of a row, and the name after them. A star may also follow the name.
    pub(super) fn split(mut text: &str) -> (Self, &str) {
        let mut marks = Self::default();
        while let Some(mark) = BOTH.iter().chain(&INITIAL).chain(&ACCEPTING).find(|mark| text.starts_with(*mark)) {
            marks.initial |= !ACCEPTING.contains(mark);
            marks.accepting |= !INITIAL.contains(mark);
            text = text[mark.len()..].trim_start();
        }
        match text.strip_suffix('*').filter(|name| !name.is_empty()) {
            Some(name) => (Self { accepting: true, ..marks }, name.trim_end()),
            None => (marks, text),
        }
    }

    pub(super) fn any(self) -> bool {
        self.initial || self.accepting
    }
}
