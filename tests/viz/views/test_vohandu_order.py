from functools import cache

import pytest

from cliquescope.algorithms import vohandu_order as ordering
from cliquescope.algorithms.events import Found
from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.playback.walk import scene_of, walk
from cliquescope.viz.runs.run import Run
from tests.viz.views.test_every_view import assert_answerable, assert_sound


@cache
def steps(graph, matrix="whole"):
    run = Run(named_graph(graph), "vohandu-order")
    return [
        (event, scene_of(view, step, {"matrix": matrix}), view) for event, step, view in walk(run)
    ]


def scenes(kind, graph="vohandu-order"):
    return [scene for event, scene, _ in steps(graph) if isinstance(event, kind)]


def read(scene, prefix):
    """The nodes whose ids start so, line by line as they stand in the picture."""
    nodes = [n for key, n in scene.panels["matrix"].nodes.items() if key.startswith(prefix)]
    lines = {}
    for node in sorted(nodes, key=lambda node: (node.y, node.x)):
        lines.setdefault(node.y, []).append(node.label)
    return [" ".join(line) for line in lines.values()]


def test_the_papers_frequencies_and_weight_table():
    (counted,) = scenes(ordering.Count)
    assert read(counted, ("zeros", "ones")) == ["3 1 1 3 1 3", "3 5 5 3 5 3"]
    assert read(scenes(ordering.Kernel)[0], "w") == [
        "20*",
        "24 20 16*",
        "24 20 18 14 10*",
        "20 18*",
        "24 22 18 14*",
        "20 18 16 14 10 6*",
    ]


def test_the_same_cells_move_into_the_papers_reordered_matrix():
    (before,), (after,) = scenes(ordering.Kernel), scenes(ordering.MoveColumns)
    assert before.panels["matrix"].nodes.keys() == after.panels["matrix"].nodes.keys()
    assert read(after, "columns") == ["1 4 2 5 3 6"]
    matrix = [line.replace(" ", "") for line in read(after, "a")]
    assert matrix == ["101010", "011100", "111110", "011111", "101111", "000111"]


def test_the_summary_and_the_cliques_are_the_papers():
    run = steps("vohandu-order")
    view = run[-1][2]
    assert view.summary() == {"order": list("142536"), "kernel": list("142536")}
    found = ["".join(view.graph.labels_of(e.clique)) for e, _, _ in run if isinstance(e, Found)]
    assert found == ["356", "235", "245", "123"]
    assert read(run[-1][1], "set") == ["{" + ",".join(clique) + "}" for clique in found]


def test_each_tie_is_explained():
    reasons = [
        "The first of them, 1",
        "equal drops in every round",
        "row 2 fell by 4, and row 6 by just 2",
        "When 4 left, row 5 fell by 4, and row 3 by just 2",
        "When 2 left, row 3 fell by 4, and row 6 by just 2",
        "the last",
    ]
    for scene, reason in zip(scenes(ordering.Remove), reasons, strict=True):
        assert reason in scene.text


def test_rows_with_equal_weight_and_history_are_all_right_answers():
    questions = [scene.question for scene in scenes(ordering.Remove)[:-1]]
    right = ["".join(a.label for a in question.answers if a.right) for question in questions]
    assert right == ["146", "46", "2", "5", "3"]


@pytest.mark.parametrize("graph", ["karate", "random:9,0.5,1", "random:12,0.5,1", "cycle:40"])
def test_every_cell_is_in_sight(graph):
    before = None
    for _, scene, view in steps(graph):
        assert_sound(scene, view)
        panel = scene.panels["matrix"]
        ends = [(n.x + n.width / 2, n.y + n.height / 2) for n in panel.nodes.values()]
        ends += [(r.x + (len(r.cells) - 0.5) * r.width, r.y) for r in panel.rows.values()]
        x, y, width, height = panel.camera
        assert all(right <= x + width + 1 and bottom <= y + height for right, bottom in ends)
        assert ("rows and columns shown" in panel.note) == (graph == "cycle:40")
        if scene.question:
            assert_answerable(scene.question, before)
        before = scene


def test_the_karate_club_is_in_focus_except_while_it_is_rearranged():
    for event, scene, _ in steps("karate", "focus"):
        panel = scene.panels["matrix"]
        rows = [row for key, row in panel.rows.items() if key.startswith("a")]
        if isinstance(event, ordering.Kernel | ordering.MoveRows | ordering.MoveColumns):
            assert len(rows) == 34
        else:
            assert panel.note == "16 of 34 rows and columns shown"
            assert min(row.font for row in rows) >= 16
