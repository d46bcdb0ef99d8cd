"""A lesson in each kind of file."""

import json
import zipfile
from pathlib import Path

import av
import pptx
import pytest
from PIL import Image, ImageSequence

from cliquescope.viz import export
from cliquescope.viz.cli import main
from tests.viz.exporters.reading import SMALL, group, pdf_pages, texts

SAMPLE = Path(__file__).parents[2] / "samples/lessons/version-1.lesson"


def test_a_pdf_has_a_page_for_each_slide_and_one_more_for_each_answer(tmp_path):
    pages = [" ".join(page.split()) for page in pdf_pages(*export(SAMPLE, tmp_path / "a.pdf"))]
    assert len(pages) == 5 + 3
    assert "<b>not markup</b>" in pages[0]
    assert ["Di Lee is not adjacent" in page for page in pages[:2]] == [False, True]
    assert "Watch Q grow." in pages[2]
    assert "Pseudocode" not in pages[2]
    assert "Answer: 4" in pages[4]
    assert "pruning=fini" in pages[5]
    assert "messages" in pages[7]


def test_a_deck_has_the_words_as_text_with_their_styles(tmp_path):
    slides = pptx.Presentation(*export(SAMPLE, tmp_path / "a.pptx", steps="2,1", size=SMALL)).slides
    assert [slide.shapes.title.text for slide in slides] == ["The search", *["Who knows whom"] * 2]
    runs = slides[1].placeholders[1].text_frame.paragraphs[0].runs
    assert [run.text for run in runs if run.font.bold] == ["clique"]
    assert "<b>not markup</b>" in "".join(run.text for run in runs)
    assert "Answer: Yes" in slides[1].notes_slide.notes_text_frame.text


def test_frames_name_their_slide_and_hide_what_it_hides(tmp_path):
    assert main(["export", "lesson:cliques", str(tmp_path / "a.zip"), "--format", "svg"]) == 0
    with zipfile.ZipFile(tmp_path / "a.zip") as archive:
        frames = json.loads(archive.read("frames.json"))["frames"]
        first = archive.read(frames[0]["file"])
    assert [frame["slide"] for frame in frames[:5]] == [1, 2, 3, 4, 4]
    assert frames[1]["text"].startswith("Ann, Bo and Cy")
    assert "Gus" in texts(group(first, "graph"))
    assert b"tree-panel" not in first
    assert b"pseudocode" not in first


def test_in_an_animation_a_range_plays_and_the_words_stay_to_be_read(tmp_path):
    gif = Image.open(*export(SAMPLE, tmp_path / "a.gif", steps=2, size=SMALL))
    assert [frame.info["duration"] for frame in ImageSequence.Iterator(gif)] == [1400] * 3 + [2400]
    [video] = export(SAMPLE, tmp_path / "a.mp4", steps=2, size=SMALL, pace=0.7)
    with av.open(video) as container:
        assert container.duration / 1e6 == pytest.approx(3.3, abs=0.1)


@pytest.mark.parametrize(
    ("name", "settings", "hint"),
    [
        ("a.png", {}, "holds one slide"),
        ("a.pdf", {"steps": 9}, "slides 1 to 5"),
        ("a.pdf", {"worksheet": True}, "made from one run"),
    ],
)
def test_what_cannot_be_is_refused(tmp_path, name, settings, hint):
    with pytest.raises(ValueError, match=hint):
        export(SAMPLE, tmp_path / name, **settings)
    assert not list(tmp_path.iterdir())


def test_each_right_answer_is_given_its_reason(tmp_path):
    file = tmp_path / "a.lesson"
    question = "ask all: Which?\nright: a | One.\nwrong: b | Two.\nright: c | Three."
    file.write_text(f"cliquescope lesson 1\n== A\nat: graph=petersen\n{question}")
    assert main(["export", str(file), str(tmp_path / "a.pdf")]) == 0
    assert "One. Three." in " ".join(pdf_pages(tmp_path / "a.pdf")[1].split())
