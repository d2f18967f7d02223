### Questions about an item’s language. A message that ends in -yes or -no is the headline.

emptiness-yes = { $name } accepts no word
emptiness-no = Not empty: { $name } accepts { $word }
emptiness-no-start = No run can start.
emptiness-reason = Words lead only to { $states }, and none of these accepts.

universality-yes = { $name } accepts every word over { $alphabet }
universality-no = Not universal: { $name } rejects { $word }
universality-reason = In its complete DFA, words lead only to { $states }, and every such state accepts.
universality-too-many-subsets = Its complete DFA is too large to list. The answer comes from comparing it with the language of all words.

finiteness-yes = Finite, with { n-words }
# $digits is a number of 16 digits or more, which may be cut short and cannot choose a plural.
finiteness-yes-huge = Finite, with { $digits } words
finiteness-no = { $name } accepts infinitely many words
finiteness-reason = No accepting run can go round a loop that reads a symbol.
# $words is a list.
finiteness-words = It accepts { $words }.
finiteness-no-words = It accepts nothing.
finiteness-loop = { MATH("uvⁱw") } is accepted for every { MATH("i") }, because { MATH("v") } goes round a loop.
# $run is as in "p –a→ q".
finiteness-run = The run on { MATH("uvw") } is { $run }.

inclusion-yes = { $b } accepts every word of { $a }
inclusion-no = Not included: { $a } accepts { $word }, and { $b } does not
inclusion-reason = Run in parallel, they never reach a pair of states in which { $a } alone accepts.
inclusion-strict = The inclusion is strict: only { $b } accepts { $word }.
inclusion-equivalent = In fact, they are equivalent.
inclusion-see-pairs = See the pairs
# A cell under an automaton’s name.
inclusion-side-verdict =
    { $accepts ->
        [yes] accepts
       *[no] rejects
    }

unambiguity-yes = { $name } is unambiguous
unambiguity-no = Ambiguous: { $word } has two accepting runs
unambiguity-deterministic = It is deterministic, so no word has two runs at all.
unambiguity-reason = Two copies of it were run in parallel. Once their runs diverge, they can never both accept.
unambiguity-not-of-regex = This is about the diagram. The regex itself may still match a word in several ways.
unambiguity-step-first = first run
unambiguity-step-second = second run
unambiguity-first-run = The first accepting run on { $word } is highlighted.
unambiguity-second-run = The second accepting run on { $word } is highlighted.
unambiguity-both-runs = Both accepting runs on { $word } are highlighted. A transition that they share is dashed.
