"""The kinds of file, and the one path by which the page, the command and Python make them."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import replace
from importlib.util import find_spec
from pkgutil import resolve_name
from typing import IO, NamedTuple

from cliquescope.algorithms.errors import InputError, how_to_add, unknown
from cliquescope.viz.exporters.film import Film, Progress
from cliquescope.viz.exporters.lesson_film import LessonFilm
from cliquescope.viz.exporters.pair_film import PairFilm
from cliquescope.viz.exporters.settings import Settings, Span
from cliquescope.viz.exporters.typeset import missing_characters
from cliquescope.viz.views import open_view

MOST_FRAMES = 5000
MOST_STEPS = 20_000
"""For what draws no picture of each step."""
NEEDS_VIDEO = f"MP4 needs the video extra. {how_to_add('video')}"
NEEDS_TYPST = (
    "This kind of file needs the typst package, which has no build for Windows on ARM. "
    "Export to SVG or HTML instead, or install Cliquescope with an x64 Python."
)


class Format(NamedTuple):
    title: str
    writer: str
    """Imported on use, since each has a library of its own."""
    most: int
    uses: tuple[str, ...]
    """The settings that apply, besides the steps and the theme."""
    suffix: str = ""


_SLIDE = ("panels", "size", "transparent")
_SERIES = (*_SLIDE, "key_steps")
_STILL = (*_SLIDE, "picture")
FORMATS = {
    "png": Format("One step as a picture (PNG)", "stills:write_still", 1, _STILL),
    "svg": Format("One step as a drawing (SVG)", "stills:write_still", 1, _STILL),
    "zip": Format(
        "Numbered frames (ZIP)", "stills:write_frames", MOST_FRAMES, (*_SERIES, "format", "picture")
    ),
    "gif": Format("Animation (GIF)", "animation:write_gif", MOST_FRAMES, (*_SERIES, "pace")),
    "mp4": Format(
        "Video (MP4)", "animation:write_mp4", MOST_FRAMES, ("panels", "size", "key_steps", "pace")
    ),
    "pdf": Format("A page per step (PDF)", "pdf:write_pdf", MOST_FRAMES, (*_SERIES, "picture")),
    "pptx": Format("Slides (PowerPoint)", "deck:write_pptx", MOST_FRAMES, _SERIES),
    "html": Format("A page that plays offline (HTML)", "page:write_page", MOST_STEPS, ()),
    "worksheet": Format(
        "Worksheet and answer key (PDF)",
        "worksheet:write_worksheet",
        MOST_STEPS,
        ("panels", "key_steps", "every_question"),
        suffix="zip",
    ),
}


def _narrowed(unused: tuple[str, ...], page_writer: str) -> dict[str, Format]:
    formats = {
        kind: format._replace(uses=tuple(name for name in format.uses if name not in unused))
        for kind, format in FORMATS.items()
        if kind != "worksheet"
    }
    return formats | {"html": FORMATS["html"]._replace(writer=page_writer)}


FOR_COMPARISONS = _narrowed(("picture",), "pair_page:write_page")
FOR_LESSONS = _narrowed(("picture", "panels", "key_steps"), "lesson_page:write_page")
_WORDS = {
    "key_steps": "key steps",
    "panels": "the panels",
    "picture": "one picture alone",
    "size": "the size",
    "transparent": "transparency",
    "format": "the frame format",
    "pace": "the pace",
    "every_question": "the choice of questions",
}


def write(
    kind: str, film: Film | LessonFilm, file: IO[bytes]
) -> Generator[Progress | str, None, None]:
    """Writes the film, and yields its progress and any warnings. Closing this cancels it."""
    if kind not in FORMATS:
        raise unknown("kind of file", kind, FORMATS)
    formats = {PairFilm: FOR_COMPARISONS, LessonFilm: FOR_LESSONS}.get(type(film), FORMATS)
    if kind not in formats:
        raise InputError("A worksheet is made from one run. Give that run's graph or link.")
    yield from _settle(kind, formats[kind], film)
    if isinstance(film, LessonFilm):
        yield from _choose_slides(kind, film)
    else:
        for run in film.runs:
            yield from _unknown_choices(run)
        yield from _choose_steps(kind, film)
    if kind != "html" and film.settings.format != "svg":  # Those are shown in the viewer's fonts.
        yield from _missing_glyphs(film)
    writer: Callable[[Film | LessonFilm, IO[bytes]], Iterator[Progress]]
    writer = resolve_name(f"{__package__}.{formats[kind].writer}")
    yield from writer(film, file)


def lacking(kind: str, frame_format: str = "svg") -> str | None:
    """What this installation lacks to make such a file, if anything."""
    as_text = kind in ("svg", "html") or (kind == "zip" and frame_format == "svg")
    if not as_text and not find_spec("typst"):
        return NEEDS_TYPST
    return NEEDS_VIDEO if kind == "mp4" and not find_spec("av") else None


def _settle(kind: str, format: Format, film: Film | LessonFilm) -> Iterator[str]:
    """Refuses settings that cannot work, and drops those that do not apply."""
    settings = film.settings
    if lack := lacking(kind, settings.format):
        raise InputError(lack)
    if kind == "mp4" and any(side % 2 for side in settings.size):
        raise InputError("MP4 needs an even width and height. Choose a size such as 1280x720.")
    still = format.most == 1
    usual = Settings(format=kind) if still else Settings()
    unused = {name: getattr(usual, name) for name in _WORDS if name not in format.uses}
    for name, value in unused.items():
        if getattr(settings, name) not in (value, getattr(Settings, name)):
            yield f"This kind of file has no use for {_WORDS[name]}, so that setting is ignored."
    if kind == "html" and settings.theme == "print":
        yield "A page has no print theme, so it opens in the light one."
    film.settings = replace(settings, **unused)


def _unknown_choices(film: Film) -> Iterator[str]:
    for key, _, choices in open_view(film.tape.run).switches():
        if key in film.display and film.display[key] not in choices:
            yield f"{unknown(f'{key} to show:', film.display[key], choices)} The first is shown."


def _choose_slides(kind: str, film: LessonFilm) -> Iterator[Progress]:
    film.moving = "pace" in FORMATS[kind].uses
    yield from film.choose()
    if FORMATS[kind].most == 1 and len(film.slides) > 1:
        raise InputError(
            f"A .{kind} file holds one slide. Choose it by its number, as in --steps 3, "
            "or export the frames to a folder or a .zip."
        )
    if sum(len(slide.steps) if film.moving else 1 for _, slide in film.slides) > MOST_FRAMES:
        raise InputError(f"That is over the limit of {MOST_FRAMES:,} frames. Choose fewer slides.")


def _choose_steps(kind: str, film: Film) -> Iterator[Progress | str]:
    spans, most, key_steps = film.settings.steps, FORMATS[kind].most, film.settings.key_steps
    if most == 1 and spans and (len(spans) > 1 or spans[0].first != spans[0].last):
        raise InputError(
            f"A .{kind} file holds one step. Choose one, such as {spans[0].first}, "
            "or export the frames to a folder or a .zip."
        )
    if kind == "html" and spans and len(spans) > 1:
        ends = [span.last for span in spans if span.last is not None]
        spans = (Span(min(s.first for s in spans), max(ends) if len(ends) == len(spans) else None),)
        yield "A page steps through its run, so it also holds the steps between those chosen."
    if most == 1 and not spans:
        if not (yield from film.choose([Span()], MOST_STEPS, key_steps=False)):
            raise InputError(
                f"This run has over {MOST_STEPS:,} steps. Choose the one to show, such as 100."
            )
        film.steps = film.steps[-1:]
    elif not (yield from film.choose(spans or [Span()], most, key_steps)):
        could_thin = "key_steps" in FORMATS[kind].uses and not key_steps
        otherwise = ", or take only the key steps" if could_thin else ""
        fitting = f", such as to {film.steps[0]}:{film.steps[most - 1]}"
        raise InputError(
            f"That is over the limit of {most:,} {'frames' if most == MOST_FRAMES else 'steps'}. "
            f"Narrow the range of steps{'' if spans and len(spans) > 1 else fitting}{otherwise}."
        )
    elif any((span.last or 0) > max(film.steps) for span in spans or ()):
        yield f"The run ends at step {max(film.steps)}, and so does the export."
    if kind == "worksheet":
        film.steps = sorted(set(film.steps))


def _missing_glyphs(film: Film | LessonFilm) -> Iterator[str]:
    if missing := missing_characters(_users_texts(film)):
        yield (
            f"No font on this computer has characters such as {' '.join(missing)}, which come out "
            "as boxes. Install one that has them, such as Noto Sans CJK, or export to SVG or HTML, "
            "which use the viewer's fonts."
        )


def _users_texts(film: Film | LessonFilm) -> Iterator[str]:
    if isinstance(film, Film):
        yield from (*film.tape.run.graph.labels, film.tape.run.document.name)
        return
    for _, slide in film.slides:
        yield from (slide.heading or film.lesson.title, slide.words, str(slide.question))
        for tape in film.rehearsal.tapes(slide):
            yield from tape.run.graph.labels
