"""The packed graph, and the links and files that carry it."""

import base64
import json
import random
import zlib
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph
from cliquescope.viz import export
from cliquescope.viz.cli import main
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.packed import is_packed, pack, unpack
from cliquescope.viz.graphs.shared import shared_address
from cliquescope.viz.graphs.sources import open_graph

SAMPLES = Path(__file__).parents[2] / "samples" / "shared"
FILE = str(SAMPLES / "version-1.cliquescope")
LINK = (SAMPLES / "version-1.link").read_text().strip()
SAMPLE = Document(
    Graph.from_edges(["007", "Võhandu", "a b", "a b", "alone"], [(0, 1), (0, 2), (1, 2), (2, 3)]),
    "Sample",
    ((0, 0), (120, 0), (60, 100.5), (-40, 200), (160, 200)),
)


def word(**fields):
    text = json.dumps({"name": "", "labels": ["a"], "positions": None, "later": [[]]} | fields)
    return "g1." + base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


@pytest.mark.parametrize(
    "spec", [FILE, str(SAMPLES / "version-1.link"), LINK, LINK.replace("#", "&fbclid=1&")]
)
def test_version_1_still_opens(spec):
    document = open_graph(spec)
    assert document == SAMPLE
    assert document.opens == {
        "algorithm": "tomita",
        "pruning": "fini",
        "order": "file",
        "step": "7",
    }


def test_the_command_line_follows_a_shared_file_unless_told_otherwise(capsys):
    def steps(*words):
        assert main(["steps", *words]) == 0
        return capsys.readouterr().out

    graph = pack(SAMPLE)
    assert steps(FILE) == steps(graph, "-o", "pruning=fini", "--order", "file")
    assert steps(FILE) != steps(graph, "--order", "file")
    assert steps(FILE, "-o", "pruning=none", "--order", "degree") == steps(
        graph, "-o", "pruning=none", "--order", "degree"
    )
    assert steps(FILE, "-a", "tsukiyama") == steps(graph, "-a", "tsukiyama", "--order", "file")


@settings(max_examples=60, derandomize=True, deadline=None, database=None)
@given(st.lists(st.text(), max_size=12), st.text(), st.randoms(), st.booleans())
def test_what_is_packed_comes_back(labels, name, chance, placed):
    edges = [(v, w) for v in range(len(labels)) for w in range(v) if chance.random() < 0.4]
    points = tuple((chance.uniform(-1e6, 1e6), chance.randrange(500)) for _ in labels)
    document = Document(Graph.from_edges(labels, edges), name, points if placed else None)
    assert is_packed(pack(document))
    assert unpack(pack(document)) == document


def test_a_damaged_word_never_gives_another_graph():
    whole, chance = pack(SAMPLE), random.Random(1)
    for i in range(3, len(whole) - 2):
        with pytest.raises(InputError, match="cut short"):
            unpack(whole[:i])
        try:
            document = unpack(whole[:i] + chance.choice("aZ0_-") + whole[i + 1 :])
        except InputError:
            continue
        assert document == SAMPLE


@pytest.mark.parametrize(
    "fields",
    [
        {"later": [[1]]},
        {"later": [[0]]},
        {"later": [["x"]]},
        {"later": []},
        {"labels": [1]},
        {"labels": "a"},
        {"name": None},
        {"positions": []},
        {"positions": [[float("nan"), 0]]},
        {"name": " " * 21_000_000},
    ],
)
def test_a_word_that_we_did_not_write_is_refused(fields):
    assert unpack(word()).graph.labels == ("a",)
    with pytest.raises(InputError, match="damaged"):
        unpack(word(**fields))


def test_what_no_address_can_hold_is_refused_when_packed():
    label = random.Random(1).randbytes(900_000).hex()
    with pytest.raises(InputError, match="Shorten the labels"):
        pack(Document(Graph((label,), (0,)), ""))


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b'{"cliquescope": 2, "else": []}', "newer"),
        (b'{"cliquescope": 1, "address": {"graph": "g1', "cut short"),
        (b'{"cliquescope": 1, "address": {"graph": 3}}', "damaged"),
        (b'{"cliquescope": 1, "address": []}', "damaged"),
        (b"http://127.0.0.1/karate.gml", "fetch nothing"),
    ],
)
def test_bad_files_and_links(data, words):
    with pytest.raises(InputError, match=words):
        shared_address(data)


def test_a_newer_word_asks_for_an_upgrade():
    with pytest.raises(InputError, match="Upgrade"):
        open_graph("g2." + "a" * 30)


def test_a_shared_link_cannot_name_a_file():
    with pytest.raises(InputError, match="Unknown graph"):
        open_graph(f"http://127.0.0.1/?graph={FILE}")


@pytest.mark.parametrize(
    "data", [b"http://a/ http://b/\n", b"http://a/,http://b/\n", b'{"nodes": []}']
)
def test_other_text_is_left_to_the_readers(data):
    assert shared_address(data) is None


def test_export_follows_a_shared_link_as_the_command_does(tmp_path):
    link = "http://127.0.0.1/?graph=karate&algorithm=tsukiyama&walk=depth&moved=0:5,5&order=degree"
    assert main(["export", link, str(tmp_path / "command.svg"), "--steps", "30"]) == 0
    [shared] = export(link, tmp_path / "shared.svg", steps=30)
    [plain] = export("karate", tmp_path / "plain.svg", "tsukiyama", steps=30)
    assert shared.read_text() == (tmp_path / "command.svg").read_text() != plain.read_text()


def test_a_format_given_for_a_name_gets_a_note():
    assert "write ./karate" in open_graph("karate", "csv").notes[-1]
