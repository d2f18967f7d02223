//! The chapters on minimization, Myhill–Nerode classes, and languages that are not regular.

use automata_document::Answer::{
    Choice, Classes, Dfa, Difference, Equivalence, PairTable, Partitions, Regularity, Suffix, Words, YesNo,
};
use automata_operations::gallery::Sketch::Drawn;

use super::model::Model::{self, Built, Chosen, InAndOut, Pumped, Regular, Separated, Word};
use super::problem::Demand::{Complete, Minimal};
use super::problem::{Problem, problem, regex};

#[rustfmt::skip]
pub(super) static MINIMIZATION: &[Problem] = &[
    problem("tell-two-dfas-apart", Difference, "Tell two DFAs apart", "$A$ and $B$ agree on all the shortest words, but they are not equivalent. Show it.")
        .given(Drawn(">p q *r", "p a q; p b p; q a r; q b p; r a,b r")).beside(Drawn(">s t *u", "s a t; s b s; t a u; t b t; u a,b u"))
        .hints(&["They differ in a single transition. Find a word that uses it, and goes on from there."])
        .model(Word("aba")),
    problem("the-equivalence-test", Equivalence, "The equivalence test", "Decide whether $A$ and $B$ are equivalent, by listing the pairs of states that one word leads them to.")
        .given(Drawn(">p *q", "p a q; p b p; q a q; q b p")).beside(Drawn(">r *s t", "r a s; r b t; s a s; s b t; t a s; t b r"))
        .hints(&["A pair disagrees if one of its states accepts and the other does not."]),
    problem("a-test-that-fails", Equivalence, "A test that fails", "Decide whether $A$ and $B$ are equivalent, by listing the pairs of states that one word leads them to.")
        .given(Drawn(">*p q", "p a q; q a p; p b p; q b q")).beside(Drawn(">*r s *t", "r a s; s a t; t a s; r b r; s b s; t b s"))
        .hints(&["You can stop at the first pair that disagrees."]),
    problem("the-pair-table", PairTable, "The pair table", "Find out which states of $A$ are equivalent, by the table-filling algorithm.")
        .given(Drawn(">p q r *s", "p a q; p b r; q a s; q b r; r a s; r b q; s a,b s"))
        .hints(&["First mark the pairs in which only one state accepts.", "Then mark each pair that a symbol leads to a marked pair."]),
    problem("refine-the-partition", Partitions, "Refine the partition", "Minimize $A$ by refining the partition of its states, round by round.")
        .given(Drawn(">p q r *s *t", "p a q; p b p; q a r; q b p; r a s; r b p; s a t; s b s; t a s; t b t"))
        .hints(&["In round $k$, two states are together if no word of at most $k$ symbols tells them apart."]),
    problem("minimize", Dfa, "Minimize", "Draw the minimal complete DFA for the words that $A$ accepts.")
        .given(Drawn(">q0 q1 *q2 q3 *q4 q5", "q0 a q1; q0 b q3; q1 a q2; q1 b q3; q3 a q4; q3 b q1; q2 a q4; q2 b q5; q4 a q2; q4 b q5; q5 a,b q5")).demanding(&[Complete, Minimal])
        .hints(&["Compare $q_2$ with $q_4$.", "If those two merge, what becomes of $q_1$ and $q_3$?"])
        .model(Built(Drawn(">p q *r trap", "p a,b q; q a r; q b q; r a r; r b trap; trap a,b trap"))),
    problem("from-a-regex-to-the-minimal-dfa", Dfa, "From a regex to the minimal DFA", "Draw the minimal complete DFA for the regex $A$.")
        .given(regex("(a|b)*a(a|bb)*")).demanding(&[Complete, Minimal])
        .hints(&["Say in words which words it matches.", "Look at the last $a$, and count the $b$'s after it."])
        .model(Built(Drawn(">none *even odd", "none b none; none a even; even a even; even b odd; odd a even; odd b even"))),
];

#[rustfmt::skip]
pub(super) static NERODE: &[Problem] = &[
    problem("a-separating-suffix", Suffix, "A separating suffix", r"Let $L$ be the words over $\{a, b\}$ that end in $abb$.")
        .about("ab", "ends with abb").prefixes("ba", "bb")
        .hints(&["What would make the first word end in $abb$, as soon as possible?"])
        .model(Word("bb")),
    problem("far-from-the-end", Suffix, "Far from the end", r"Let $L$ be the words over $\{0, 1\}$ whose fourth symbol from the end is $1$.")
        .about("01", "the fourth symbol from the end is 1").prefixes("0110", "0100")
        .hints(&["Find the place where the two differ, and push it to the fourth place from the end."])
        .model(Word("00")),
    problem("classes-of-a-substring", Classes, "Classes of a substring", r"Let $L$ be the words over $\{a, b\}$ that contain $ba$.")
        .about("ab", "contains ba")
        .hints(&["Two words are in one class if no suffix separates them.", "Each class is a state of the minimal complete DFA."])
        .model(Model::Classes("ε, b, ba")),
    problem("classes-of-a-finite-language", Classes, "Classes of a finite language", r"Let $L = \{ab, ba, bb\}$, over the alphabet $\{a, b\}$.")
        .about("ab", "w | w in (ab|ba|bb)")
        .hints(&["For each short word, list the suffixes that complete it to a word of $L$.", "The words that nothing completes are a class too."])
        .model(Model::Classes("ε, a, b, ab, aa")),
    problem("classes-of-two-conditions", Classes, "Classes of two conditions", r"Let $L$ be the words over $\{a, b\}$ that have an even number of $a$'s and end in $b$.")
        .about("ab", "an even number of a's and ends with b")
        .hints(&["The product has four states. Are they all different?", "While the number of $a$'s is odd, does the last symbol matter?"])
        .model(Model::Classes("ε, a, b")),
    problem("what-the-classes-tell", Choice, "What the classes tell", "A language has exactly five Myhill–Nerode classes. Which of these follow?")
        .options(&["It is regular.", "Every complete DFA for it has at least five states.", "Every NFA for it has at least five states.", "It is finite."])
        .hints(&["The theorem speaks of DFAs only."])
        .model(Chosen(&[0, 1], r"The first two: the classes are the states of the minimal complete DFA. The words over $\{a, b\}$ of length exactly $3$ have five classes and an NFA with four states. The words whose length is a multiple of $5$ have five classes, and are infinitely many.")),
    problem("infinitely-many-classes", Suffix, "Infinitely many classes", r"Let $L = \{\, a^n b^{2n} \mid n \ge 0 \,\}$.")
        .about("ab", "a^n b^(2n)").prefixes("aa", "aaab")
        .hints(&["Complete one of the two to a word of $L$."])
        .model(Word("bbbb")),
];

#[rustfmt::skip]
pub(super) static REGULARITY: &[Problem] = &[
    problem("read-a-set", Words, "Read a set", r"Let $L = \{\, a^i b^j c^k \mid i + k = j,\ i \ge 1 \,\}$.")
        .about("abc", "a^i b^j c^k | i + k = j, i >= 1")
        .hints(&["Choose $i$ and $k$ first."])
        .model(InAndOut(["ab", "abbc"], ["bc", "abc"])),
    problem("twice-as-many", Regularity, "Twice as many", r"Is $L = \{\, a^n b^{2n} \mid n \ge 0 \,\}$ regular?")
        .about("ab", "a^n b^(2n)")
        .hints(&["Could a DFA treat two different numbers of $a$'s alike?", "An exponent may be a product, as in `b^(2i)`."])
        .model(Separated("a^i", "b^(2i)")),
    problem("an-even-sum", Regularity, "An even sum", r"Is $L = \{\, a^n b^m \mid n + m \text{ is even} \,\}$ regular?")
        .about("ab", "a^n b^m | n + m is even")
        .hints(&["Must an automaton know $n$, or only something about $n$?"])
        .model(Regular(Drawn(">*ae ao *be bo", "ae a ao; ao a ae; ae b bo; ao b be; be b bo; bo b be"))),
    problem("more-a-s-than-b-s", Regularity, "More a's than b's", r"Is $L = \{\, a^n b^m \mid n > m \,\}$ regular?")
        .about("ab", "a^n b^m | n > m")
        .hints(&["Try the pumping lemma, with a word that is only just in $L$.", "Pumping up keeps it in $L$. Pump down."])
        .model(Pumped("a^(p+1) b^p", "0")),
    problem("palindromes", Regularity, "Palindromes", r"Is the set of palindromes over $\{a, b\}$ regular?")
        .about("ab", "palindromes")
        .hints(&["Put a marker in the middle, so that the two sides must match."])
        .model(Separated("a^i b", "a^i")),
    problem("as-many-01-as-10", Regularity, "As many 01 as 10", r"Let $L$ be the words over $\{0, 1\}$ in which $01$ occurs as often as $10$. Is $L$ regular?")
        .about("01", "w | w in {0,1}*, #01(w) = #10(w)")
        .hints(&["Can $01$ occur twice with no $10$ between?", "Look at the first and the last symbol."])
        .model(Regular(Drawn(">*s *p q *r t", "s 0 p; p 0 p; p 1 q; q 1 q; q 0 p; s 1 r; r 1 r; r 0 t; t 0 t; t 1 r"))),
    problem("what-pumping-proves", YesNo, "What pumping proves", "A language satisfies the conclusion of the pumping lemma. Does it follow that it is regular?")
        .hints(&["Which way round does the lemma's implication go?"])
        .model(Chosen(&[1], r"No. Every word of $\{\, a^i b^j c^k \mid i = 0 \text{ or } j = k \,\}$ but the empty one can be pumped at its first symbol, and yet that language is not regular.")),
    problem("copies", Regularity, "Copies", r"Is $L = \{\, ww \mid w \in \{a, b\}^* \,\}$ regular?")
        .about("ab", "w w | w in {a,b}*")
        .hints(&["The prefixes `a^i` with the suffix `a^i` do not work. Why not?", "End the prefix with a $b$, so that the middle is plain to see."])
        .model(Separated("a^i b", "a^i b")),
    problem("squares", Regularity, "Squares", r"Is $L = \{\, a^{n^2} \mid n \ge 0 \,\}$ regular?")
        .about("a", "a^(n^2)")
        .hints(&["The gaps between squares grow without bound.", "Pumping once more adds at most $p$ symbols. How far is it from $p^2$ to the next square?"])
        .model(Pumped("a^(p^2)", "2")),
];
