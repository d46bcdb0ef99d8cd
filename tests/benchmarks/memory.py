"""What a run holds at the page's limit, against what the cache counts. It reads Linux's /proc."""

import re
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from cliquescope.algorithms.registry import TITLES
from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.playback.tape import Tape
from cliquescope.viz.runs.run import Run


def resident():
    return 1024 * int(re.search(r"VmRSS:\s*(\d+)", Path("/proc/self/status").read_text())[1])


def bytes_a_step(name):
    """The most that it held beyond the recording, and the most that was counted."""
    tape = Tape(Run(named_graph("moon-moser:60"), name))
    tape.record(2)
    start, really, counted = resident(), 0, 1
    while not tape.end:
        tape.record(200_000)
        really = max(really, (resident() - start - tape.size) / len(tape))
        counted = max(counted, (tape.held - tape.size) / len(tape))
    return really, counted


def measure():
    for name in TITLES:
        # A fork would reuse the memory that an earlier benchmark has freed, and seem to need none.
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            really, counted = pool.submit(bytes_a_step, name).result()
        yield (
            f"`{name}`: {really:.0f} bytes a step, against those counted",
            really / counted,
            "none",
        )
