"""Every built-in lesson opens, fits its card, and says only what its runs show."""

from importlib import import_module

import pytest

from cliquescope.algorithms.registry import TITLES
from cliquescope.viz.lessons.reading import read_lesson
from cliquescope.viz.lessons.rehearsal import Rehearsal
from cliquescope.viz.lessons.sources import built_in
from tests.viz.lessons.examining import unchecked, unmarked

LONGEST_WORDS, LONGEST_BESIDE_A_QUESTION, LONGEST_REASON = 290, 190, 130
"""Characters that fit the card at 1024×768 in its full size of type."""


@pytest.mark.parametrize("name", built_in())
def test_every_number_and_claim_holds(name):
    claims = import_module(f"tests.viz.lessons.claims.{name.replace('-', '_')}")
    left = unchecked(Rehearsal().of(read_lesson(built_in()[name])), claims.check)
    assert not left, "Not checked:\n" + "\n".join(left)


@pytest.mark.parametrize("name", built_in())
def test_it_has_the_form_of_a_lesson(name):
    lesson = read_lesson(built_in()[name])
    assert name in ("cliques", *TITLES)
    assert lesson.about
    assert 12 <= len(lesson.slides) <= 30
    assert sum(bool(slide.question or slide.predict) for slide in lesson.slides) >= 2
    for slide in lesson.slides:
        most = LONGEST_BESIDE_A_QUESTION if slide.question or slide.predict else LONGEST_WORDS
        assert 0 < len(unmarked(slide.words)) <= most, slide.heading
        for answer in slide.question.answers if slide.question else ():
            assert 0 < len(unmarked(answer.why)) <= LONGEST_REASON, answer.why


def test_the_first_is_about_cliques():
    assert next(iter(built_in())) == "cliques"


SMALL = read_lesson(
    "cliquescope lesson 1\n== A\nat: graph=petersen\nIt has 15 edges, and no triangle."
)


def test_what_is_not_checked_is_listed():
    assert len(unchecked(SMALL, lambda slide: None)) == 2
    [left] = unchecked(SMALL, lambda slide: slide("A").says("{} edges", slide("A").graph.size()))
    assert "[no]" in left
    assert len(unchecked(SMALL, lambda slide: slide("A").says("has 15 {}", "edges"))) == 2


@pytest.mark.parametrize(
    "check",
    [
        lambda slide: slide("A").says("{} edges", 5),
        lambda slide: slide("A").holds("no triangle", False),
        lambda slide: slide("A").holds("no square", True),
    ],
)
def test_a_wrong_claim_fails(check):
    with pytest.raises(AssertionError):
        unchecked(SMALL, check)
