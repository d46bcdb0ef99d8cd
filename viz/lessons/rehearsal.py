"""Trying each slide on its run, so that a fault shows on opening and not in the lecture."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from cliquescope.algorithms.errors import InputError, unknown
from cliquescope.viz.lab.experiments import lab_keys
from cliquescope.viz.lessons.lesson import PARTS, Lesson, Slide
from cliquescope.viz.playback.comparison import Comparison
from cliquescope.viz.playback.tape import Tape
from cliquescope.viz.runs.address import Address, display_of, run_at, run_keys
from cliquescope.viz.runs.run import Run
from cliquescope.viz.runs.sides import addresses_of_runs, by_clique

MOST_PLAYED = 500
STRIDE = 256


class Rehearsal:
    """Slides that are in one run share its tape."""

    def __init__(
        self, open_run: Callable[[Address], Run] = run_at, pause: Callable[[], None] = lambda: None
    ) -> None:
        """`pause` is called between stretches of work, and may raise to end it."""
        self._open_run, self._pause = open_run, pause
        self._tapes: dict[frozenset[tuple[str, str]], Tape] = {}

    def tape(self, address: Address) -> Tape:
        keys = run_keys(address)
        key = frozenset(keys.items())
        if key not in self._tapes:
            self._tapes[key] = Tape(self._open_run(keys))
        return self._tapes[key]

    def tapes(self, slide: Slide) -> list[Tape]:
        if slide.page == "lab":
            return []
        return [self.tape(address) for address in addresses_of_runs(slide.address)]

    def of(self, lesson: Lesson) -> Lesson:
        return replace(lesson, slides=tuple(map(self.slide, lesson.slides)))

    def slide(self, slide: Slide) -> Slide:
        """The same, with Predict's question filled in. Its runs are recorded as far as it goes."""
        self._pause()
        if len(slide.steps) > MOST_PLAYED:
            raise slide.fault("step", f"A slide may play {MOST_PLAYED} steps. Narrow the range.")
        if slide.page != "player" and (slide.predict or slide.bare or slide.point):
            message = "`predict`, `point` and `step: none` need one run. Give this slide an `at`."
            raise slide.fault("point" if slide.point else "step", message)
        with _blaming(slide, "at"):
            if slide.page == "lab":
                lab_keys(slide.address)
                return slide
            tape, *other = self.tapes(slide)
        steps = Comparison(tape, other[0], by_clique(slide.address)) if other else tape
        while not steps.end and len(steps) <= slide.last:
            steps.record(STRIDE)
            self._pause()
        if slide.last >= len(steps):
            message = f"There is no step {slide.last}. This run has steps 0 to {len(steps) - 1}."
            raise slide.fault("step", message)
        if not other:
            _check_names(slide, tape)
        return _with_question(slide, tape) if slide.predict else slide


@contextmanager
def _blaming(slide: Slide, key: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise slide.fault(key, error) from None


def _check_names(slide: Slide, tape: Tape) -> None:
    labels = tape.run.graph.labels
    for label in (label for group in slide.point for label in group if label not in labels):
        some = [*labels[:20], "…"] if len(labels) > 20 else labels
        error = unknown("vertex", label, some)
        if any(" " in each for each in labels):
            error = InputError(f'{error} Put a name with spaces in quotes, as in "Ann Lee" Bo.')
        raise slide.fault("point", error)
    if slide.bare:
        return
    [scene] = tape.scenes(slide.last, slide.last + 1, display_of(slide.address))
    parts = [*scene.panels, *PARTS]
    for key, names in ("show", slide.show), ("hide", slide.hide), ("frame", (slide.frame,)):
        # What is carried over from another run may name a panel that this one lacks.
        own = slide.lines.get(key, 0) > slide.lines.get("", 0)
        for name in (name for name in names if own and name not in parts):
            raise slide.fault(key, unknown("part", name, [*parts, "side"]))
    if not any(map(slide.shows, scene.panels)):
        message = f"No picture is left. Show one of: {', '.join(scene.panels)}."
        raise slide.fault("show" if slide.show else "hide", message)


def _with_question(slide: Slide, tape: Tape) -> Slide:
    near = tape.questions(max(0, slide.last - 30), min(len(tape), slide.last + 30))
    if slide.last not in near:
        hint = f" Nearby it asks before: {', '.join(map(str, near))}." if near else ""
        raise slide.fault("predict", f"Predict asks nothing before step {slide.last}.{hint}")
    return replace(slide, question=near[slide.last])
