"""Links to Compare and to the Lab, exported."""

import json
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from PIL import Image
from pptx import Presentation
from pypdf import PdfReader

from cliquescope.algorithms.graph import Graph
from cliquescope.algorithms.registry import TITLES
from cliquescope.viz import export
from cliquescope.viz.cli import main
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.packed import pack
from cliquescope.viz.lab.experiments import EXPERIMENTS

COMPARE = "http://127.0.0.1:8050/compare/?"
NO_PIVOT = f"{COMPARE}graph=tomita&vs.algorithm=tomita&vs.pruning=fini"
SMALL = (640, 360)


def groups(path):
    """The words of each named group of an SVG file."""
    named = ElementTree.parse(path).iterfind(".//*[@id]")
    return {group.get("id"): " ".join("".join(group.itertext()).split()) for group in named}


def test_the_command_exports_the_end_of_a_comparison(tmp_path):
    assert main(["export", NO_PIVOT, str(tmp_path / "end.svg")]) == 0
    words = groups(tmp_path / "end.svg")
    assert words["headline"].endswith("the right run 34, which is 2.3 times as many.")
    assert "step 154 of 154" in words["left"]
    assert "cliques found: 5 calls of EXPAND: 34" in words["right"]
    assert {"left-tree", "right-tree", "chart"} <= words.keys()
    assert "left-graph" not in words


@pytest.mark.parametrize("algorithm", TITLES)
def test_every_algorithm_can_stand_beside_its_graph(algorithm, tmp_path):
    link = f"{COMPARE}graph=tomita&vs.algorithm={algorithm}&by=clique"
    words = groups(*export(link, tmp_path / "a.svg", steps=2, panels="pictures"))
    assert "cliques found: 2" in words["right"]
    assert len([key for key in words if key.endswith("-panel")]) == 4


def test_by_clique_there_is_a_frame_for_each_clique_and_each_end(tmp_path):
    link = f"{NO_PIVOT}&by=clique"
    [archive] = export(link, tmp_path / "a.zip", format="svg")
    frames = json.loads(ZipFile(archive).read("frames.json"))["frames"]
    assert [frame["step"] for frame in frames] == list(range(7))
    assert "different orders" in frames[1]["text"]
    [pdf] = export(link, tmp_path / "a.pdf", steps=(5, None))
    assert ["Both found" in page.extract_text() for page in PdfReader(pdf).pages] == [False, True]
    [deck] = export(link, tmp_path / "a.pptx", steps=(0, 1), size=SMALL)
    assert Presentation(deck).slides[1].notes_slide.notes_text_frame.text == frames[1]["text"]
    [gif] = export(link, tmp_path / "a.gif", steps=(0, 2), size=SMALL, pace=0.1)
    assert Image.open(gif).n_frames >= 3


def test_a_link_without_a_right_run_gets_the_pages_rival_and_labels_stay_text(tmp_path):
    graph = pack(Document(Graph.from_edges(["<b>", "{n}&"], [(0, 1)]), "<i>"))
    words = groups(*export(f"{COMPARE}by=clique#graph={graph}", tmp_path / "a.svg", steps=1))
    assert words["right"].startswith("Tsukiyama")
    assert words["headline"] == "Both runs find {<b>, {n}&} as their clique 1."


@pytest.mark.parametrize(
    ("link", "name", "settings", "said"),
    [
        (NO_PIVOT, "a.pdf", {"worksheet": True}, "made from one run"),
        (NO_PIVOT, "a.png", {"steps": 335}, "steps 0 to 334"),
        (f"{NO_PIVOT}&vs.colour=1", "a.png", {}, "pruning"),
        ("http://127.0.0.1/lab/", "a.gif", {}, ".svg or .png"),
        ("http://127.0.0.1/lab/?experiment=x", "a.svg", {}, "table-2"),
    ],
)
def test_refusals_name_the_fix_and_leave_no_file(link, name, settings, said, tmp_path):
    with pytest.raises(ValueError, match=said):
        export(link, tmp_path / name, **settings)
    assert not list(tmp_path.iterdir())


def test_the_command_exports_a_chart_of_the_lab(tmp_path, monkeypatch):
    machine = EXPERIMENTS["machine"]
    monkeypatch.setitem(EXPERIMENTS, "machine", machine._replace(trials=machine.trials[:6]))
    link = "http://127.0.0.1/course/lab/?experiment=machine&seed=2&budget=30"
    assert main(["export", link, str(tmp_path / "a.svg")]) == 0
    words = groups(tmp_path / "a.svg")
    assert words["question"] == machine.question
    assert words["finding"].endswith("the rounds went from 13 to 19.")
    assert words["legend"] == "p = 0.2 p = 0.5 p = 0.8"
    [picture] = export(link, tmp_path / "a.png", size=SMALL, theme="dark")
    assert Image.open(picture).size == SMALL
    assert max(Image.open(picture).convert("RGB").getpixel((2, 2))) < 60
