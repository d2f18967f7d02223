//! The chapters on DFAs and NFAs.

use automata_document::Answer::{Choice, Dfa, Nfa, Subsets, Words, YesNo};
use automata_operations::gallery::Sketch::{self, Drawn};

use super::model::Model::{Built, Chosen, InAndOut};
use super::problem::Demand::{Complete, MostStates, NoEpsilon};
use super::problem::{Problem, problem};

const ODD_BS_SINCE_A: Sketch = Drawn(">p *q", "p a p; p b q; q a,b p");

#[rustfmt::skip]
pub(super) static FIRST: &[Problem] = &[
    problem("read-a-dfa", Words, "Read a DFA", "The DFA $A$ starts at the arrow, and accepts a word if it ends in a double circle. Find words that it accepts, and words that it rejects.")
        .given(ODD_BS_SINCE_A)
        .hints(&["Put a finger on $p$, and follow one arrow for each symbol.", "Which symbol leads into $q$?"])
        .model(InAndOut(["b", "ab"], ["a", "bb"])),
    problem("the-empty-word", YesNo, "The empty word", r"Does $A$ accept the empty word $\varepsilon$?")
        .given(Drawn(">*p q", "p a q; q b p; p b p; q a q"))
        .hints(&["The empty word has no symbols, so the automaton makes no transition."])
        .model(Chosen(&[0], "Yes. A DFA accepts the empty word exactly if its initial state is accepting.")),
    problem("ends-in-b", Dfa, "Ends in b", r"Draw a DFA for the words over $\{a, b\}$ that end in $b$.")
        .about("ab", "ends with b")
        .hints(&["Double-click the canvas to add a state, and drag it onto another to add a transition. Double-click a state to make it accepting.", "Two states are enough: the last symbol was $b$, or it was not."])
        .model(Built(Drawn(">no *yes", "no a no; no b yes; yes a no; yes b yes"))),
    problem("starts-with-ab", Dfa, "Starts with ab", r"Draw a DFA for the words over $\{a, b\}$ that start with $ab$.")
        .about("ab", "starts with ab")
        .hints(&["Begin with a path that reads $a$ and then $b$.", "Once the word has started well, nothing can spoil it."])
        .model(Built(Drawn(">p q *r", "p a q; q b r; r a,b r"))),
    problem("an-odd-number-of-a-s", Dfa, "An odd number of a's", r"Draw a DFA for the words over $\{a, b\}$ with an odd number of $a$'s.")
        .about("ab", "an odd number of a's")
        .hints(&["You need not count. Remember only whether the count is even or odd.", "A $b$ changes nothing."])
        .model(Built(Drawn(">even *odd", "even a odd; odd a even; even b even; odd b odd"))),
    problem("contains-aa", Dfa, "Contains aa", r"Draw a DFA for the words over $\{a, b\}$ that contain $aa$.")
        .about("ab", "contains aa")
        .hints(&["Let each state say how much of $aa$ has just been read.", "After $ab$, the search starts again."])
        .model(Built(Drawn(">p q *r", "p b p; p a q; q b p; q a r; r a,b r"))),
    problem("exactly-two-b-s", Dfa, "Exactly two b's", r"Draw a **complete** DFA for the words over $\{a, b\}$ with exactly two $b$'s. In a complete DFA, every state has a transition on every symbol.")
        .about("ab", "exactly two b's").demanding(&[Complete])
        .hints(&["Count the $b$'s: none, one, two.", "A third $b$ leads to a trap state, which is never left."])
        .model(Built(Drawn(">q0 q1 *q2 trap", "q0 a q0; q0 b q1; q1 a q1; q1 b q2; q2 a q2; q2 b trap; trap a,b trap"))),
    problem("name-the-language", Choice, "Name the language", "Which words does $A$ accept?")
        .given(Drawn(">*p *q r", "p a p; p b q; q b q; q a r; r a,b r"))
        .options(&["Those that end in $b$", "Those that do not contain $ba$", "Those that do not contain $ab$", "Those with at most one $b$"])
        .hints(&["What is the shortest word that reaches the trap state $r$?"])
        .model(Chosen(&[1], "Those that do not contain $ba$: an $a$ after a $b$ is the only way into the trap state.")),
];

#[rustfmt::skip]
pub(super) static MEMORY: &[Problem] = &[
    problem("length-modulo-3", Dfa, "Length modulo 3", r"Draw a DFA for $\{\, w \in \{a, b\}^* \mid |w| \bmod 3 = 2 \,\}$.")
        .about("ab", "w | |w| mod 3 = 2")
        .hints(&["Take one state for each remainder."])
        .model(Built(Drawn(">r0 r1 *r2", "r0 a,b r1; r1 a,b r2; r2 a,b r0"))),
    problem("no-two-1s-in-a-row", Dfa, "No two 1s in a row", r"Draw a DFA for the words over $\{0, 1\}$ that do not contain $11$.")
        .about("01", "does not contain 11")
        .hints(&["Remember whether the last symbol was a $1$.", "The empty word is in the language."])
        .model(Built(Drawn(">*p *q", "p 0 p; p 1 q; q 0 p"))),
    problem("ends-in-aab", Dfa, "Ends in aab", r"Draw a DFA for the words over $\{a, b\}$ that end in $aab$.")
        .about("ab", "ends with aab")
        .hints(&["Let each state be the longest start of $aab$ that the input ends in.", "After $aaa$, the input still ends in $aa$."])
        .model(Built(Drawn(">none a aa *aab", "none b none; none a a; a b none; a a aa; aa a aa; aa b aab; aab a a; aab b none"))),
    problem("two-parities", Dfa, "Two parities", r"Draw a DFA for the words over $\{a, b\}$ with an even number of $a$'s and an odd number of $b$'s.")
        .about("ab", "an even number of a's and an odd number of b's")
        .hints(&["Two facts, each with two values, make four states.", "Lay them out as a square: $a$ moves across, and $b$ up and down."])
        .model(Built(Drawn(">ee oe *eo oo", "ee a oe; oe a ee; eo a oo; oo a eo; ee b eo; eo b ee; oe b oo; oo b oe"))),
    problem("every-a-has-its-bb", Dfa, "Every a has its bb", r"Draw a DFA for the words over $\{a, b\}$ in which every $a$ is followed at once by $bb$.")
        .about("ab", "every a is followed by bb")
        .hints(&["Remember how many $b$'s are still owed.", "A word with no $a$ is in the language."])
        .model(Built(Drawn(">*paid two one", "paid b paid; paid a two; two b one; one b paid"))),
    problem("different-at-both-ends", Dfa, "Different at both ends", r"Draw a DFA for the nonempty words over $\{a, b\}$ whose first and last symbols differ.")
        .about("ab", "(starts with a and ends with b) or (starts with b and ends with a)")
        .hints(&["The first symbol chooses one of two halves, for good.", "Within each half, remember the last symbol."])
        .model(Built(Drawn(">s aa *ab bb *ba", "s a aa; s b bb; aa a aa; aa b ab; ab b ab; ab a aa; bb b bb; bb a ba; ba a ba; ba b bb"))),
    problem("binary-multiples-of-3", Dfa, "Binary multiples of 3", r"Read a word over $\{0, 1\}$ as a binary number, with the highest digit first. Draw a DFA for the multiples of $3$. Leading zeros are allowed, and the empty word counts as $0$.")
        .about("01", "binary numbers divisible by 3")
        .hints(&["Remember the remainder of what has been read.", "Appending the digit $d$ turns the number $n$ into $2n + d$."])
        .model(Built(Drawn(">*r0 r1 r2", "r0 0 r0; r0 1 r1; r1 0 r2; r1 1 r0; r2 0 r1; r2 1 r2"))),
    problem("second-from-the-end", Dfa, "Second from the end", r"Draw a DFA for the words over $\{0, 1\}$ whose second symbol from the end is $0$.")
        .about("01", "the second symbol from the end is 0").demanding(&[MostStates(4)])
        .hints(&["A DFA cannot see the end coming, so it must always know the last two symbols.", "Start as if $11$ had just been read."])
        .model(Built(Drawn(">s11 s10 *s01 *s00", "s11 1 s11; s11 0 s10; s10 0 s00; s10 1 s01; s01 0 s10; s01 1 s11; s00 0 s00; s00 1 s01"))),
];

#[rustfmt::skip]
pub(super) static NONDETERMINISM: &[Problem] = &[
    problem("read-an-nfa", Words, "Read an NFA", "The NFA $A$ accepts a word if **some** run on it ends in an accepting state. Find words that it accepts, and words that it rejects.")
        .given(Drawn(">p q r *s", "p a,b p; p b q; q a,b r; r b s"))
        .hints(&["Look at the last three symbols of a run that reaches $s$."])
        .model(InAndOut(["bab", "abbb"], ["bb", "aab"])),
    problem("guess-the-place", Nfa, "Guess the place", r"Draw an NFA for the words over $\{a, b\}$ that contain $abba$.")
        .about("ab", "contains abba").demanding(&[MostStates(5)])
        .hints(&["Wait in the initial state, and guess where $abba$ begins.", "A wrong guess may simply get stuck."])
        .model(Built(Drawn(">q0 q1 q2 q3 *q4", "q0 a,b q0; q0 a q1; q1 b q2; q2 b q3; q3 a q4; q4 a,b q4"))),
    problem("third-from-the-end", Nfa, "Third from the end", r"Draw an NFA for the words over $\{0, 1\}$ whose third symbol from the end is $1$. A DFA would need eight states.")
        .about("01", "the third symbol from the end is 1").demanding(&[MostStates(4)])
        .hints(&["Guess which $1$ it is, and then count two more symbols."])
        .model(Built(Drawn(">q0 q1 q2 *q3", "q0 0,1 q0; q0 1 q1; q1 0,1 q2; q2 0,1 q3"))),
    problem("a-symbol-is-missing", Nfa, "A symbol is missing", r"Draw an NFA for the words over $\{a, b, c\}$ in which at least one of the three symbols does not occur.")
        .about("abc", "no a's or no b's or no c's").demanding(&[MostStates(4)])
        .hints(&["Guess the missing symbol before you read anything.", r"A transition with an empty label is an $\varepsilon$-transition."])
        .model(Built(Drawn(">s *p *q *r", "s ε p; s ε q; s ε r; p b,c p; q a,c q; r a,b r"))),
    problem("remove-the-transitions", Nfa, "Remove the ε-transitions", r"Draw an NFA without $\varepsilon$-transitions that accepts the same words as $A$.")
        .given(Drawn(">p q *r", "p a p; p ε q; q b r; r ε p; r a r")).demanding(&[NoEpsilon, MostStates(3)])
        .hints(&[r"Give each state the transitions of all the states that it reaches by $\varepsilon$-transitions.", "Some states may then be of no use."])
        .model(Built(Drawn(">p *r", "p a p; p b r; r a,b r; r a p"))),
    problem("the-subset-construction", Subsets, "The subset construction", "Carry out the subset construction on $A$. Only the sets that can be reached need a row.")
        .given(Drawn(">p q *r", "p a,b p; p b q; q a r"))
        .hints(&["A set holds every state that $A$ could be in after the same word."]),
    problem("subsets-with-transitions", Subsets, "Subsets with ε-transitions", "Carry out the subset construction on $A$.")
        .given(Drawn(">p q *r", "p ε q; p b p; q a q; q a r; r b p"))
        .hints(&[r"Close every set under $\varepsilon$-transitions, the first one too."]),
    problem("determinize", Dfa, "Determinize", "Draw a DFA that accepts the same words as the NFA $A$.")
        .given(Drawn(">p q *r", "p a p; p a q; q b q; q b r; r a p"))
        .hints(&["Work out the table of subsets on paper, and name each state after its set.", "You may leave out the empty set."])
        .model(Built(Drawn(">p pq *qr", "p a pq; pq a pq; pq b qr; qr a p; qr b qr"))),
    problem("what-nondeterminism-buys", Choice, "What nondeterminism buys", "An NFA has $n$ states. Which of these are always true?")
        .options(&["Some DFA with at most $2^n$ states accepts the same words.", "Every DFA for its language has at least $2^n$ states.", "If it accepts any word, it accepts one that is shorter than $n$.", "Swapping its accepting and other states gives the complement."])
        .hints(&["A shortest accepting run never visits a state twice.", "A word may have an accepting and a rejecting run."])
        .model(Chosen(&[0, 2], "The first, by the subset construction, and the third, because a shortest accepting run repeats no state. An NFA may already be a DFA, which refutes the second. A word with an accepting and a rejecting run refutes the fourth.")),
];
