"""One function on one graph after another."""

import io
from typing import NamedTuple, Protocol

from cliquescope.algorithms.graph import Graph
from cliquescope.algorithms.own.events import End, Failure, Output
from cliquescope.algorithms.own.program import Function, Program
from cliquescope.algorithms.own.running import results
from cliquescope.algorithms.own.verdicts import ALTERED, Verdicts, failed
from cliquescope.algorithms.own.vertices import Vertices
from cliquescope.algorithms.own.watching import Stopwatch, Watch

SECONDS = 3
MEGABYTES = 1000


class Fault(NamedTuple):
    kind: str
    """As `check --json` names it."""
    sentence: str


TOO_LARGE = Fault("error", f"The function needed more than {MEGABYTES:,} MB of memory.")
TOO_SLOW = Fault("timeout", f"The function did not end within {SECONDS} seconds.")


class Trials(Protocol):
    def fault(self, graph: Graph, afresh: bool = False) -> Fault | None:
        """With `afresh`, the file is loaded again, so that nothing is left of earlier calls."""


class TrialsHere:
    """In this process, so that only the watch can stop the function."""

    def __init__(self, watch: Watch) -> None:
        self._watch = watch
        self._loaded: Function | None = None

    @classmethod
    def timed(cls, program: Program) -> "TrialsHere":
        return cls(Stopwatch(program, io.StringIO(), SECONDS))

    def fault(self, graph: Graph, afresh: bool = False) -> Fault | None:
        if afresh:
            self._loaded = None
        self._watch.progressed()  # Each trial has its own time.
        verdicts = Verdicts(graph)
        for event in results(Vertices(graph), self._watch, self._call):
            match event:
                case Output() if event.fault:
                    return Fault(event.fault, verdicts.output(event))
                case Failure(message=MemoryError.__name__):
                    return TOO_LARGE
                case Failure():
                    return TOO_SLOW if event.stopped else Fault("error", failed(event))
                case End() if event.missed:
                    return Fault("missed", verdicts.missed(event))
                case End(altered=True):
                    return Fault("missed", ALTERED)
        return None

    def _call(self, graph: object) -> object:
        # It is loaded here, so that an error in loading is the trial's.
        self._loaded = self._loaded or self._watch.program.load()
        return self._loaded(graph)
