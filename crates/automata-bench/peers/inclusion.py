"""`inclusion.py LHS.mata RHS.mata` times Mata's antichains on both inclusions, algorithm only.

It prints the milliseconds of CPU time, and for each direction whether the inclusion holds.
"""

import sys
import time
from pathlib import Path

from libmata.nfa import nfa


def load(path: Path, symbols: dict[str, int]) -> nfa.Nfa:
    """The automata share `symbols`, so that one name has one number in both."""
    automaton = nfa.Nfa()
    states: dict[str, int] = {}

    def state(name: str) -> int:
        if name not in states:
            states[name] = automaton.add_new_state()
        return states[name]

    for first, *rest in filter(None, map(str.split, path.read_text().splitlines())):
        if first == "%Initial":
            automaton.make_initial_states([state(name) for name in rest])
        elif first == "%Final":
            automaton.make_final_states([state(name) for name in rest])
        elif not first.startswith(("%", "@", "#")):
            automaton.add_transition(state(first), symbols.setdefault(rest[0], len(symbols)), state(rest[1]))
    return automaton


def main() -> None:
    symbols: dict[str, int] = {}
    left, right = (load(Path(file), symbols) for file in sys.argv[1:])
    seconds: list[float] = []
    while len(seconds) < 5 and sum(seconds) < 2:
        start = time.process_time()
        answers = [nfa.is_included(left, right), nfa.is_included(right, left)]
        seconds.append(time.process_time() - start)
    print(min(seconds) * 1000, *(str(answer).lower() for answer in answers))


if __name__ == "__main__":
    main()
