"""The lesson file, its link and the stored talk."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.packed import pack, unpack
from cliquescope.viz.lessons.reading import read_lesson
from cliquescope.viz.lessons.rehearsal import Rehearsal
from cliquescope.viz.lessons.sources import built_in, lesson_text, named_lesson, packed
from cliquescope.viz.lessons.talk import talk_of, written
from cliquescope.viz.lessons.words import spans
from cliquescope.viz.requests import lessons
from cliquescope.viz.requests.job import Job
from tests.viz.lessons.examining import unmarked

SAMPLES = Path(__file__).parents[2] / "samples/lessons"
SAMPLE = (SAMPLES / "version-1.lesson").read_text("utf-8")
START = "cliquescope lesson 1\n== A\n"


def gist(lesson):
    """All but the breaks between lines, and how an own graph was packed."""

    def of(slide):
        graph = slide.address.get("graph", "")
        address = {**slide.address, "graph": unpack(graph) if graph[:3] == "g1." else graph}
        return vars(slide) | {"words": unmarked(slide.words), "lines": None, "address": address}

    return lesson.title, [of(slide) for slide in lesson.slides]


def test_version_1_of_the_file():
    lesson = Rehearsal().of(read_lesson(SAMPLE))
    own, search, predict, comparison, lab = lesson.slides
    assert (lesson.title, lesson.about) == (
        "Pivots & friends",
        "Every field of the format, on two lines.",
    )
    friends = unpack(own.address["graph"])
    assert friends.graph.labels == ("Ann", "Bo", "Cy", "Di Lee")
    assert list(friends.graph.edges()) == [(0, 1), (0, 2), (1, 2), (2, 3)]
    assert friends.positions[2] == (130, 75.5)
    assert (own.bare, own.point) == (True, (("Ann", "Bo", "Cy"), ("Di Lee",)))
    assert own.words.endswith("ones.\n\nstep: this line is words.")
    assert own.question.answers[1][:3] == ("No", False, "Nobody else is adjacent to all three.")
    assert (search.address, search.steps, search.frame) == (own.address, range(3, 7), "tree")
    assert [search.shows(part) for part in ("tree", "code", "narration")] == [True, False, False]
    assert [answer.label for answer in predict.question.answers if answer.right] == ["4"]
    assert (predict.first, predict.last) == (2, 3)
    assert (comparison.page, comparison.question.pick_all) == ("compare", True)
    assert (lab.page, lab.address["experiment"]) == ("lab", "messages")


def test_version_1_of_the_link_and_of_the_stored_talk():
    assert lesson_text((SAMPLES / "version-1.link").read_text()) == SAMPLE
    talk = json.loads((SAMPLES / "version-1.talk.json").read_text("utf-8"))
    assert gist(read_lesson(written(talk).text)) == gist(read_lesson(SAMPLE))


@pytest.mark.parametrize("name", built_in())
def test_a_copy_is_the_same_lesson(name):
    lesson = read_lesson(built_in()[name])
    assert gist(read_lesson(written(talk_of(lesson)).text)) == gist(lesson)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_it_is_read_as_any_editor_saves_it(tmp_path, encoding):
    file = tmp_path / "talk.txt"
    file.write_text(f"{START}at: graph=karate\nVõhandu", encoding, newline="\r\n")
    assert read_lesson(lesson_text(file)).slides[0].words == "Võhandu"


AWKWARD = st.text(st.sampled_from('ab1 \n"\\#=:-,()|*é中\u2028'), max_size=8)
LINES = st.lists(st.sampled_from(["at: x", "== B", "# c", "ask all: d", "step:", " e", "", "\\a"]))


@settings(max_examples=80, deadline=None, derandomize=True)
@given(st.lists(AWKWARD, min_size=2, max_size=4, unique=True), AWKWARD, LINES)
def test_no_label_or_caption_breaks_a_talk(labels, heading, lines):
    graph = Graph.from_edges(labels, [(0, 1)])
    at = f"graph={pack(Document(graph, heading))}"
    words = "\n".join(lines)
    slide = {"heading": heading, "words": words, "page": "player", "at": at}
    talk = {"title": heading, "slides": [slide | {"step": "1", "parts": "", "more": ""}]}
    [read] = read_lesson(written(talk).text).slides
    assert unpack(read.address["graph"]).graph == graph
    assert (read.heading.split(), read.words.split()) == (heading.split(), words.split())


@pytest.mark.parametrize(
    ("text", "line", "hint"),
    [
        ("title: A", 1, "starts with the line"),
        ("cliquescope lesson 1\nHello", 2, "Words belong to a slide"),
        ("cliquescope lesson 1\ntitle: A", 1, "no slide"),
        (f"{START}Hello", 2, "needs an address"),
        (f"{START}at: karate", 3, "graph=karate"),
        (f"{START}at: graph=karat", 3, "Unknown graph"),
        (f"{START}at: graph=karate pruning=x", 3, "pruning"),
        (f"{START}at: graph=tomita step=999", 3, "steps 0 to 154"),
        (f"{START}step: 999\nat: graph=tomita", 3, "steps 0 to 154"),
        (f"{START}at: graph=karate\nstep: 9:3", 4, "a range such as"),
        (f"{START}at: graph=karate\nstep: 0:600", 4, "Narrow the range"),
        (f"{START}at: graph=karate\nWords\nsteps: 3", 5, "no `steps`"),
        (f"{START}at: graph=karate\nstep: 3\nstep: 4", 5, "clashes with `step` on line 4"),
        (f"{START}at: graph=karate\npoint: 99", 4, "Unknown vertex '99'"),
        (f"{START}at: graph=karate\nhide: forest", 4, "graph, tree"),
        (f"{START}at: graph=karate\nshow: code", 4, "No picture is left"),
        (f"{START}at: graph=tomita\npredict: 1", 4, "Nearby it asks before: 3"),
        (f"{START}at: graph=karate\nask: Why?\nwrong: A\nwrong: B", 4, "a right one"),
        (f"{START}at: graph=karate\nright: A", 4, "needs a question"),
        (f"{START}at: graph=g\n== graph: g\nedges: a-b c", 5, "Cannot read 'c'"),
        (f"{START}at: graph=g\n== graph: g\nvertices: a(0,0)\nedges: a-b", 4, "'b' has no place"),
    ],
)
def test_a_fault_is_named_by_its_line(text, line, hint):
    with pytest.raises(InputError, match=f"^Line {line} of the lesson: ") as fault:
        Rehearsal().of(read_lesson(text))
    assert hint in str(fault.value)


def test_a_fault_in_a_talk_is_named_by_its_slide():
    talk = talk_of(read_lesson(SAMPLE))
    talk["slides"][1]["step"] = "999"
    with pytest.raises(InputError, match=r"^Slide 2: There is no step 999"):
        lessons.publish(Job(False, None), talk)


@pytest.mark.parametrize(
    ("word", "hint"),
    [
        (packed("cliquescope lesson 2"), "newer Cliquescope"),
        ("l2.abc", "newer Cliquescope"),
        (packed(SAMPLE)[:-9], "cut short"),
        ("clique", "Choose from: cliques"),
    ],
)
def test_a_lesson_that_cannot_be_opened_says_why(word, hint):
    with pytest.raises(InputError, match=hint):
        read_lesson(named_lesson(word))


def test_only_four_things_are_markup():
    assert spans(r"**a 2^(n)** C_(j) *b* 2 * 3 * 4 \*c\* x_y") == [
        ("a 2", "strong"),
        ("n", "sup"),
        (" C", ""),
        ("j", "sub"),
        (" ", ""),
        ("b", "em"),
        (" 2 * 3 * 4 *", ""),
        ("c*", ""),
        (" x_y", ""),
    ]


def test_the_addresses_of_a_lesson_are_listed():
    listed = [(page, address.get("step")) for page, address in lessons.addresses(packed(SAMPLE))]
    assert listed == [
        *(("player", step) for step in "0345623"),
        *(("compare", step) for step in "45"),
        ("lab", None),
    ]
