//! The chapters on regexes, grammars and closure.

use automata_document::Answer::{Choice, Dfa, Difference, Grammar, Nfa, Regex, Words, YesNo};
use automata_operations::gallery::Sketch::Drawn;

use super::model::Model::{Built, Chosen, InAndOut, Word};
use super::problem::Demand::{Complete, RightLinear};
use super::problem::{Problem, grammar, problem, regex};

#[rustfmt::skip]
pub(super) static REGEXES: &[Problem] = &[
    problem("read-a-regex", Words, "Read a regex", "Find words that the regex $A$ matches, and words that it does not.")
        .given(regex("a(ba|c)*b"))
        .hints(&["The star repeats the whole bracket, any number of times, or not at all."])
        .model(InAndOut(["ab", "acbab"], ["a", "abb"])),
    problem("fixed-ends", Regex, "Fixed ends", r"Give a regex for the words over $\{a, b\}$ that start with $a$ and end with $bb$.")
        .about("ab", "starts with a and ends with bb")
        .hints(&["`(a|b)*` matches any word."])
        .model(Built(regex("a(a|b)*bb"))),
    problem("at-most-two-1s", Regex, "At most two 1s", r"Give a regex for the words over $\{0, 1\}$ with at most two $1$s.")
        .about("01", "at most two 1s")
        .hints(&["Put `0*` before, between and after the $1$s.", "`1?` is a $1$ or nothing."])
        .model(Built(regex("0*1?0*1?0*"))),
    problem("stars-do-not-distribute", Difference, "Stars do not distribute", "The regexes $A$ and $B$ are not equivalent. Show it.")
        .given(regex("(ab)*a*")).beside(regex("(ab|a)*"))
        .hints(&["In which of the two can $ab$ come after a lone $a$?"])
        .model(Word("aab")),
    problem("a-star-in-a-star", YesNo, "A star in a star", "Do $A$ and $B$ match the same words?")
        .given(regex("(a*b*)*")).beside(regex("(a|b)*"))
        .hints(&["Does `a*b*` match the word $a$? Does it match $b$?"])
        .model(Chosen(&[0], "Yes. `a*b*` matches each single symbol, so its star matches every word.")),
    problem("an-even-number-of-a-s", Regex, "An even number of a's", r"Give a regex for the words over $\{a, b\}$ with an even number of $a$'s.")
        .about("ab", "an even number of a's")
        .hints(&["Take the $a$'s in pairs.", "Do not forget the words that have only $b$'s."])
        .model(Built(regex("(b|ab*a)*"))),
    problem("from-a-regex-to-an-nfa", Nfa, "From a regex to an NFA", "Draw an NFA for the regex $A$.")
        .given(regex("(ab|b)*a(a|c)"))
        .hints(&["The starred part is a state with two ways back to itself."])
        .model(Built(Drawn(">p q r *s", "p b p; p a q; q b p; p a r; r a,c s"))),
    problem("from-a-dfa-to-a-regex", Regex, "From a DFA to a regex", "Give a regex for the words that $A$ accepts.")
        .given(Drawn(">p *q r", "p b p; p a q; q a q; q b r; r a p; r b q"))
        .hints(&["Eliminate $r$: replace each way through it by one transition with a longer label.", "Then go to $q$ once, and star all the ways from $q$ back to $q$."])
        .model(Built(regex("b*a(a|bb|bab*a)*"))),
    problem("without-110", Regex, "Without 110", r"Give a regex for the words over $\{0, 1\}$ that do not contain $110$.")
        .about("01", "does not contain 110")
        .hints(&["Once $11$ has occurred, what may still follow?", "Before that, every $1$ is followed by a $0$."])
        .model(Built(regex("(0|10)*1*"))),
];

#[rustfmt::skip]
pub(super) static CLOSURE: &[Problem] = &[
    problem("read-a-grammar", Words, "Read a grammar", "Find words that the grammar $A$ derives from $S$, and words that it does not.")
        .given(grammar("S -> aS | bT\nT -> aS | b"))
        .hints(&["A derivation ends only with a rule that has no variable on its right."])
        .model(InAndOut(["bb", "abb"], ["ab", "bbb"])),
    problem("a-first-grammar", Grammar, "A first grammar", r"Give a right-linear grammar for $\{\, a^n b^m \mid n \ge 1,\ m \ge 2 \,\}$.")
        .about("ab", "a^n b^m | n >= 1, m >= 2").demanding(&[RightLinear])
        .hints(&["Write one line for each variable, as in `S -> aS | b`.", "Let one variable make the $a$'s, and another the $b$'s."])
        .model(Built(grammar("S -> aS | aT\nT -> bT | bb"))),
    problem("from-a-dfa-to-a-grammar", Grammar, "From a DFA to a grammar", "Give a right-linear grammar for the words that $A$ accepts.")
        .given(Drawn(">*S T U", "S a T; T a U; U a S; S b S; T b T; U b U")).demanding(&[RightLinear])
        .hints(&["Each state becomes a variable, and each transition a rule.", r"An accepting state may also derive $\varepsilon$."])
        .model(Built(grammar("S -> aT | bS | ε\nT -> aU | bT\nU -> aS | bU"))),
    problem("the-complement", Dfa, "The complement", r"Draw a complete DFA for the words over $\{a, b\}$ that $B$ does **not** accept.")
        .about("ab", "w | w not in (ab)*").beside(Drawn(">*p q", "p a q; q b p")).demanding(&[Complete])
        .hints(&["$B$ is not complete. Add its trap state first.", "Then swap the accepting and the other states."])
        .model(Built(Drawn(">p *q *trap", "p a q; q b p; p b trap; q a trap; trap a,b trap"))),
    problem("a-product", Dfa, "A product", r"Draw a DFA for the words over $\{a, b\}$ that have an even length and contain $ab$.")
        .about("ab", "even length and contains ab")
        .hints(&["Draw a DFA for each condition on paper.", "Run the two side by side: a state is a pair of their states."])
        .model(Built(Drawn(">e0 o0 e1 o1 *e2 o2", "e0 a o1; e0 b o0; o0 a e1; o0 b e0; e1 a o1; o1 a e1; e1 b o2; o1 b e2; e2 a,b o2; o2 a,b e2"))),
    problem("the-reversal", Nfa, "The reversal", "Draw an NFA for the words that $B$ accepts, each read backwards.")
        .about("ab", "w | w in (b|ba)* a b*").beside(Drawn(">p *q r", "p b p; p a q; q b q; q a r; r b q"))
        .hints(&["Turn every arrow round.", "Swap the roles of the initial and the accepting state."])
        .model(Built(Drawn(">q *p r", "p b p; q a p; q b q; r a q; q b r"))),
    problem("closure", Choice, "Closure", "$L$ and $M$ are regular. Which of these languages must be regular too?")
        .options(&[r"$L \setminus M$", r"$\{\, ww \mid w \in L \,\}$", r"$\{\, uv \mid u \in L,\ v \in L \,\}$", "Every subset of $L$"])
        .hints(&[r"$L \setminus M = L \cap \overline{M}$.", r"Try $L = \{a, b\}^*$."])
        .model(Chosen(&[0, 2], r"The difference and the concatenation. For $L = \{a, b\}^*$, the words $ww$ are not regular, and neither is the subset $\{a^n b^n \mid n \ge 0\}$.")),
];
