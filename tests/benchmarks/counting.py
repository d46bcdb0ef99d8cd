"""`cliques --count` against networkx and igraph. All are timed on a graph that is in memory."""

from collections import Counter
from statistics import geometric_mean

import igraph
import networkx as nx

from cliquescope.viz.cli.cliques import count
from cliquescope.viz.graphs.sources import open_graph
from cliquescope.viz.runs.run import Run
from tests.benchmarks.common import dimacs, seconds
from tests.oracles import to_networkx

TABLE_2 = ("MANN_a9", "brock200_2", "hamming6-2", "johnson8-4-4", "johnson16-2-4", "p_hat300-1")


def speeds(spec, repeats):
    """How many times as fast as networkx we are, and igraph is."""
    run = Run(open_graph(spec))
    graph = to_networkx(run.graph)
    other = igraph.Graph(len(graph), list(graph.edges))
    counts = set()

    def ours():
        count(run, tally := Counter())
        return tally.total()

    counters = (
        ours,
        lambda: sum(1 for _ in nx.find_cliques(graph)),
        lambda: len(other.maximal_cliques()),
    )
    times = [[seconds(lambda c=c: counts.add(c())) for c in counters] for _ in range(repeats)]
    mine, networkx, in_c = map(min, zip(*times, strict=True))
    assert len(counts) == 1
    return networkx / mine, networkx / in_c


def measure():
    table = [speeds(spec, 1) for spec in ("moon-moser:30", *map(dimacs, TABLE_2))]
    ours, theirs = map(geometric_mean, zip(*table, strict=True))
    yield "Counting Table 2's graphs: speed against networkx, geometric mean", ours, "≥ 2.5"
    yield "The same for igraph, which is written in C", theirs, "none"
    for spec in "random:10000,0.001,1", "locally-random:10000,10,1":
        yield f"Counting `{spec}`: speed against networkx", speeds(spec, 5)[0], "≥ 1"
