"""`peers.py PEER NAME FILE...` times one peer on one workload, algorithm only, and prints "milliseconds answer".

The answer is the number of the result's states that lie on an accepting run, or 1 for equivalent.
"""

import ctypes
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

Move = tuple[int, int, int]


class Peer(NamedTuple):
    load: Callable[[Path], Any]
    jobs: dict[str, Callable[..., Any]]
    count: Callable[[Any], int]


def parse(path: Path) -> tuple[list[Move], list[int]]:
    lines = [[int(field) for field in line.split()] for line in path.read_text().splitlines()]
    return [(line[0], line[2], line[1]) for line in lines if len(line) > 1], [line[0] for line in lines if len(line) == 1]


def foma(job: str) -> Peer:
    library = ctypes.CDLL("libfoma.so.0")

    def function(name: str, result: Any = ctypes.c_void_p) -> Callable[..., Any]:
        call = getattr(library, name)
        call.restype = result
        return lambda *nets: call(*(ctypes.c_void_p(net) if isinstance(net, int) else net for net in nets))

    def count(net: int) -> int:
        if job == "min":
            # Its minimization keeps unreachable states, and a product with itself has none.
            net = function("fsm_intersect")(function("fsm_copy")(net), net)
        net = function("fsm_coaccessible")(net)
        function("fsm_count")(net)
        # In `struct fsm`, statecount follows a 40-byte name and two ints.
        return ctypes.c_int.from_address(net + 48).value

    nondeterministic: set[int] = set()

    def load(path: Path) -> int:
        net = function("read_att")(bytes(path))
        moves, _ = parse(path)
        if len({move[:2] for move in moves}) < len(moves):
            nondeterministic.add(net)
        return net

    def equivalent(*both: int) -> int:
        return function("fsm_equivalent", ctypes.c_int)(*(function("fsm_determinize")(net) if net in nondeterministic else net for net in both))

    return Peer(load, {"det": function("fsm_determinize"), "min": function("fsm_minimize"), "eq": equivalent}, count)


def openfst(_job: str) -> Peer:
    import pywrapfst

    def load(path: Path) -> Any:
        compiler = pywrapfst.Compiler()
        compiler.write(path.read_text())
        return compiler.compile().arcsort()

    def equivalent(*both: Any) -> bool:
        is_deterministic = lambda fst: fst.properties(pywrapfst.I_DETERMINISTIC, True) == pywrapfst.I_DETERMINISTIC
        return pywrapfst.equivalent(*(fst if is_deterministic(fst) else pywrapfst.determinize(fst) for fst in both))

    return Peer(load, {"det": pywrapfst.determinize, "min": lambda fst: fst.minimize(), "eq": equivalent}, lambda fst: fst.connect().num_states())


def mata(job: str) -> Peer:
    from libmata.nfa import nfa

    def load(path: Path) -> Any:
        moves, accepting = parse(path)
        automaton = nfa.Nfa(1 + max(max(source, target) for source, _, target in moves))
        automaton.make_initial_state(0)
        for move in moves:
            automaton.add_transition(*move)
        for state in accepting:
            automaton.make_final_state(state)
        if job == "min":
            # Its Hopcroft demands a trimmed automaton.
            automaton.trim()
        return automaton

    def count(automaton: Any) -> int:
        automaton.trim()
        return automaton.num_of_states()

    return Peer(load, {"det": nfa.determinize, "min": lambda one: nfa.minimize(one, {"algorithm": "hopcroft"}), "eq": nfa.equivalence_check}, count)


def automata_lib(_job: str) -> Peer:
    from automata.fa.dfa import DFA
    from automata.fa.nfa import NFA

    def load(path: Path) -> Any:
        moves, accepting = parse(path)
        table: dict[int, dict[str, set[int]]] = {state: {} for source, _, target in moves for state in (source, target)}
        for source, symbol, target in moves:
            table[source].setdefault(str(symbol), set()).add(target)
        parts = {"states": set(table), "input_symbols": {str(symbol) for _, symbol, _ in moves}, "initial_state": 0, "final_states": set(accepting)}
        if any(len(targets) > 1 for row in table.values() for targets in row.values()):
            return NFA(transitions=table, **parts)
        single = {state: {symbol: min(targets) for symbol, targets in row.items()} for state, row in table.items()}
        return DFA(transitions=single, allow_partial=any(len(row) < len(parts["input_symbols"]) for row in table.values()), **parts)

    jobs = {"det": lambda one: DFA.from_nfa(one, minify=False), "min": lambda one: one.minify(), "eq": lambda one, other: one == other}
    return Peer(load, jobs, lambda dfa: len(dfa.to_partial(minify=False).states))


def main() -> None:
    _, name, workload, *files = sys.argv
    job = workload.split("-")[0]
    peer = {"foma": foma, "OpenFst": openfst, "Mata": mata, "automata-lib": automata_lib}[name](job)
    seconds: list[float] = []
    while len(seconds) < 7 and sum(seconds) < 2:
        # Some peers consume their inputs, so each run loads its own.
        inputs = [peer.load(Path(file)) for file in files]
        start = time.perf_counter()
        result = peer.jobs[job](*inputs)
        seconds.append(time.perf_counter() - start)
    print(min(seconds) * 1000, int(bool(result)) if job == "eq" else peer.count(result))


if __name__ == "__main__":
    main()
