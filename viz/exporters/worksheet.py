"""Predict on paper, and a separate answer key."""

import io
from collections.abc import Iterator, Mapping
from dataclasses import replace
from importlib.resources import files
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from pypdf import PdfReader

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.exporters.film import Film, Progress
from cliquescope.viz.exporters.pdf import typeset_pages
from cliquescope.viz.exporters.pen import Pen, printable
from cliquescope.viz.exporters.picture import draw_panel
from cliquescope.viz.exporters.slide import Slides
from cliquescope.viz.exporters.typeset import typeset
from cliquescope.viz.playback.choosing import choose
from cliquescope.viz.runs.names import Names, in_words
from cliquescope.viz.scenes.scene import Box, Question
from cliquescope.viz.views.common.graph_panel import draw_graph

SHEET, KEY = "worksheet.pdf", "worksheet-answers.pdf"
MOST_PAGES = 4
MOST_QUESTIONS = 500
PICTURE_SIZE, GRAPH_SIZE = (1280, 720), (560, 440)
MOST_BOXES, MOST_BOXED_CHARACTERS = 36, 280
"""More answers than these get a line to write on."""
MOST_REASONS = 10
MOST_IN_KEY = 100


def write_worksheet(film: Film, file: IO[bytes]) -> Iterator[Progress]:
    yield Progress("Finding the questions", 0)
    found = film.tape.questions(film.steps[0], film.steps[-1] + 1)
    questions = {step: found[step] for step in film.steps if step in found}
    if not questions:
        raise InputError("These steps have no question. Choose more steps, or a larger graph.")
    sheet, key = io.BytesIO(), io.BytesIO()
    if film.settings.every_question:
        yield from _write_long(film, questions, sheet)
    else:
        questions = _write_short(film, questions, sheet)
    entries = (
        {**facts, **_solution(question)}
        for facts, question in zip(_facts(film, questions), questions.values(), strict=True)
    )
    for done in typeset_pages(_template("answers"), entries, key, batch=100):
        yield Progress("Writing the answers", done + 1, len(questions))
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        archive.writestr(SHEET, sheet.getvalue())
        archive.writestr(KEY, key.getvalue())


def _write_short(
    film: Film, questions: Mapping[int, Question], file: IO[bytes]
) -> dict[int, Question]:
    """Returns the questions that it asks."""

    def give_away(a: Question, b: Question) -> bool:
        return (a.prompt == b.prompt and a.given == b.given) or bool({*a.subjects} & {*b.subjects})

    run = film.tape.run
    graph = film.with_drags(draw_graph(run))
    pen = Pen("print" if film.settings.theme == "print" else "light")
    draw_panel(pen, "graph", graph, Box(0, 0, *GRAPH_SIZE))
    head = {
        "title": _title(film),
        "svg": pen.document(GRAPH_SIZE, GRAPH_SIZE, "Graph"),
        "note": "The picture shows its complement, on which the algorithm runs. "
        if run.on_complement
        else graph.note,
        "key": _key_to_names(run.names),
    }
    steps = sorted(choose(questions, clash=give_away, keep_lone=True))
    while True:
        asked = {step: questions[step] for step in steps}
        pdf = typeset(
            _template("short_sheet"), {**head, "questions": _facts(film, asked)}, format="pdf"
        )
        if len(PdfReader(io.BytesIO(pdf)).pages) <= MOST_PAGES or len(steps) == 1:
            file.write(pdf)
            return asked
        steps = sorted(choose(questions, len(steps) - 1, give_away, keep_lone=True))


def _write_long(
    film: Film, questions: Mapping[int, Question], file: IO[bytes]
) -> Iterator[Progress]:
    """Each question on a page of its own, over the scene before it."""
    if len(questions) > MOST_QUESTIONS:
        raise InputError(
            f"A worksheet holds at most {MOST_QUESTIONS} questions. "
            f"Narrow the steps, such as to {film.steps[0]}:{list(questions)[MOST_QUESTIONS] - 1}."
        )
    settings = replace(film.settings, size=PICTURE_SIZE, transparent=film.settings.theme != "dark")
    slides = Slides(replace(film, settings=settings))
    yield from slides.survey([step - 1 for step in questions])
    pages = (
        {**facts, "svg": slides.svg(before)}
        for facts, before in zip(_facts(film, questions), slides.frames(), strict=True)
    )
    yield from map(slides.drawn, typeset_pages(_template("long_sheet"), pages, file))


def _key_to_names(names: Names) -> str:
    pairs = zip(names.short, names.labels, strict=True)
    entries = [f"{short} is {label[:60]}" for short, label in pairs if short != label]
    return printable("; ".join(entries)) if len(entries) <= MOST_IN_KEY else ""


def _title(film: Film) -> str:
    run = film.tape.run
    return printable(f"{run.title} · {run.document.name}")[:120]


def _facts(film: Film, questions: Mapping[int, Question]) -> list[dict[str, object]]:
    return [
        {
            "title": _title(film),
            "number": number,
            "total": len(questions),
            "step": step,
            "given": printable(question.given),
            "prompt": printable(question.prompt),
            **_choices(question),
        }
        for number, (step, question) in enumerate(questions.items(), 1)
    ]


def _template(name: str) -> bytes:
    return (files(__package__) / f"{name}.typ").read_bytes()


def _choices(question: Question) -> dict[str, object]:
    labels = [printable(answer.label) for answer in question.answers]
    fit = len(labels) <= MOST_BOXES and sum(map(len, labels)) <= MOST_BOXED_CHARACTERS
    return {"choices": labels if fit else [], "all": question.pick_all}


def _solution(question: Question) -> dict[str, object]:
    right = [answer.label for answer in question.answers if answer.right]
    answer = in_words(right) if question.pick_all else " or ".join(right)
    # Answers that share a reason are told once, and the right ones come first.
    reasons: dict[str, bool] = {}
    for option in sorted(question.answers, key=lambda option: not option.right):
        reasons.setdefault(printable(option.why), option.right)
    return {"answer": printable(answer), "reasons": list(reasons.items())[:MOST_REASONS]}
