"""Trials in a process of their own, which can be ended whatever the function does."""

from __future__ import annotations

import multiprocessing
import os
import sys
import threading
import time
import tracemalloc
from contextlib import suppress
from multiprocessing.connection import Connection

from cliquescope.algorithms.graph import Graph
from cliquescope.algorithms.own.program import Program
from cliquescope.algorithms.own.watching import Watch
from cliquescope.viz.checking.trials import (
    MEGABYTES,
    SECONDS,
    TOO_LARGE,
    TOO_SLOW,
    Fault,
    TrialsHere,
)

LOADING_SECONDS = 5
"""More for a trial that loads the file, whose imports may be slow."""
OUT_OF_MEMORY = 77
"""The exit code of a process that has ended itself for that reason."""


class TrialsApart:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._process: multiprocessing.process.BaseProcess | None = None

    def fault(self, graph: Graph, afresh: bool = False) -> Fault | None:
        if not self._process:
            self._start()
            afresh = True
        assert self._process
        try:
            self._pipe.send((graph, afresh))
            if self._pipe.poll(SECONDS + (LOADING_SECONDS if afresh else 0)):
                fault: Fault | None = self._pipe.recv()
                return fault
            fault = TOO_SLOW
        except (EOFError, OSError):
            self._process.join(SECONDS)
            code = self._process.exitcode
            crashed = Fault("error", f"The function ended Python, with the exit code {code}.")
            fault = TOO_LARGE if code == OUT_OF_MEMORY else crashed
        self.close()
        return fault

    def close(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._process = None

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(self._program, theirs))
        self._process.start()
        theirs.close()
        self._pipe.recv()  # Python's own start does not count against the function.


def _serve(program: Program, pipe: Connection) -> None:
    with open(os.devnull, "w", encoding="utf-8") as nowhere, suppress(EOFError, KeyboardInterrupt):
        for descriptor in 1, 2:
            os.dup2(nowhere.fileno(), descriptor)
        _limit()
        trials = TrialsHere(Watch(program, nowhere))
        pipe.send("ready")
        while True:
            pipe.send(trials.fault(*pipe.recv()))


def _limit() -> None:
    """Only Linux can refuse memory. Elsewhere a thread watches what Python has taken."""
    most = MEGABYTES * 10**6

    def guard() -> None:
        parent = multiprocessing.parent_process()
        while parent and parent.is_alive() and tracemalloc.get_traced_memory()[0] < most:
            time.sleep(0.05)
        os._exit(OUT_OF_MEMORY)

    threading.Thread(target=guard, daemon=True).start()
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):  # The limit is lower already.
            resource.setrlimit(resource.RLIMIT_DATA, (most, most))
    else:
        tracemalloc.start()
