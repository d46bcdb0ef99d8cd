"""The narration is true: a sentence with all, no, only and the like has a check, or fails here.

By default this takes a sample of the atlas. CLIQUESCOPE_WHOLE_ATLAS=1 takes all of it.
"""

import os
import re
from collections import Counter
from importlib import import_module
from itertools import product

import networkx as nx
import pytest

from cliquescope.algorithms.definition import Choice
from cliquescope.algorithms.events import Found
from cliquescope.algorithms.registry import TITLES, algorithm_named
from cliquescope.algorithms.vohandu.events import Offer, Reject
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.playback.walk import walk
from cliquescope.viz.runs.run import Run
from tests.oracles import atlas, from_networkx, named, to_networkx
from tests.viz.views.claims.common import Moment

SWEEPING = re.compile(r"\b(all|no|none|nothing|only|never|already|later|every)\b", re.IGNORECASE)
STRIDE = 1 if os.environ.get("CLIQUESCOPE_WHOLE_ATLAS") else 83
HARD_CASES = {
    "tomita": ["kite"],
    "bron-kerbosch": ["two-dead-ends"],
    "tsukiyama": ["both-lemmas", "tsukiyama-star"],
    "vohandu": ["vohandu-restart", "vohandu-a", "vohandu-b"],
    "vohandu-order": ["vohandu-order", "small-kernel"],
    "protti": ["kite"],
    "protti-kg": ["race-early-exit", "race-overtaking", "three-cliques"],
    "dahlhaus": ["two-halves"],
}
RULES = (
    "We want every maximal clique: a set of vertices, all adjacent to each other, that no other",
    "Is the new vertex, \\d+, adjacent to all of it",
    "A clique is now a set of rows that has ones in all of the same",
    "in H's own numbers: .*",  # Tsukiyama's words, on a graph of its own.
    "are called leaders, even those that keep none",
    "will mean that the lower leaders have sent all theirs",
    "pairs every maximal clique u of its first half with every one",
    "First take the vertices of v that are adjacent to all of A",
    "One clique alone has nothing to be joined with",
    "takes the first vertex that is adjacent to all of it",
)
"""Sentences about the method, and not about one run."""


def every_option(name):
    choices = [option for option in algorithm_named(name).options if isinstance(option, Choice)]
    for values in product(*(option.choices for option in choices)):
        yield {option.name: value for option, value in zip(choices, values, strict=True)}
    if name == "dahlhaus":
        yield {"k": 2}


def narrated(run):
    steps = []
    for event, step, view in walk(run):
        steps.append({"line": step.line, "text": view.narration(), "state": view.state()})
        if isinstance(event, Found):
            steps[-1]["output"] = set(run.graph.labels_of(event.clique))
        if isinstance(event, Found | Offer | Reject):
            steps[-1]["offer"] = set(run.graph.labels_of(event.clique))
    return steps


def argument(group):
    is_vertices = re.fullmatch(r"∅|\{?\d+((, | and )\d+)*\}?", group)
    return set(re.findall(r"\d+", group)) if is_vertices else group


def check(moment, claims, used):
    rest = moment.text
    for rule in RULES:
        rest = re.sub(rule, "", rest)
    unchecked = {word.start() for word in SWEEPING.finditer(rest)}
    for pattern, holds in claims.items():
        for match in re.finditer(pattern, rest):
            assert holds(moment, *map(argument, match.groups())), (pattern, moment.i, moment.text)
            unchecked -= set(range(*match.span()))
            used[pattern] += 1
    assert not unchecked, f"No check covers: {moment.text}"


@pytest.mark.parametrize("name", TITLES)
def test_each_claim_holds_under_every_option(name):
    graphs = [*map(named, HARD_CASES[name]), *map(from_networkx, list(atlas(2))[2::STRIDE])]
    claims = import_module(f"tests.viz.views.claims.{name.replace('-', '_')}").CLAIMS
    used = Counter()
    for graph, options in product(graphs, every_option(name)):
        if options.get("pruning") == "none" and graph.edge_count > 12:
            continue  # Thousands of steps, which say nothing new.
        steps = narrated(Run(Document(graph, "G"), name, options))
        oracle = nx.relabel_nodes(to_networkx(graph), graph.labels.__getitem__)
        for i in range(len(steps)):
            check(Moment(oracle, steps, i), claims, used)
    assert used.keys() == claims.keys()


def said(graph, name, step, **options):
    return next(
        v.said() for _, _, v in walk(Run(named_graph(graph), name, options)) if v.step == step
    )


def test_sentences_that_once_claimed_too_much():
    assert "contain {3} " not in said("random:9,0.8,364", "tomita", 112).text
    assert "listed already" in said("random:9,0.8,364", "tomita", 112).text
    assert "later" not in said("tomita", "tomita", 1111, pruning="none").text
    assert "FINI" not in said("tomita", "tomita", 82).text
    assert "cliques with {2, 3}" in said("vohandu", "vohandu", 21).text
    assert "dropped out too early" in said("vohandu-b", "vohandu", 42, variant="printed").why


def test_a_question_on_the_printed_lemma_says_which_vertices_it_tests():
    run = Run(named_graph("tomita"), "tsukiyama", {"lemma2": "printed"})
    question = next(view.question() for _, _, view in walk(run) if view.step == 28)
    assert "before 4" in question.prompt
    assert [answer.label for answer in question.answers if answer.right] == ["There is none"]
