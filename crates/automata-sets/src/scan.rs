//! A pattern's characters, with the blackboard's many spellings brought to one.

use std::ops::Range;

use automata_document::TextError;

pub(crate) type Result<T> = std::result::Result<T, TextError>;

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵐⁱʲᵏˡᵖʳˢᵗᴿ⁺⁻";
const LEVEL: &str = "0123456789nmijklprstR+-";
const SPELLINGS: [(&str, char); 24] = [
    ("!=", '≠'),
    ("/=", '≠'),
    ("<>", '≠'),
    ("<=", '≤'),
    (">=", '≥'),
    ("==", '='),
    ("&&", '∧'),
    ("⩽", '≤'),
    ("⩾", '≥'),
    ("−", '-'),
    ("×", '·'),
    ("⋅", '·'),
    ("∗", '*'),
    ("∣", '|'),
    ("\\neq", '≠'),
    ("\\ne", '≠'),
    ("\\leq", '≤'),
    ("\\le", '≤'),
    ("\\geq", '≥'),
    ("\\ge", '≥'),
    ("\\in", '∈'),
    ("\\mid", '|'),
    ("\\{", '{'),
    ("\\}", '}'),
];

pub(crate) struct Scanner {
    characters: Vec<(char, Range<usize>)>,
    pub(crate) at: usize,
    pub(crate) end: usize,
}

impl Scanner {
    pub(crate) fn new(text: &str) -> Self {
        let level = |character: char| {
            RAISED.chars().position(|raised| raised == character).and_then(|index| LEVEL.chars().nth(index))
        };
        let mut characters = Vec::new();
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let rest = &text[start..];
            let raised: String = rest.chars().take_while(|&next| level(next).is_some()).collect();
            let (length, plain): (usize, String) =
                match SPELLINGS.iter().find(|(spelling, _)| rest.starts_with(spelling)) {
                    Some((spelling, sign)) => (spelling.len(), sign.to_string()),
                    None if raised.is_empty() => (first.len_utf8(), first.into()),
                    None if raised == "ᴿ" || raised == "⁺" => {
                        (raised.len(), std::iter::once('^').chain(level(first)).collect())
                    }
                    None => (raised.len(), format!("^({})", raised.chars().filter_map(level).collect::<String>())),
                };
            characters.extend(plain.chars().map(|character| (character, start..start + length)));
            start += length;
        }
        Self { at: 0, end: characters.len(), characters }
    }

    /// The character at a position, spaces included.
    pub(crate) fn get(&self, position: usize) -> Option<char> {
        self.characters[..self.end].get(position).map(|(character, _)| *character)
    }

    pub(crate) fn peek(&mut self) -> Option<char> {
        while self.get(self.at).is_some_and(char::is_whitespace) {
            self.at += 1;
        }
        self.get(self.at)
    }

    pub(crate) fn take_if(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        self.peek().filter(|&next| wanted(next)).inspect(|_| self.at += 1)
    }

    pub(crate) fn take(&mut self, wanted: char) -> bool {
        self.take_if(|next| next == wanted).is_some()
    }

    /// Whether a keyword comes next, as a word of its own.
    pub(crate) fn sees(&mut self, keyword: &str) -> bool {
        self.peek();
        let is_letter =
            |position: Option<usize>| position.and_then(|position| self.get(position)).is_some_and(char::is_alphabetic);
        keyword.chars().enumerate().all(|(index, letter)| self.get(self.at + index) == Some(letter))
            && !is_letter(Some(self.at + keyword.len()))
            && !is_letter(self.at.checked_sub(1))
    }

    pub(crate) fn take_word(&mut self, keyword: &str) -> bool {
        let seen = self.sees(keyword);
        self.at += if seen { keyword.len() } else { 0 };
        seen
    }

    pub(crate) fn fault(&mut self, message: &str) -> TextError {
        self.peek();
        let after_last = self.characters[..self.end].last().map_or(0, |(_, span)| span.end);
        TextError::new(
            message,
            self.characters[..self.end].get(self.at).map_or(after_last..after_last, |(_, span)| span.clone()),
        )
    }

    pub(crate) fn expect(&mut self, wanted: char) -> Result<()> {
        if self.take(wanted) { Ok(()) } else { Err(self.fault(&format!("{wanted} belongs here"))) }
    }
}
