"""The experiments: which runs to measure, and how to plot what comes out."""

import time
from collections.abc import Callable, Iterator
from typing import NamedTuple

from cliquescope.viz.lab import measures
from cliquescope.viz.lab.measures import OverBudget, Values
from cliquescope.viz.runs.address import run_at
from cliquescope.viz.runs.run import Run


class Trial(NamedTuple):
    series: str
    """A series goes from small to large, so it ends at its first trial over budget."""
    address: dict[str, str]
    """`SEED` in the graph stands for the seed."""
    known: Values
    """What needs no run."""


class Chart(NamedTuple):
    x: str
    y: str
    beside: str = ""
    """A known value to draw for comparison."""
    log_x: bool = False
    bars: bool = False


class Experiment(NamedTuple):
    title: str
    text: str
    measure: Callable[[Run, float], Values]
    trials: list[Trial]
    charts: tuple[Chart, ...]


SEQUENTIAL = {
    "Tomita": {"algorithm": "tomita"},
    "Tsukiyama": {"algorithm": "tsukiyama", "walk": "depth"},
    "Võhandu": {"algorithm": "vohandu"},
    "Võhandu's order": {"algorithm": "vohandu-order"},
}
OWN_UNITS = "Work is in each algorithm's own unit, so compare the slopes and not the heights."

TABLE_2 = {
    "moon-moser:30": 59_049,
    "moon-moser:45": 14_348_907,
    "moon-moser:48": 43_046_721,
    "moon-moser:51": 129_140_163,
    "moon-moser:60": 3_486_784_401,
    "moon-moser:63": 10_460_353_203,
    "hamming:6,4": 464,
    "hamming:6,2": 1_281_402,
    "johnson:8,4,4": 114_690,
    "johnson:16,2,4": 2_027_025,
}
"""The counts that Tomita, Tanaka and Takahashi print. Ours are never taken from here."""


def _sweep(title: str, text: str, graph: str, x: str, values: list[float]) -> Experiment:
    trials = [
        Trial(series, {"graph": graph.format(value), **address}, {x: value})
        for value in values
        for series, address in SEQUENTIAL.items()
    ]
    charts = Chart(x, "cliques", log_x=x == "n"), Chart(x, "work", log_x=x == "n")
    return Experiment(title, f"{text} {OWN_UNITS}", measures.work, trials, charts)


def _on_random_graphs(algorithm: str, sizes: list[int]) -> list[Trial]:
    return [
        Trial(f"p = {p}", {"graph": f"random:{n},{p},SEED", "algorithm": algorithm}, {"n": n})
        for n in sizes
        for p in (0.2, 0.5, 0.8)
    ]


EXPERIMENTS = {
    "pruning": Experiment(
        "What pruning saves",
        "Calls of EXPAND on Moon–Moser graphs, which have 3^(n/3) maximal cliques. Only with both "
        "prunings do the calls stay within a constant factor of that.",
        measures.work,
        [
            Trial(
                f"pruning={pruning}",
                {"graph": f"moon-moser:{n}", "algorithm": "tomita", "pruning": pruning},
                {"n": n, "3^(n/3)": 3 ** (n // 3)},
            )
            for n in range(3, 31, 3)
            for pruning in ("both", "fini", "none")
        ],
        (Chart("n", "calls of EXPAND", beside="3^(n/3)"),),
    ),
    "density": _sweep(
        "Random graphs, by density",
        "As in Tomita's Table 1, on 30 vertices with each edge there with probability p.",
        "random:30,{},SEED",
        "p",
        [p / 10 for p in range(1, 10)],
    ),
    "size": _sweep(
        "Random graphs, by size",
        "As in Tomita's Table 1, with p = 0.1. The paper's own graph of 300 had 3,882 cliques.",
        "random:{},0.1,SEED",
        "n",
        [20, 40, 70, 100, 200, 300, 500],
    ),
    "local-size": _sweep(
        "Locally random graphs, by size",
        "As in Tomita's Table 3, with r = 10. The paper's own graph of 1,000 had 4,487 cliques.",
        "locally-random:{},10,SEED",
        "n",
        [30, 60, 125, 250, 500, 1000],
    ),
    "local-density": _sweep(
        "Locally random graphs, by reach",
        "As in Tomita's Table 4, on 100 vertices: those at most r apart may be adjacent.",
        "locally-random:100,{},SEED",
        "r",
        [2, 4, 6, 10, 15, 20, 30],
    ),
    "table-2": Experiment(
        "Tomita's Table 2",
        "The rows that our generators can build, counted afresh beside the paper's numbers. The "
        "larger ones need a longer time budget, and the largest are beyond any here.",
        measures.count,
        [
            Trial(
                graph.split(":")[0], {"graph": graph, "algorithm": "tomita"}, {"the paper": printed}
            )
            for graph, printed in TABLE_2.items()
        ],
        (Chart("graph", "cliques", beside="the paper", bars=True),),
    ),
    "delay": Experiment(
        "The delay between outputs",
        "The player's steps from one clique to the next, on random graphs with p = 0.5. Depth "
        "first, Tsukiyama's delay has a polynomial bound; Tomita's has none, yet is often shorter. "
        "A point opens where its longest wait begins.",
        measures.delay,
        [
            Trial(series, {"graph": f"random:{n},0.5,SEED", **SEQUENTIAL[series]}, {"n": n})
            for n in range(10, 71, 10)
            for series in ("Tomita", "Tsukiyama")
        ],
        (Chart("n", "longest delay"), Chart("n", "mean delay")),
    ),
    "messages": Experiment(
        "Protti's messages",
        "Messages sent on random graphs with m edges and greatest degree d. The paper's bound is "
        "O(m·d): whatever the density, the points keep to one line.",
        measures.messages,
        _on_random_graphs("protti", [6, 9, 12, 16, 20, 26]),
        (Chart("m·d", "messages", log_x=True),),
    ),
    "machine": Experiment(
        "Dahlhaus's rounds and work",
        "Parallel rounds against the total work of all processors, on random graphs. The rounds "
        "stay few while the work soars.",
        measures.machine,
        _on_random_graphs("dahlhaus", [4, 6, 8, 12, 16, 20, 24]),
        (Chart("work", "rounds", log_x=True),),
    ),
}


def results(name: str, seed: int, seconds: float) -> Iterator[dict[str, object]]:
    """One result for each trial, in order. Its `values` lack the measures if it is `late`."""
    experiment = EXPERIMENTS[name]
    ended: set[str] = set()
    for series, pattern, known in experiment.trials:
        address = {**pattern, "graph": pattern["graph"].replace("SEED", str(seed))}
        values: Values = {"graph": address["graph"], **known}
        try:
            if series not in ended:
                values |= experiment.measure(run_at(address), time.monotonic() + seconds)
        except OverBudget:
            ended.add(series)
        address["step"] = str(values.pop("step", 0))
        yield {"series": series, "address": address, "values": values, "late": series in ended}
