"""Lists of steps, one picture alone, and labels that our fonts lack."""

import json
import os
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image
from pypdf import PdfReader

from cliquescope.algorithms.registry import TITLES
from cliquescope.viz import export
from cliquescope.viz.cli import main
from tests.viz.exporters.reading import group, texts


def steps_in(folder):
    return [frame["step"] for frame in json.loads((folder / "frames.json").read_text())["frames"]]


def test_the_flag_takes_a_list_and_may_repeat(tmp_path):
    flags = ["--steps", "35,3", "--steps", "76:78", "--steps", "3", "--format", "svg"]
    assert main(["export", "tomita", f"{tmp_path}/", *flags]) == 0
    assert steps_in(tmp_path) == [35, 3, 76, 77, 78, 3]


@pytest.mark.parametrize(
    ("steps", "chosen"),
    [
        ("9, 153:", [9, 153, 154]),
        ([9, 3, (5, 6)], [9, 3, 5, 6]),
        ([9, "3:4"], [9, 3, 4]),
        ([3, 5], [3, 4, 5]),
    ],
)
def test_python_takes_a_list_and_a_pair_is_still_a_range(tmp_path, steps, chosen):
    export("tomita", f"{tmp_path}/", steps=steps, format="svg")
    assert steps_in(tmp_path) == chosen


@pytest.mark.parametrize(("steps", "hint"), [("3,,4", "Cannot read"), ("3,999", "no step 999")])
def test_a_bad_list_is_refused(tmp_path, steps, hint):
    with pytest.raises(ValueError, match=hint):
        export("tomita", tmp_path / "a.pdf", steps=steps)


def test_a_picture_alone_has_no_other_text(tmp_path):
    [path] = export("tomita", tmp_path / "a.svg", steps=0, picture="graph")
    assert path.read_text("utf-8").count("<text") == 9
    assert sorted(texts(group(path.read_bytes(), "picture"))) == list("123456789")
    with pytest.raises(ValueError, match="graph, tree"):
        export("tomita", tmp_path / "a.svg", picture="forest")


@pytest.mark.parametrize("algorithm", TITLES)
def test_a_picture_alone_is_cropped_but_not_cut(tmp_path, algorithm):
    settings = {"steps": 12, "picture": "tree", "size": (400, 400), "transparent": True}
    image = Image.open(*export("tomita", tmp_path / "a.png", algorithm, **settings))
    left, top, right, bottom = image.getchannel("A").getbbox()
    assert max(image.size) == 400
    assert right - left > 0.7 * image.width
    assert bottom - top > 0.7 * image.height
    alpha = np.asarray(image.getchannel("A"))
    assert (alpha[[0, -1]] > 0).mean() + (alpha[:, [0, -1]] > 0).mean() < 0.05


def test_a_hint_to_click_stays_on_the_screen(tmp_path):
    [path] = export("karate", tmp_path / "a.svg", steps=3)
    assert "pivot" in path.read_text("utf-8")
    assert "click" not in path.read_text("utf-8").lower()


def test_a_worksheet_names_whole_sets_and_explains_short_names(tmp_path):
    graph = nx.relabel_nodes(nx.wheel_graph(7), lambda v: f"Margaret Okonkwo {'ABCDEFG'[v]}")
    sheet, _ = export(graph, tmp_path / "a.pdf", worksheet=True)
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(sheet).pages).split())
    assert "MOA is Margaret Okonkwo A" in text
    assert "a maximal clique?" in text
    assert "more}" not in text


def font_with(character):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((500, 900))
    pen.lineTo((1000, 0))
    pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "sign"])
    font.setupCharacterMap({ord(character): "sign"})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "sign": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (500, 0), "sign": (1000, 0)})
    font.setupHorizontalHeader(ascent=900, descent=-100)
    font.setupNameTable({"familyName": "Trial", "styleName": "Regular", "psName": "Trial"})
    font.setupOS2()
    font.setupPost()
    return font


@pytest.mark.skipif(sys.platform != "linux", reason="It installs a font as Linux does.")
def test_the_systems_fonts_draw_what_ours_lack(tmp_path):
    rare = "\U0002b8b8"  # A Chinese character that few fonts have.
    (tmp_path / "fonts").mkdir()
    (tmp_path / "fonts.conf").write_text(f"<fontconfig><dir>{tmp_path}/fonts</dir></fontconfig>")
    (tmp_path / "g.txt").write_text(f"a {rare}\n", "utf-8")

    def exported():
        run = "import sys; from cliquescope.viz.cli import main; sys.exit(main())"
        words = [sys.executable, "-c", run, "export", "g.txt", "a.pdf", "--steps", "0"]
        environment = {**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
        done = subprocess.run(words, cwd=tmp_path, env=environment, capture_output=True, check=True)
        return b"boxes" in done.stderr, b"Trial" in (tmp_path / "a.pdf").read_bytes()

    assert exported() == (True, False)
    font_with(rare).save(tmp_path / "fonts/trial.ttf")
    assert exported() == (False, True)
