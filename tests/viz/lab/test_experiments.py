from itertools import islice

import networkx as nx
import pytest

from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.lab.experiments import EXPERIMENTS, results
from tests.oracles import to_networkx


def first(name, count):
    return list(islice(results(name, seed=1, seconds=600), count))


def graph_of(result):
    return to_networkx(named_graph(result["address"]["graph"]).graph)


@pytest.mark.parametrize("name", EXPERIMENTS)
def test_every_chart_gets_its_values(name):
    (result,) = first(name, 1)
    for chart in EXPERIMENTS[name].charts:
        assert {chart.x, chart.y, chart.beside} - {""} <= result["values"].keys()


def test_calls_follow_the_closed_forms():
    calls = {(r["series"], r["values"]["n"]): r["values"]["work"] for r in first("pruning", 9)}
    assert (calls["pruning=both", 9], calls["pruning=fini", 9]) == (40, 64)


def test_every_sequential_algorithm_counts_what_networkx_counts():
    for result in first("density", 8):
        assert result["values"]["cliques"] == sum(1 for _ in nx.find_cliques(graph_of(result)))


def test_messages_follow_the_formula():
    for result in first("messages", 3):
        assert result["values"]["messages"] == sum(d * (d + 1) for _, d in graph_of(result).degree)


def test_table_2_is_counted_afresh():
    values = first("table-2", 1)[0]["values"]
    assert values["cliques"] == values["the paper"] == 3**10


def test_a_trial_over_budget_reports_no_number():
    late = list(results("pruning", seed=1, seconds=-1))
    assert len(late) == len(EXPERIMENTS["pruning"].trials)
    assert all(result["late"] and "work" not in result["values"] for result in late)
