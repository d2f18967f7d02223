#let moves = (p: (p: ("a", "b"), q: "a"), q: none)
#finite.automaton(moves, initial: "p", final: ("q",))
