"""`cliquescope check`, on the mistakes that students make."""

import json
import shlex

import networkx as nx
import pytest

from cliquescope.viz.checking import process
from cliquescope.viz.cli import main
from tests import students


@pytest.fixture
def check(tmp_path, capfd):
    def run(source):
        file = tmp_path / "my code.py"
        file.write_text(source, "utf-8")
        status = main(["check", str(file), "--json"])
        answer = json.loads(capfd.readouterr().out)
        assert status == (0 if answer["ok"] else 1)
        return answer

    return run


def test_a_right_function_passes_whatever_it_prints(check):
    answer = check(f"import os\nos.write(1, b'{{')\nprint('hello')\n{students.RIGHT}")
    assert answer["ok"]
    assert "1 to 32 vertices" in answer["message"]


@pytest.mark.parametrize(
    ("mistake", "fault", "vertices", "edges"),
    [
        ("X_FORGOTTEN", "not maximal", 2, 1),
        ("P_NOT_SHRUNK", "duplicate", 2, 1),
        ("P_NOT_NARROWED", "not a clique", 2, 0),
        ("SET_CHANGED_IN_LOOP", "error", 1, 0),
        ("LIST_CHANGED_IN_LOOP", "missed", 2, 0),
        ("ONE_LIST_SHARED", "not maximal", 1, 0),
        ("ISOLATED_LOST", "missed", 1, 0),
    ],
)
def test_a_mistake_gets_its_name_and_a_smallest_graph(check, mistake, fault, vertices, edges):
    source = getattr(students, mistake)
    answer = check(source)
    assert (answer["fault"], len(answer["vertices"]), len(answer["edges"])) == (
        fault,
        vertices,
        edges,
    )
    if fault != "error":
        graph = nx.Graph(answer["edges"])
        graph.add_nodes_from(answer["vertices"])
        exec(source, module := {})
        given = sorted(map(sorted, module["cliques"](graph)))
        assert given != sorted(map(sorted, nx.find_cliques(graph)))


def test_the_command_that_it_prints_shows_the_fault(check, capfd):
    _, serve, *arguments = shlex.split(check(students.X_FORGOTTEN)["command"])
    assert (serve, main(["steps", *arguments])) == ("serve", 0)
    assert "The output {2} is not maximal: 1 could join it." in capfd.readouterr().out


def test_results_kept_from_an_earlier_call_are_explained(check):
    answer = check(students.RESULTS_KEPT)
    assert answer["fault"] == "duplicate"
    assert "from one call to the next" in answer["message"]


def test_a_fault_beyond_the_atlas_is_shrunk(check):
    answer = check(
        "from networkx import find_cliques\n"
        "def cliques(g): return [c for c in find_cliques(g) if max(c) < 11]"
    )
    assert (answer["fault"], len(answer["vertices"]), answer["edges"]) == ("missed", 11, [])


@pytest.mark.parametrize(
    ("source", "fault", "words"),
    [
        (students.ENDLESS, "timeout", "did not end"),
        ("def cliques(graph):\n    return [b'x' * 2 * 10**9]", "error", "MB of memory"),
        ("import os\ndef cliques(graph):\n    os._exit(3)", "error", "exit code 3"),
        ("def cliques(graph)\n    pass", "error", "line 1. SyntaxError"),
    ],
)
def test_a_loop_or_a_crash_is_a_verdict(check, monkeypatch, source, fault, words):
    if fault == "timeout":
        monkeypatch.setattr(process, "SECONDS", 0.5)
        monkeypatch.setattr(process, "LOADING_SECONDS", 0)
    answer = check(source)
    assert (answer["fault"], answer["vertices"]) == (fault, ["1"])
    assert words in answer["message"]


def test_a_missing_file_or_function_is_bad_input(tmp_path, capsys):
    file = tmp_path / "mine.py"
    assert main(["check", str(file)]) == 2
    file.write_text("def solve(graph): ...")
    assert main(["check", str(file)]) == 2
    assert "mine.py:solve" in capsys.readouterr().err
